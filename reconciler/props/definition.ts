/** One prop of one class of element: how it is checked, written and reset. */

import { suggestion } from "../../ffi/base/errors.ts";
import { pascalCase } from "../../ffi/base/names.ts";
import {
  findProperty,
  type Property,
  propertyNames,
  tooNewProperty,
} from "../../ffi/classes/properties.ts";
import { findSignal, signalNames, tooNewSignal } from "../../ffi/classes/signals.ts";
import type { ObjectKind } from "../elements/catalogue.ts";
import { type Joint, Order, type PropRule } from "../elements/traits.ts";
import type { Node, Props } from "../tree/node.ts";
import { checkFunction } from "./checks.ts";
import { resetProperty } from "./defaults.ts";
import { connectOnce, ruleConnector, signalConnector } from "./handlers.ts";
import { findJoint } from "./joints.ts";
import { takesLoans } from "./loans.ts";
import { type Spelling, spellingOfProperty } from "./spelling.ts";
import { propertyWatchedBy, watchedName, watchProperty } from "./watching.ts";
import { cureForWebProp } from "./web-habits.ts";

export class Prop {
  readonly takesLoans: boolean;
  readonly spelling: Spelling | undefined;
  /** The handlers with which, given too, a change that the app does not take up is undone. */
  readonly controlledBy: string[];

  constructor(
    readonly name: string,
    readonly property: Property | undefined,
    readonly rule: PropRule,
    readonly joint?: Joint,
  ) {
    this.takesLoans = property !== undefined && takesLoans(property);
    this.spelling = (property && spellingOfProperty(property)) ?? rule.check?.spelling;
    this.controlledBy = [...rule.controlledBy ?? []];
  }

  /** What is wrong with a value that is not null, as the end of a sentence. */
  check(value: unknown, props: Props): string | undefined {
    const problem = this.property?.check(value);
    if (problem === undefined) return this.rule.check?.(value, props);
    const isElement = (value as { $$typeof?: symbol }).$$typeof !== undefined;
    // Mullion's own JSX runtime would have made a slot of it.
    if (isElement && this.property!.valueType.isA("GtkWidget")) {
      return `${problem}. Put the element in <x.Slot id="${this.name}">, ` +
        `or write it in JSX with "jsxImportSource": "@mullion/ui"`;
    }
    return (this.property!.isWritable && this.spelling?.check?.(value)) || problem;
  }

  orderOf(value: unknown): number {
    const { order = Order.NORMAL } = this.rule;
    if (typeof order === "function") return order(value);
    return value === undefined && order !== Order.AFTER_CHILDREN ? Order.FIRST : order;
  }

  /** Whether the constructor can take a value. */
  constructs(value: unknown): boolean {
    const { property, rule } = this;
    if (!property || property.isConstructOnly) return property !== undefined;
    return rule.isPlainAtFirst ?? (!rule.write && this.orderOf(value) <= Order.NORMAL);
  }

  /** Writes a checked value, or `undefined` to go back to the default. */
  write(node: Node, value: unknown, previous?: unknown): unknown {
    const { rule, property } = this, object = node.object!;
    value ??= rule.fallback;
    if (rule.write) return rule.write(object as never, value as never, node, previous as never);
    if (value === undefined) resetProperty(node, property!);
    else property!.set(object, value);
  }

  read(node: Node): unknown {
    return this.rule.read ? this.rule.read(node.object as never) : this.property!.get(node.object!);
  }
}

function handlerProp(name: string, connect: (node: Node) => void): Prop {
  return new Prop(name, undefined, {
    check: checkFunction,
    write: (_self, handler, node) => handler && connectOnce(node, name, connect),
  });
}

function unknownProp(kind: ObjectKind, name: string): Error {
  const { type } = kind, subject = `<${kind.name}> prop "${name}"`;
  const tooNew = tooNewProperty(type, name, subject) ??
    tooNewSignal(type, name.slice(2), subject) ??
    tooNewProperty(type, watchedName(name) ?? name, subject);
  const choices = [
    ...propertyNames(type),
    ...signalNames(type).map((signal) => `on${pascalCase(signal)}`),
    ...kind.keysOf("props"),
    ...kind.keysOf("handlers"),
  ];
  const watchers = propertyNames(type).map((property) => `on${pascalCase(property)}Changed`);
  const allChoices = [...choices, ...watchers];
  if (tooNew && allChoices.includes(name)) return tooNew;
  const cure = cureForWebProp(kind, name, allChoices);
  const hint = cure ? ` ${cure}` : suggestion(name, /Changed?$/.test(name) ? allChoices : choices);
  return new TypeError(`<${kind.name}> has no prop "${name}".${hint}`);
}

function watcherProp(kind: ObjectKind, name: string, property: Property): Prop {
  const watched = kind.prop(property.name);
  const isWritten = watched.property === property && property.isWritable;
  if (isWritten && !property.isConstructOnly) kind.addControl(watched, name);
  return handlerProp(name, ruleConnector(name, watchProperty(property)));
}

/** Works out what a prop is, or throws. */
export function findProp(kind: ObjectKind, name: string): Prop {
  const handler = kind.rowOf("handlers", name);
  if (handler) return handlerProp(name, ruleConnector(name, handler));
  const signal = /^on[A-Z]\w*$/.test(name) && findSignal(kind.type, name.slice(2));
  if (signal) return handlerProp(name, signalConnector(name, signal));
  const watched = propertyWatchedBy(kind, name);
  if (watched) return watcherProp(kind, name, watched);
  const rule = kind.rowOf("props", name);
  const found = rule?.replacesProperty ? undefined : findProperty(kind.type, name);
  const property = found?.name === name ? found : undefined;
  const joint = findJoint(kind, name);
  if (!property && !(rule?.check && (rule.write || joint?.write))) throw unknownProp(kind, name);
  return new Prop(name, property, rule ?? {}, joint);
}
