/** Calls any C function by address, through libffi. */

import type { LibraryName } from "../base/schema.ts";
import { bootstrap, findLoadedSymbol, findSymbol } from "./libraries.ts";
import {
  type Address,
  halvesAt,
  HIGH_WORD,
  POINTER_SIZE,
  staticMemory,
  toPointer,
  write16,
  writeWord,
} from "./memory.ts";

/** A C type, by its name in libffi. A struct lists its members, as in "{double,sint32}". */
export type CType =
  | "void"
  | "sint8"
  | "uint8"
  | "sint16"
  | "uint16"
  | "sint32"
  | "uint32"
  | "sint64"
  | "uint64"
  | "float"
  | "double"
  | "pointer"
  | `{${string}}`;

const MAX_ARGUMENTS = 24;

const RESULT_HALF = 2 * MAX_ARGUMENTS;
const DEFAULT_ABI = Deno.build.arch === "x86_64" ? 2 : 1;
const CIF_SIZE = 48;
const CIF_BLOCK_SIZE = 1 << 14;

let ffiCall: ReturnType<typeof bootstrap>["ffi_call"];

/**
 * Where a call's arguments go, one word each, and where its result arrives. libffi has read the
 * arguments before C runs and writes the result after, so nested calls can share a frame.
 */
export class Frame {
  readonly arguments: Address;
  readonly result: Address;
  /** The arguments and then the result, as halves of words. */
  readonly halves: Int32Array;
  /** What `ffi_call` takes. */
  readonly tablePointer: Deno.PointerObject;
  readonly resultPointer: Deno.PointerObject;

  constructor() {
    const size = MAX_ARGUMENTS * POINTER_SIZE;
    const table = staticMemory(2 * size + POINTER_SIZE);
    this.arguments = table + size;
    this.result = this.arguments + size;
    for (let at = 0; at < size; at += POINTER_SIZE) writeWord(table + at, this.arguments + at);
    this.halves = halvesAt(this.arguments, size + POINTER_SIZE);
    this.tablePointer = toPointer(table);
    this.resultPointer = toPointer(this.result);
    ffiCall ??= bootstrap().ffi_call;
  }
}

let sharedFrame: Frame | undefined;
let wordFrame: Frame | undefined;
let hasFirstCallListeners = false;
const firstCallListeners = new Set<() => void>();
let alarm: Int32Array = new Int32Array(1);
let onAlarm = () => {};

/** The frame of the bindings' calls. Only word functions may run between filling it and `callC`. */
export function frame(): Frame {
  return sharedFrame ??= new Frame();
}

/** Calls `code` with the arguments now in the frame. Every call comes here or to `enterC`. */
export function callC(frame: Frame, cif: Deno.PointerObject, code: Deno.PointerObject): void {
  if (hasFirstCallListeners) interrupt(frame, tellFirstCallListeners);
  ffiCall(cif, code, frame.resultPointer, frame.tablePointer);
  if (alarm[0] !== 0) interrupt(frame, onAlarm);
}

/** Call just before a symbol that Deno has bound, and `heedAlarm` right after. */
export function enterC(): void {
  if (hasFirstCallListeners) tellFirstCallListeners();
}

/** Calls `code` with any number of arguments, whose addresses are in `table`. */
export function callWith(cif: Address, code: Address, result: Address, table: Address): void {
  enterC();
  bootstrap().ffi_call(toPointer(cif), toPointer(code), toPointer(result), toPointer(table));
  heedAlarm();
}

/** Runs `action`, which may call word functions, in the middle of a call that uses the frame. */
function interrupt(frame: Frame, action: () => void): void {
  const contents = frame.halves.slice();
  action();
  frame.halves.set(contents);
}

function tellFirstCallListeners(): void {
  const due = [...firstCallListeners];
  hasFirstCallListeners = false;
  firstCallListeners.clear();
  for (const listener of due) listener();
}

/** Runs `listener` once, before the next call into C. It may call only word functions. */
export function beforeNextCall(listener: () => void): void {
  firstCallListeners.add(listener);
  hasFirstCallListeners = true;
}

/**
 * Runs `listener` whenever control comes from C to JavaScript and the integer at `cell` is not zero.
 * It may call only word functions.
 */
export function setAlarm(cell: Address, listener: () => void): void {
  alarm = halvesAt(cell, 4);
  onAlarm = listener;
}

/** Call as C calls JavaScript. */
export function heedAlarm(): void {
  if (alarm[0] !== 0) onAlarm();
}

