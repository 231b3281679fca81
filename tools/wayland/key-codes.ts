/** The keys of a US keyboard, by the codes that Linux gives them. */

import { keyOfCharacter } from "../../testing/us-keyboard.ts";

const NAMED_KEYS = new Map(Object.entries({
  escape: 1,
  backspace: 14,
  tab: 15,
  enter: 28,
  ctrl: 29,
  shift: 42,
  alt: 56,
  space: 57,
  f10: 68,
  home: 102,
  up: 103,
  left: 105,
  right: 106,
  end: 107,
  down: 108,
  delete: 111,
  menu: 127,
}));

/** The bit that each modifier has in XKB's state. */
export const MODIFIER_MASKS = new Map([["shift", 1], ["ctrl", 4], ["alt", 8]]);

export function codeOf(key: string): number {
  const code = NAMED_KEYS.get(key) ?? keyOfCharacter(key)?.code;
  if (code === undefined) throw new Error(`There is no key "${key}".`);
  return code;
}

/** The keys to hold down together for a character. */
export function keysFor(character: string): string[] {
  if (character === " ") return ["space"];
  return character === keyOfCharacter(character)?.shifted ? ["shift", character] : [character];
}
