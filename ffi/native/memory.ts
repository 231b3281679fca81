/** Reads and writes C memory by address, for little-endian 64-bit machines. */

/** A C pointer. User-space addresses have at most 48 bits, so a number holds one exactly. */
export type Address = number;

export const POINTER_SIZE = 8;
/** What one counts for in the upper half of a word. */
export const HIGH_WORD = 2 ** 32;

// A DataView costs 2 ns a read where UnsafePointerView costs 40, and it can write. V8 counts a
// view's length as memory in use, so each covers one megabyte instead of the whole address space.
const PAGE_SIZE = 2 ** 20;
const OFFSET_MASK = PAGE_SIZE - 1;
const CACHE_MASK = 255;

const views = new Map<number, DataView>();
const cachedPages = new Float64Array(CACHE_MASK + 1).fill(-1);
const cachedViews: DataView[] = new Array(CACHE_MASK + 1).fill(new DataView(new ArrayBuffer(0)));

/** An address as Deno's FFI takes it. */
export function toPointer(address: Address): Deno.PointerObject {
  const pointer = Deno.UnsafePointer.create(BigInt(address));
  if (!pointer) throw new Error("Mullion was about to follow a NULL pointer.");
  return pointer;
}

function loadPage(page: number): DataView {
  let view = views.get(page);
  if (!view) {
    const start = toPointer(page * PAGE_SIZE);
    view = new DataView(Deno.UnsafePointerView.getArrayBuffer(start, PAGE_SIZE + POINTER_SIZE));
    views.set(page, view);
  }
  cachedPages[page & CACHE_MASK] = page;
  return cachedViews[page & CACHE_MASK] = view;
}

function viewAt(at: Address): DataView {
  const page = Math.floor(at / PAGE_SIZE);
  const slot = page & CACHE_MASK;
  return cachedPages[slot] === page ? cachedViews[slot] : loadPage(page);
}

export const readI8 = (at: Address): number => viewAt(at).getInt8(at & OFFSET_MASK);
export const readU8 = (at: Address): number => viewAt(at).getUint8(at & OFFSET_MASK);
export const readI16 = (at: Address): number => viewAt(at).getInt16(at & OFFSET_MASK, true);
export const readU16 = (at: Address): number => viewAt(at).getUint16(at & OFFSET_MASK, true);
export const readI32 = (at: Address): number => viewAt(at).getInt32(at & OFFSET_MASK, true);
export const readU32 = (at: Address): number => viewAt(at).getUint32(at & OFFSET_MASK, true);
export const readF32 = (at: Address): number => viewAt(at).getFloat32(at & OFFSET_MASK, true);
export const readF64 = (at: Address): number => viewAt(at).getFloat64(at & OFFSET_MASK, true);
export const readI64 = (at: Address): bigint => viewAt(at).getBigInt64(at & OFFSET_MASK, true);
export const readU64 = (at: Address): bigint => viewAt(at).getBigUint64(at & OFFSET_MASK, true);

export const write8 = (at: Address, value: number): void =>
  viewAt(at).setInt8(at & OFFSET_MASK, value);
export const write16 = (at: Address, value: number): void =>
  viewAt(at).setInt16(at & OFFSET_MASK, value, true);
export const write32 = (at: Address, value: number): void =>
  viewAt(at).setInt32(at & OFFSET_MASK, value, true);
export const write64 = (at: Address, value: bigint): void =>
  viewAt(at).setBigInt64(at & OFFSET_MASK, value, true);
export const writeF32 = (at: Address, value: number): void =>
  viewAt(at).setFloat32(at & OFFSET_MASK, value, true);
export const writeF64 = (at: Address, value: number): void =>
  viewAt(at).setFloat64(at & OFFSET_MASK, value, true);

/** Reads a pointer, or a signed 64-bit integer as the nearest number. */
export function readWord(at: Address): number {
  const view = viewAt(at), offset = at & OFFSET_MASK;
  return view.getInt32(offset + 4, true) * HIGH_WORD + view.getUint32(offset, true);
}

/** Writes a pointer, or any safe integer in 64 bits. */
export function writeWord(at: Address, value: number): void {
  const view = viewAt(at), offset = at & OFFSET_MASK;
  view.setInt32(offset, value | 0, true);
  view.setInt32(offset + 4, Math.floor(value / HIGH_WORD), true);
}

/** Writes the characters of an ASCII text, a byte each. */
export function writeAscii(at: Address, text: string): void {
  const view = viewAt(at);
  const offset = at & OFFSET_MASK;
  const inPage = Math.min(text.length, PAGE_SIZE - offset);
  for (let index = 0; index < inPage; index++) {
    view.setUint8(offset + index, text.charCodeAt(index));
  }
  if (inPage < text.length) writeAscii(at + inPage, text.slice(inPage));
}

/** A live view of C memory. Copy it before the memory can be freed. */
export function bytesAt(at: Address, length: number): Uint8Array {
  if (length === 0) return new Uint8Array(0);
  const offset = at & OFFSET_MASK;
  return offset + length <= PAGE_SIZE
    ? new Uint8Array(viewAt(at).buffer, offset, length)
    : new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(toPointer(at), length));
}

/** A lasting view of aligned C memory, for the blocks that every call writes to. */
export function halvesAt(at: Address, length: number): Int32Array {
  return new Int32Array(Deno.UnsafePointerView.getArrayBuffer(toPointer(at), length));
}

/** Copies `length` bytes. */
export function copyBytes(to: Address, from: Address, length: number): void {
  bytesAt(to, length).set(bytesAt(from, length));
}

const pinned: Uint8Array[] = [];

/** Zeroed memory, aligned to 16 bytes, that lasts as long as this isolate. */
export function staticMemory(size: number): Address {
  const bytes = new Uint8Array(new ArrayBuffer(size + 16));
  pinned.push(bytes);
  return Math.ceil(Number(Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes))) / 16) * 16;
}
