/**
 * A `GListModel`, with a selection and sections, whose answers come from JavaScript.
 *
 * It is no registered class, because an item would then cost more than twice as much.
 */

import * as Gio from "../generated/gio.js";
import type * as GObject from "../generated/gobject.js";
import * as Gtk from "../generated/gtk.js";
import { g_object_ref, g_type_class_ref, g_type_interface_peek } from "../native/c-api.ts";
import { type CType, wordFunction } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readU32, write32, writeWord } from "../native/memory.ts";
import { argumentAt, Trampoline, wordArgument } from "../native/trampoline.ts";
import { createPrivate } from "../classes/construct.ts";
import { Fundamental, type RuntimeType, runtimeType } from "../object/gtype.ts";
import { gtypeFromName } from "../object/registry.ts";
import { Instance, share } from "../object/instance.ts";
import { handleAt } from "../object/lifetime.ts";
import { referenceCount } from "../object/references.ts";
import { hasVersion } from "../native/versions.ts";
import { registerType } from "../subclass/gtypes.ts";
import { OWN_MODEL } from "./guards/models.ts";

/** The positions from `start` up to, and without, `end`. */
export type Span = readonly [start: number, end: number];

/** What a model asks. A position is always below `length`. */
export interface ListSource {
  readonly length: number;
  /** Must give the same object for as long as C holds it, and must not throw. */
  objectAt(position: number): GObject.Object;
  sectionAt(position: number): Span;
  /** Without one, nothing can be selected. */
  readonly selection?: ListSelection;
}

/** What a model asks about its selection. */
export interface ListSelection {
  isSelected(position: number): boolean;
  /** Of the positions in `mask`, selects those in `chosen` alone. Returns false to refuse. */
  select(chosen: readonly Span[], mask: readonly Span[]): boolean;
}

const SOURCE = Symbol("source");
/** In the struct of an interface. */
const FIRST_METHOD = 16;
const MAX_POSITION = 2 ** 32 - 1;

const newBitset = wordFunction("gtk", "gtk_bitset_new_empty", 0, "word");
const addToBitset = wordFunction("gtk", "gtk_bitset_add_range", 3);
const countInBitset = wordFunction("gtk", "gtk_bitset_get_size_in_range", 3, "word");

/** The parts of a span that are in a GtkBitset. It halves, so that a long run costs few calls. */
function spansIn(bitset: Address, [start, end]: Span): Span[] {
  const count = start < end ? countInBitset(bitset, start, end - 1) : 0;
  if (count === 0) return [];
  if (count === end - start) return [[start, end]];
  const middle = Math.floor((start + end) / 2);
  return [...spansIn(bitset, [start, middle]), ...spansIn(bitset, [middle, end])];
}

function selectedBitset(source: ListSource, start: number, count: number): Address {
  const bitset = newBitset(), end = Math.min(start + count, source.length);
  for (let at = start; at < end; at++) {
    const first = at;
    while (at < end && source.selection?.isSelected(at)) at++;
    if (at > first) addToBitset(bitset, first, at - first);
  }
  return bitset;
}

/** A virtual function: its index in its interface, its C signature after `self`, and its body. */
type Method = [
  index: number,
  result: CType,
  parameters: CType[],
  body: (source: ListSource, table: Address) => number | boolean | undefined | void,
];

const uintArgument = (table: Address, index: number) => readU32(argumentAt(table, index));

const LIST_METHODS: Record<string, Method> = {
  getItemType: [0, "pointer", [], () => Fundamental.OBJECT],
  getNItems: [1, "uint32", [], (source) => source.length],
  getItem: [2, "pointer", ["uint32"], (source, table) => {
    const position = uintArgument(table, 1);
    return position < source.length && g_object_ref(Instance.addressOf(source.objectAt(position)));
  }],
};

// GTK's defaults for the other methods lead to these.
const SELECTION_METHODS: Record<string, Method> = {
  isSelected: [0, "sint32", ["uint32"], (source, table) => {
    const position = uintArgument(table, 1);
    return position < source.length && source.selection?.isSelected(position);
  }],
  getSelectionInRange: [1, "pointer", ["uint32", "uint32"], (source, table) => {
    return selectedBitset(source, uintArgument(table, 1), uintArgument(table, 2));
  }],
  setSelection: [8, "sint32", ["pointer", "pointer"], (source, table) => {
    const mask = spansIn(wordArgument(table, 2), [0, source.length]);
    const chosen = mask.flatMap((span) => spansIn(wordArgument(table, 1), span));
    return source.selection?.select(chosen, mask);
  }],
};

const SECTION_METHODS: Record<string, Method> = {
  getSection: [0, "void", ["uint32", "pointer", "pointer"], (source, table) => {
    const position = uintArgument(table, 1), { length } = source;
    const [start, end] = position < length ? source.sectionAt(position) : [length, MAX_POSITION];
    write32(wordArgument(table, 2), start);
    write32(wordArgument(table, 3), end);
  }],
};

/** Stands in for the source of a model that an earlier isolate made. */
const NO_SOURCE = { length: 0 } as ListSource;

function sourceAt(model: Address): ListSource {
  const wrapper = handleAt(model)?.wrapper;
  return (wrapper && Instance.retainedBy(wrapper).get(SOURCE) as ListSource) ?? NO_SOURCE;
}

/** Points an interface's methods at this isolate. */
function armInterface(table: Address, methods: Record<string, Method>): void {
  for (const [index, result, parameters, body] of Object.values(methods)) {
    const { code } = new Trampoline(result, ["pointer", ...parameters], (table, resultAt) => {
      writeWord(resultAt, Number(body(sourceAt(wordArgument(table, 0)), table) ?? 0));
    });
    writeWord(table + FIRST_METHOD + index * POINTER_SIZE, code);
  }
}

let modelType: RuntimeType | undefined;

function loadType(): RuntimeType {
  const interfaces = new Map([
    [Gio.ListModel.gtype, LIST_METHODS],
    [Gtk.SelectionModel.gtype, SELECTION_METHODS],
  ]);
  if (hasVersion("gtk", "4.12")) interfaces.set(Gtk.SectionModel.gtype, SECTION_METHODS);
  const gtype = gtypeFromName(OWN_MODEL) ||
    registerType(OWN_MODEL, Fundamental.OBJECT, [...interfaces.keys()]);
  for (const [implemented, methods] of interfaces) {
    armInterface(g_type_interface_peek(g_type_class_ref(gtype), implemented), methods);
  }
  return runtimeType(gtype);
}

/** Makes a model. Its owner emits `itemsChanged` and `selectionChanged` as the answers change. */
export function createListModel(source: ListSource): Gtk.SelectionModel {
  const model = share(createPrivate(modelType ??= loadType(), [], []));
  Instance.retainedBy(model).set(SOURCE, source);
  return model as Gtk.SelectionModel;
}

/** Whether anything holds an object but its wrapper. */
export function isHeldByC(object: GObject.Object): boolean {
  return referenceCount(Instance.handleOf(object)!.address) > 1;
}