const cifs = new Map<string, Address>();
const typeAddresses = new Map<CType, Address>();
let cifBlock = 0, cifBlockEnd = 0;

// The layout of an `ffi_type`. libffi works out the size and alignment of a struct's.
const TYPE_SIZE = 24;
const TYPE_KIND = 10;
const TYPE_MEMBERS = 16;
const STRUCT_KIND = 13;

function describeStruct(members: CType[]): Address {
  const type = staticMemory(TYPE_SIZE + (members.length + 1) * POINTER_SIZE);
  const list = type + TYPE_SIZE;
  write16(type + TYPE_KIND, STRUCT_KIND);
  writeWord(type + TYPE_MEMBERS, list);
  members.forEach((member, index) => writeWord(list + index * POINTER_SIZE, typeAddress(member)));
  return type;
}

function typeAddress(type: CType): Address {
  let address = typeAddresses.get(type);
  if (address) return address;
  address = type.startsWith("{")
    ? describeStruct(type.slice(1, -1).split(",") as CType[])
    : findSymbol("gobject", `ffi_type_${type}`);
  typeAddresses.set(type, address);
  return address;
}

/** libffi's description of a signature. It lasts as long as this isolate. */
export function callInterface(result: CType, parameters: readonly CType[]): Address {
  const key = `${result}:${parameters}`;
  let cif = cifs.get(key);
  if (cif) return cif;
  const resultType = typeAddress(result);
  const size = CIF_SIZE + parameters.length * POINTER_SIZE;
  if (cifBlock + size > cifBlockEnd) {
    cifBlock = staticMemory(CIF_BLOCK_SIZE);
    cifBlockEnd = cifBlock + CIF_BLOCK_SIZE;
  }
  cif = cifBlock;
  cifBlock += size;
  const types = cif + CIF_SIZE;
  parameters.forEach((type, index) => writeWord(types + index * POINTER_SIZE, typeAddress(type)));
  prepareInterface(cif, resultType, parameters.length, types);
  cifs.set(key, cif);
  return cif;
}

/** Fills in the `ffi_cif` at `cif`. */
export function prepareInterface(cif: Address, result: Address, count: number, types: Address) {
  const status = bootstrap()
    .ffi_prep_cif(BigInt(cif), DEFAULT_ABI, count, BigInt(result), BigInt(types));
  if (status !== 0) throw new Error(`libffi refused a signature, with status ${status}.`);
}

/** A C function whose arguments are all pointers or integers. */
export type WordFunction = (
  a?: number,
  b?: number,
  c?: number,
  d?: number,
  e?: number,
  f?: number,
) => number;

/** Binds, on its first call, a function of at most six pointers or integers. Nothing is checked. */
export function wordFunction(
  library: LibraryName,
  symbol: string,
  count: number,
  result: "void" | "int" | "word" = "void",
): WordFunction {
  let cif: Deno.PointerObject, code: Deno.PointerObject | undefined, own: Frame;
  return (a = 0, b = 0, c = 0, d = 0, e = 0, f = 0) => {
    if (code === undefined) {
      cif = toPointer(callInterface("pointer", new Array(count).fill("pointer")));
      code = toPointer(requireSymbol(library, symbol));
      own = wordFrame ??= new Frame();
    }
    const { halves } = own;
    putWord(halves, 0, a);
    if (count > 1) putWord(halves, 2, b);
    if (count > 2) putWord(halves, 4, c);
    if (count > 3) putWord(halves, 6, d);
    if (count > 4) putWord(halves, 8, e);
    if (count > 5) putWord(halves, 10, f);
    callC(own, cif, code);
    if (result === "word") return halves[RESULT_HALF + 1] * HIGH_WORD + (halves[RESULT_HALF] >>> 0);
    return result === "int" ? halves[RESULT_HALF] : 0;
  };
}

function putWord(halves: Int32Array, index: number, value: number): void {
  halves[index] = value;
  halves[index + 1] = Math.floor(value / HIGH_WORD);
}

/** The address of a symbol that every supported version of the library has. */
export function requireSymbol(library: LibraryName, symbol: string): Address {
  const address = findSymbol(library, symbol);
  if (!address) throw new Error(`The installed ${library} library has no ${symbol}.`);
  return address;
}

/** Calls a function without arguments, if something else has loaded its library. */
export function callIfLoaded(file: string, symbol: string): void {
  const address = findLoadedSymbol(file, symbol);
  if (address) {
    callC(wordFrame ??= new Frame(), toPointer(callInterface("void", [])), toPointer(address));
  }
}
