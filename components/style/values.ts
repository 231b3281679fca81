/** Turns interpolated values into CSS that cannot reach beyond its hole. */

import { mismatch } from "../../ffi/base/errors.ts";
import { MOST_LEVELS } from "./tokens.ts";

/** What a template takes in `${…}`. */
export type CssValue = string | number;

/**
 * - `text`: in a quoted string or a URL.
 * - `value`: elsewhere in a declaration's value.
 * - `name`: in a selector, or in the name of a property, a colour or keyframes.
 */
export type HoleKind = "text" | "value" | "name";

const QUOTED = /(["'])((?:\\[^]|(?!\1)[^\\])*)\1/g;
const NAME = /^[\w.%\u00a0-\uffff-]+$/;
const SIGNS = /^[\w\s#%.,:+*/@()?=&~\u00a0-\uffff-]*$/;
/** At either end, one of these signs could join one outside the hole. */
const COMMENT = /\/\*|\*\/|^[*/]|[*/]$/;

function escapeSign(sign: string): string {
  if (sign > " " && sign !== "\x7f") return `\\${sign}`;
  return `\\${(sign.charCodeAt(0) || 0xfffd).toString(16).padStart(6, "0")}`;
}

const escapeText = (text: string) => text.replace(/[^\w\u0080-\uffff]/g, escapeSign);

function isBalanced(value: string): boolean {
  let depth = 0;
  for (const sign of value) {
    depth += +(sign === "(") - +(sign === ")");
    if (depth < 0 || depth > MOST_LEVELS) break;
  }
  return depth === 0;
}

function writeValue(value: string): string | undefined {
  const bare = value.replace(QUOTED, "_");
  if (!SIGNS.test(bare) || COMMENT.test(bare) || !isBalanced(bare)) return undefined;
  // Inside a malformed url() GTK does not see a string as one, so its signs are escaped too.
  const escapeInside = (inside: string) =>
    inside.replace(/\\([^\da-f])|[^\w \\\u0080-\uffff]/gi, (all, sign) => escapeSign(sign ?? all));
  return value.replace(QUOTED, (_all, quote, inside) => quote + escapeInside(inside) + quote)
    .replace(/[\n\r\f]/g, " ");
}

/** The CSS for a value, or else what is wrong with it, as the end of a sentence. */
export function writeHole(value: unknown, kind: HoleKind): string | { problem: string } {
  const refuse = (expected: string) => ({ problem: mismatch(expected, value) });
  if (typeof value !== "string" && !Number.isFinite(value)) {
    return refuse("a string or a finite number");
  }
  const text = String(value);
  if (kind === "text") return escapeText(text);
  if (kind === "name") return NAME.test(text) ? text : refuse("one name, in this position");
  return writeValue(text) ??
    refuse(
      "a CSS value, without ; { } [ ] ! \\, a comment or anything left open " +
        `or nested more than ${MOST_LEVELS} deep`,
    );
}
