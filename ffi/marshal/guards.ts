/** Preconditions that types cannot express, and that C answers with an abort or a bad read. */

import type { RuntimeType } from "../object/gtype.ts";
import type { CallableSpec } from "../schema.ts";

/**
 * Gets a call's checked values in the order of the C parameters, a method's receiver first, and
 * returns what is wrong with them, if anything.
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

/** As `addGuards`, for after the call. These guards get the result and a method's receiver. */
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
