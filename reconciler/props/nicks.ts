/** The nicks of enumerations and flags, such as "vertical". The generator reads this file too. */

import { mismatch } from "../../ffi/base/errors.ts";
import type { EnumDefinition } from "../../ffi/object/registry.ts";

/** The nick of a member, such as "word-char" for `WORD_CHAR`. */
export function nickOf(member: string): string {
  return member.replace(/^_/, "").toLowerCase().replaceAll("_", "-");
}

export class Nicks {
  readonly #values: ReadonlyMap<unknown, number>;
  readonly #areFlags: boolean;

  constructor({ values, kind }: EnumDefinition) {
    this.#values = new Map(Object.entries(values).map(([name, value]) => [nickOf(name), value]));
    this.#areFlags = kind === "flags";
  }

  /** The number for a nick, or for an array of flags' nicks. Any other value stands for itself. */
  resolve(value: unknown): unknown {
    if (!this.#areFlags || !Array.isArray(value)) return this.#values.get(value) ?? value;
    if (!value.every((nick) => this.#values.has(nick))) return value;
    return value.reduce((all, nick) => (all | this.#values.get(nick)!) >>> 0, 0);
  }

  /** What is wrong with a value that was meant as nicks and has not been resolved. */
  check(value: unknown): string | undefined {
    const isList = this.#areFlags && Array.isArray(value);
    if (typeof value !== "string" && !isList) return undefined;
    const choices = [...this.#values.keys()].map((nick) => `"${nick}"`).join(", ");
    const wrong = isList ? value.find((nick) => !this.#values.has(nick)) : value;
    return mismatch(`one of ${choices}${this.#areFlags ? ", or an array of them" : ""}`, wrong);
  }
}
