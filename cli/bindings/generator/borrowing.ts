/** Puts the facts about memory into the tables, and refuses what seems to need one and has none. */

import type {
  CallableSpec,
  ParameterSpec,
  SignatureSpec,
  TypeMembers,
  TypeSpec,
  ValueSpec,
} from "../../../ffi/base/schema.ts";
import { Gap } from "./corrections.ts";
import { assumeSource, couldKeep, statedFact, survives } from "./foreign-memory.ts";
import type { GirNode } from "./gir.ts";
import {
  BORROWERS,
  COPYING_TWINS,
  HARMLESS,
  SOURCE_CALLBACKS,
  STRUCT_LIVES,
  UNREFERENCED_PROPERTIES,
  VALUE_FACTS,
  type ValueFact,
} from "./memory-corrections.ts";
import { parameterNodes } from "./signatures.ts";
import { isStruct, type TypeMapper } from "./value-types.ts";

const ITERATOR_NAME = /Iter(ator)?$/;
const KEEPING_NAME = /(^|_)static(_|$)/;
const KEEPING_WORDS =
  /\bno copy\b|\bnot (be )?copied|without copying|must (remain|stay) valid|must outlive/i;
const FREEING_METHOD = /^(destroy$|free_|steal(_|$))/;
const FREEING_STRUCT_METHOD = /^(clear|close|end|finish|release|reset)$/;
const STORING_NAME = /^(new|set|add)(_|$)/;

/** The type of a value, or of its items. */
function namedType(type: TypeSpec): string {
  if (typeof type === "string") return type;
  return namedType("array" in type ? type.array : type.items.at(-1) ?? "u8");
}

function resultsOf({ parameters = [], returns }: SignatureSpec): ValueSpec[] {
  const outputs = parameters.filter(({ direction }) => direction === "out");
  return returns ? [returns, ...outputs] : outputs;
}

/** What a type's table says about the memory that its values point into. */
export function memoryFactsOfType(types: TypeMapper, node: GirNode): TypeMembers {
  const name = node.qualifiedName;
  const isBorrower = BORROWERS.get(name) !== undefined;
  return {
    borrows: (isBorrower && isStruct(node)) || undefined,
    onlyLent: STRUCT_LIVES.get(name) === "callback" || types.isOnlyLent(node) || undefined,
    unreferenced: UNREFERENCED_PROPERTIES.get(name),
  };
}

/** Marks the objects that a signal passes and that point to its emitter. */
export function tieToEmitter(types: TypeMapper, emitter: GirNode, signal: SignatureSpec): void {
  for (const parameter of signal.parameters ?? []) {
    const sources = BORROWERS.get(namedType(parameter.type)) ?? [];
    if (isStruct(types.target(parameter.type))) continue;
    if (sources.some((source) => types.repository.isA(emitter, source))) {
      parameter.pointsIntoEmitter = true;
    }
  }
}

/** Completes a function's entry. Throws a `Gap` if nothing vouches for how it treats memory. */
export function applyMemoryFacts(types: TypeMapper, node: GirNode, spec: CallableSpec): void {
  const { symbol, parameters = [], returns } = spec;
  placeCallbacks(types, node, parameters);
  for (const result of resultsOf(spec)) findSource(types, result, parameters);

  const values = new Map<string, ValueSpec>(parameters.map((each) => [each.name, each]));
  if (returns) values.set("result", returns);
  const twin = COPYING_TWINS.get(symbol);
  let isVouchedFor = twin !== undefined || HARMLESS.get(symbol) !== undefined ||
    node.stated.harmless;
  for (const [name, value] of values) {
    const fact = statedFact(node, name) ?? VALUE_FACTS.get(`${symbol} ${name}`);
    if (!fact) continue;
    applyFact(fact, value, spec);
    isVouchedFor = true;
  }
  if (twin) spec.symbol = twin;

  for (const result of resultsOf(spec)) {
    if (node.isForeign) assumeSource(result, parameters);
    if (!node.stated.harmless) requireSource(types, result);
  }
  const suspicion = isVouchedFor ? undefined : suspicionOf(types, node, spec);
  if (suspicion) throw new Gap(`${suspicion}, and no correction says how`);
}

