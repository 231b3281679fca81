/** Reads keys as Testing Library writes them: "hi{Enter}", "{Control>}a{/Control}". */

import { mismatch, valueError } from "../ffi/base/errors.ts";
import * as Gdk from "../ffi/generated/gdk.js";

/** A key that is held to change what others do. */
export type Modifier = "Shift" | "Control" | "Alt" | "Super";

/** A key that goes down, comes up, or both. */
export interface Stroke {
  readonly keyval: number;
  readonly presses: boolean;
  readonly releases: boolean;
}

const { ALT_MASK, CONTROL_MASK, SHIFT_MASK, SUPER_MASK } = Gdk.ModifierType;
const MASKS: Readonly<Record<string, number>> = {
  Shift: SHIFT_MASK,
  Control: CONTROL_MASK,
  Alt: ALT_MASK,
  Super: SUPER_MASK,
};

/** GDK's names for the keys that the web names otherwise. */
const NAMES: Readonly<Record<string, string>> = {
  "\n": "Return",
  "\t": "Tab",
  Enter: "Return",
  Backspace: "BackSpace",
  Space: "space",
  ArrowUp: "Up",
  ArrowDown: "Down",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  PageUp: "Page_Up",
  PageDown: "Page_Down",
  ContextMenu: "Menu",
  Shift: "Shift_L",
  Control: "Control_L",
  Alt: "Alt_L",
  Super: "Super_L",
};

export function stateOfModifiers(modifiers: readonly Modifier[]): number {
  return modifiers.reduce((state, name) => {
    if (Object.hasOwn(MASKS, name)) return state | MASKS[name];
    throw valueError("A modifier", mismatch('"Shift", "Control", "Alt" or "Super"', name));
  }, 0);
}

/** The state that a key adds while it is held; 0 unless it is a modifier. */
export function maskOfKey(keyval: number): number {
  const [, name] = Gdk.keyvalName(keyval)?.match(/^(\w+)_[LR]$/) ?? [];
  return MASKS[name] ?? 0;
}

function keyvalOf(key: string): number {
  const name = Object.hasOwn(NAMES, key) ? NAMES[key] : key;
  const keyval = [...name].length === 1
    ? Gdk.unicodeToKeyval(name.codePointAt(0)!)
    : Gdk.keyvalFromName(name);
  if (keyval !== 0 && keyval !== Gdk.KEY_VoidSymbol) return keyval;
  throw new TypeError(
    `There is no key {${key}}. Write keys as in "{Enter}" or "{Control>}s{/Control}", ` +
      'and a brace as "{{".',
  );
}

export function parseKeys(keys: string): Stroke[] {
  if (typeof keys !== "string") throw valueError("The keys", mismatch("a string", keys));
  return [...keys.matchAll(/\{\{|\{(\/?)([^{}]*?)(>?)\}|[^]/gu)].map(([text, up, name, down]) => {
    if (text === "{") throw new TypeError('A "{" has no "}". To type a brace, write "{{".');
    const keyval = keyvalOf(name ?? (text === "{{" ? "{" : text));
    return { keyval, presses: !up, releases: !down };
  });
}
