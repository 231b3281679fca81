/** Reads the text of a user's file, in the encoding that the file declares. */

import { Mistake } from "./mistake.ts";

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, 100));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf-16/i.test(declared) ? declared : "utf-8";
}

/** The text, or undefined if there is no such file. */
export function readTextFile(path: string): string | undefined {
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    if (error instanceof Deno.errors.NotCapable) throw error;
    throw new Mistake(`${path} cannot be read: ${(error as Error).message}`);
  }
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Mistake(`${path} is not text in ${encoding.toUpperCase()}. Save it as UTF-8.`);
  }
}

/** The value in a JSON file, or undefined if there is no such file. */
export function readJsonFile(path: string, cure: string): unknown {
  const text = readTextFile(path);
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch (error) {
    throw new Mistake(`${path} is not JSON: ${(error as Error).message}. ${cure}`);
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
