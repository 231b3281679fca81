/** Preconditions that types cannot express, and that C answers with an abort or a bad read. */

import type { RuntimeType } from "../object/gtype.ts";
import type { Struct } from "../object/struct.ts";
import type { CallableSpec } from "../base/schema.ts";

/**
 * Gets a call's checked values in the order of the C parameters, a method's receiver first, and
 * returns what is wrong with them, if anything. It may get more values than that.
 */
export type Guard = (...values: never[]) => string | undefined | false;

/** Makes the guard for one C function, if it needs one. */
type Choose = (spec: CallableSpec) => Guard | undefined;
type Rules = [symbols: RegExp, choose: Choose][];

const rules: Rules = [];
const resultRules: Rules = [];
const refusals: [typeName: string, name: string, problem: string][] = [];
const constructionGuards = new Map<string, Guard>();

/** Guards every C function whose name matches. `choose` makes the guard for one of them. */
export function addGuards(symbols: RegExp, choose: Choose): void {
  rules.push([symbols, choose]);
}

/** As `addGuards`, for after the call. These get the result, the receiver and the arguments. */
export function addResultChecks(symbols: RegExp, choose: Choose): void {
  resultRules.push([symbols, choose]);
}

function combine(from: Rules, spec: CallableSpec): Guard | undefined {
  const guards = from.flatMap(([symbols, choose]) =>
    symbols.test(spec.symbol) && choose(spec) || []
  );
  if (guards.length <= 1) return guards[0];
  return (...values) => {
    for (const guard of guards) {
      const objection = guard(...values);
      if (objection) return objection;
    }
  };
}

/** The check of a C function's result, if it has one. */
export function resultCheckOf(spec: CallableSpec): Guard | undefined {
  return combine(resultRules, spec);
}

/** The guard of a C function, if it has one. */
export function guardOf(spec: CallableSpec): Guard | undefined {
  return combine(rules, spec);
}

/** Guards `new` for the class with this GType name. The guard gets the properties. */
export function addConstructionGuard(typeName: string, guard: Guard): void {
  constructionGuards.set(typeName, guard);
}

/** Refuses every value for a property of a class and its subclasses. */
export function refuseProperty(typeName: string, name: string, problem: string): void {
  refusals.push([typeName, name, problem]);
}

/** Why a class takes no value for one of its properties, if it takes none. */
export function refusalOf(type: RuntimeType, property: string): string | undefined {
  return refusals.find(([typeName, name]) => name === property && type.isA(typeName))?.[2];
}

/** The guard of `new` for the class with this GType name, if it has one. */
export function constructionGuardOf(typeName: string): Guard | undefined {
  return constructionGuards.get(typeName);
}

/** How to tell that what an iterator points into has changed under it. */
export interface IteratorRule {
  /** Notes the state of what an iterator points into, as a call returns it from `source`. */
  tie(iterator: Struct, source: object): void;
  /** The same, as C lends it to a callback. It may be there only to be filled in. */
  lend?(iterator: Struct): void;
  /** Why it can no longer be used, as the end of a sentence. */
  check(iterator: Struct): string | undefined;
}

const iteratorRules = new Map<string, IteratorRule>();

/** Checks every use of the struct with this name, such as "Gtk.TextIter". */
export function addIteratorRule(name: string, rule: IteratorRule): void {
  iteratorRules.set(name, rule);
}

/** The rule of the struct with this name, if it has one. */
export function iteratorRuleOf(name: string): IteratorRule | undefined {
  return iteratorRules.get(name);
}

const assignmentGuards: [typeName: string, names: RegExp, guard: Guard][] = [];

/** Guards `object.name = value`. The guard gets both, and returns the end of a sentence. */
export function addAssignmentGuard(typeName: string, names: RegExp, guard: Guard): void {
  assignmentGuards.push([typeName, names, guard]);
}

/** The problem with giving this very object a value that its property's type allows. */
export function checkAssignment(
  type: RuntimeType,
  property: string,
  object: object,
  value: unknown,
): string | undefined {
  for (const [typeName, names, guard] of assignmentGuards) {
    const problem = type.isA(typeName) && names.test(property) &&
      guard(object as never, value as never);
    if (problem) return problem;
  }
}
