/** C strings, as UTF-8 text and as file names. */

import { strlen } from "./c-api.ts";
import { type Address, bytesAt, readU8, writeAscii } from "./memory.ts";
import type { Scope } from "./scope.ts";

// Below this length a loop beats the fixed cost of TextEncoder and TextDecoder.
const SHORT_TEXT = 40;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Reads the NUL-terminated UTF-8 at `address`. */
export function readText(address: Address): string {
  const codes: number[] = [];
  for (let index = 0; index < SHORT_TEXT; index++) {
    const code = readU8(address + index);
    if (code === 0) return String.fromCharCode.apply(null, codes);
    if (code > 127) break;
    codes.push(code);
  }
  return readTextOfLength(address, strlen(address));
}

/** Reads `length` bytes of UTF-8. */
export function readTextOfLength(address: Address, length: number): string {
  return decoder.decode(bytesAt(address, length));
}

/** Copies `text` into `scope` as NUL-terminated UTF-8. */
export function writeText(text: string, scope: Scope): Address {
  if (!isShortAscii(text)) return writeBytes(encoder.encode(text), scope);
  const address = scope.allocate(text.length + 1);
  writeAscii(address, text);
  return address;
}

function isShortAscii(text: string): boolean {
  if (text.length > SHORT_TEXT) return false;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 127) return false;
  return true;
}

/** Copies `bytes` into `scope`, with a NUL after them. */
export function writeBytes(bytes: Uint8Array, scope: Scope): Address {
  const address = scope.allocate(bytes.length + 1);
  bytesAt(address, bytes.length).set(bytes);
  return address;
}

/** The size of `text` in UTF-8. */
export function byteLength(text: string): number {
  return encoder.encode(text).length;
}

// A file name is any bytes. One that is not UTF-8 has each high byte stand as a lone surrogate,
// as in Python, so that it names the same file when it goes back to C.
const RAW_BYTE = 0xdc00;
const strictDecoder = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });

/** Reads the file name at `address`. */
export function readFileName(address: Address): string {
  const bytes = bytesAt(address, strlen(address));
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte > 127 ? RAW_BYTE + byte : byte))
      .join("");
  }
}

/** Copies a file name into `scope`. */
export function writeFileName(name: string, scope: Scope): Address {
  if (name.isWellFormed()) return writeText(name, scope);
  const bytes = [...name].flatMap((character) => {
    const raw = character.codePointAt(0)! - RAW_BYTE;
    return raw > 127 && raw < 256 ? [raw] : [...encoder.encode(character)];
  });
  return writeBytes(Uint8Array.from(bytes), scope);
}
