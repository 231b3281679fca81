import { mismatch, valueError } from "../ffi/base/errors.ts";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Makes text safe to put in Pango markup, so that it shows as it is. */
export function escapeMarkup(text: string): string {
  if (typeof text !== "string") {
    throw valueError("escapeMarkup(): the text", mismatch("a string", text));
  }
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}