/** A callback is taken to be kept by the object that it is given to, or that is made with it. */
function placeCallbacks(types: TypeMapper, node: GirNode, parameters: ParameterSpec[]): void {
  const isOfObject = types.repository.isA(node.parent, "GObject.Object");
  for (const parameter of parameters.filter(({ scope }) => scope === "notified")) {
    if (SOURCE_CALLBACKS.get(parameter.type as string)) parameter.holdsLoop = true;
    if (isOfObject && node.tag === "method") parameter.heldBy = "this";
    if (isOfObject && node.tag === "constructor") parameter.heldBy = "result";
  }
}

function findSource(types: TypeMapper, result: ValueSpec, parameters: ParameterSpec[]): void {
  const sourceTypes = BORROWERS.get(namedType(result.type)) ?? [];
  const parameter = parameters.findIndex(({ type, direction }) =>
    !direction && sourceTypes.some((source) => types.repository.isA(types.target(type), source))
  );
  if (parameter >= 0) result.pointsInto = [{ parameter }];
}

function applyFact(fact: ValueFact, value: ValueSpec, spec: CallableSpec): void {
  const { pointsInto, ...rest } = fact;
  Object.assign(value, rest);
  if (!pointsInto) return;
  value.pointsInto = Object.entries(pointsInto).map(([name, source]) => {
    const parameter = spec.parameters?.findIndex((each) => each.name === name) ?? -1;
    if (parameter < 0) throw new Error(`A correction names "${name}", which ${spec.symbol} lacks.`);
    return { parameter, ...source };
  });
}

function requireSource(types: TypeMapper, result: ValueSpec): void {
  const name = namedType(result.type);
  const struct = types.target(name);
  if (!isStruct(struct) || result.pointsInto || STRUCT_LIVES.get(name) === "process") return;
  if (BORROWERS.get(name) || ITERATOR_NAME.test(name) || !types.isCopyable(struct!)) {
    throw new Gap("returns a struct that points into something, and no correction says what");
  }
}

/** Why a function seems to treat memory in a way that its annotations do not show. */
function suspicionOf(types: TypeMapper, node: GirNode, spec: CallableSpec): string | undefined {
  const { parameters = [] } = spec;
  const nodes = parameterNodes(node);
  // The arguments of an async call are held until it ends.
  const isAsync = parameters.some(({ role }) => role === "ready");
  const documentation = [node, ...nodes].map((each) => each.first("doc")?.text).join(" ");
  const isKeeping = KEEPING_NAME.test(node.name) || (!isAsync && KEEPING_WORDS.test(documentation));
  if (isKeeping && (!node.isForeign || couldKeep(types, node, parameters))) {
    return "seems to keep its argument's memory";
  }
  const isFreeing = FREEING_METHOD.test(node.name) ||
    (isStruct(node.parent) && FREEING_STRUCT_METHOD.test(node.name) && !survives(node));
  if (isFreeing && node.tag === "method") return "seems to free what it is called on";
  if (STORING_NAME.test(node.name) && parameters.some(({ scope }) => scope === "call")) {
    return "seems to keep a callback beyond its scope";
  }
  const outputs = nodes.filter(({ attributes }) => attributes.direction === "out");
  if ([...node.all("return-value"), ...outputs].some(isConstantYetGiven)) {
    return "seems to keep a result that it is said to give away";
  }
}

function isConstantYetGiven(result: GirNode): boolean {
  return result.attributes["transfer-ownership"] === "full" &&
    /^const .*\*/.test(result.first("type", "array")?.attributes["c:type"] ?? "");
}
