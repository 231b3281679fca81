/** Keeps alive what C points to without a reference, as the tables state it. */

import type { CallableSpec, LibraryName, Relation, SourceSpec, ValueSpec } from "../base/schema.ts";
import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { currentVisit } from "../native/trampoline.ts";
import { Instance, share } from "../object/instance.ts";
import { setOwner, tieToOwner } from "../object/parts.ts";
import { borrowStruct, Struct } from "../object/struct.ts";
import type { TypeDefinition } from "../object/registry.ts";
import { wrap } from "../object/wrap.ts";
import { iteratorRuleOf } from "./guards.ts";

/** What the structs that are not iterators point into. */
const targets = new WeakMap<object, Set<object>>();
const retained = new Map<Address, { wrapper: object; count: number }>();
const endings = new WeakMap<object, string>();

const isWrapper = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Keeps `source` alive for as long as `holder`. Either may be null, or a collection of wrappers. */
export function tie(holder: unknown, source: unknown, relation?: Relation): void {
  if (!isWrapper(holder) || !isWrapper(source) || holder === source) return;
  if (Array.isArray(holder)) {
    holder.forEach((item) => tie(item, source, relation));
  } else if (Struct.definitionOf(source) || Instance.handleOf(source)) {
    if (Struct.definitionOf(holder)) tieStruct(holder as Struct, source);
    else tieObject(holder, source, relation);
  } else {
    const items = source instanceof Map ? source.values() : Object.values(source);
    for (const item of items) tie(holder, item, relation);
  }
}

function tieObject(object: object, source: object, relation: Relation | undefined): void {
  if (relation === "pointer") Instance.retainedBy(object).set(share(source), undefined);
  else if (relation === "member") setOwner(object, source);
  else tieToOwner(object, source, relation === "view" ? false : undefined);
}

function tieStruct(struct: Struct, source: object): void {
  const { name, members } = Struct.definitionOf(struct)!;
  if (members.borrows) {
    Struct.keepAlive(struct, source);
    iteratorRuleOf(name)?.tie(struct, source);
  } else {
    targets.set(struct, (targets.get(struct) ?? new Set<object>()).add(source));
  }
}

/** Wraps a struct that C lends to a function, whose first argument is `subject`. */
export function lend(definition: TypeDefinition, address: Address, subject: unknown): Struct {
  const struct = borrowStruct(definition, address);
  currentVisit()?.onLeaving.push(() => Struct.move(struct, 0));
  if (!definition.members.borrows) return struct;
  // Its contents cannot say what it points into: C may have left them for the function to set.
  if (Instance.handleOf(subject)) Struct.keepAlive(struct, subject as object);
  iteratorRuleOf(definition.name)?.lend?.(struct);
  return struct;
}

function addressOf(wrapper: object): Address {
  return Struct.definitionOf(wrapper) ? Struct.addressOf(wrapper) : Instance.addressOf(wrapper);
}

function retain(wrapper: object): void {
  const address = addressOf(wrapper);
  retained.set(address, { wrapper, count: (retained.get(address)?.count ?? 0) + 1 });
}

function release(wrapper: object): void {
  const address = addressOf(wrapper);
  const entry = retained.get(address);
  if (entry && --entry.count === 0) retained.delete(address);
}

function end(wrapper: object, subject: string): void {
  endings.set(wrapper, `was used up by ${subject}. Make a new one`);
  if (Struct.definitionOf(wrapper)) Struct.move(wrapper as Struct, 0);
}

/** Why a value can no longer be used, as the end of a sentence, if a call has used it up. */
export function endingOf(value: unknown): string | undefined {
  return endings.get(value as object);
}

const EFFECTS = { ends: end, retains: retain, releases: release };

/** Makes the function that records what a call did to its arguments, if it does anything. */
export function planEffects(
  { parameters = [] }: CallableSpec,
  subject: string,
): ((values: unknown[]) => void) | undefined {
  if (!parameters.some(({ effect }) => effect)) return undefined;
  return (values) => {
    parameters.forEach(({ effect }, index) => {
      if (effect) EFFECTS[effect](values[index] as object, subject);
    });
  };
}

/** Gets a value of a call, and all the call's arguments. */
export type Tie = (value: unknown, values: unknown[]) => void;

function planSource({ parameter, through, relation }: SourceSpec, library: LibraryName): Tie {
  if (!through) return (value, values) => tie(value, values[parameter], relation);
  const getter = wordFunction(library, through, 1, "word");
  return (value, values) => {
    const address = getter(addressOf(values[parameter] as object));
    if (address) tie(value, wrap(address, false), relation);
  };
}

/** Makes the function that ties a value to what it points into, if it points into anything. */
export function planTie(spec: ValueSpec | undefined, library: LibraryName): Tie | undefined {
  const ties = spec?.pointsInto?.map((source) => planSource(source, library));
  return ties && ((value, values) => ties.forEach((each) => each(value, values)));
}
