/** What C expects of an override, or of a subclass, beyond what the tables say. */

import type { Address } from "../native/memory.ts";
import type { RuntimeType } from "../object/gtype.ts";

/** What is special about one virtual function. */
export interface VirtualRule {
  /** C calls it unconditionally, and nothing sensible can stand in. */
  readonly isRequired?: boolean;
  /** C breaks unless its own version runs exactly once, so that is seen to. */
  readonly mustChain?: boolean;
  /** Stands in where the override fails or is missing, and C has no version. */
  safeResult?(self: never, ...args: never[]): unknown;
  /** Runs the override by calling `run`, and gives its result. It may throw to refuse that. */
  around?(run: () => unknown, self: never, ...args: never[]): unknown;
}

const virtualRules = new Map<string, VirtualRule>();

/** Adds to the rules of virtual functions of a type, such as "Gtk.Widget", by their names. */
export function defineVirtualRules(owner: string, rules: Record<string, VirtualRule>): void {
  for (const [name, rule] of Object.entries(rules)) virtualRules.set(`${owner}.${name}`, rule);
}

export function virtualRuleOf(qualifiedName: string): VirtualRule {
  return virtualRules.get(qualifiedName) ?? {};
}

/** What a toolkit adds to every subclass. */
export interface Toolkit {
  /** Has `register` called as it starts, unless it has started. */
  whenStarted(register: () => void): boolean;
  setCssName(typeClass: Address, name: string): void;
  /** Has `end` called when an instance ends although its wrapper still holds it. */
  watchEnd(instance: object, end: (instance: object) => void): void;
  /** What is wrong with a finished instance, as the end of a sentence about its class. */
  check(instance: object): string | undefined;
  /** Is called before C disposes of an instance, which may have no wrapper. */
  disposing(address: Address, nativeType: RuntimeType): void;
}

export let toolkit: Toolkit | undefined;

export function defineToolkit(defined: Toolkit): void {
  toolkit = defined;
}
