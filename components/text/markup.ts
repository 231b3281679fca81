/** Keeps text from being read as markup unless the app asks, and checks it when it does. */

import { mismatch, valueError } from "../../ffi/base/errors.ts";
import type * as GObject from "../../ffi/generated/gobject.js";
import * as Pango from "../../ffi/generated/pango.js";
import { defineTraits, Order, type PropRule } from "../../reconciler/elements/traits.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { Props } from "../../reconciler/tree/node.ts";
import { asMarkup } from "./plain-words.ts";

function checkMarkup(text: unknown): string | undefined {
  if (typeof text !== "string" || !/[<&]/.test(text)) return undefined;
  try {
    // Links are GTK's addition to Pango's markup.
    Pango.parseMarkup(text.replace(/<(\/?)a(\s[^<>]*)?>/g, "<$1span>"), -1, "");
  } catch (error) {
    return `is markup, and is not valid (${(error as Error).message}). ` +
      "Pass plain text through escapeMarkup()";
  }
}

/** The check of a prop that is markup whenever `isOn`. */
function markupCheck(isOn: (props: Props) => unknown): PropRule["check"] {
  const check = (value: unknown, props: Props) => isOn(props) ? checkMarkup(value) : undefined;
  const resolve = (value: unknown, props: Props = {}) => isOn(props) ? asMarkup(value) : value;
  return Object.assign(check, { spelling: { resolve } });
}

/** The texts in `names` are markup while the property `flag` is on. */
function optionalMarkup(typeNames: string[], flag: string, names: string[], isOnInC = false) {
  const text: PropRule = {
    check: markupCheck((props) => props[flag]),
    // While an object is being made, its labels have not yet heard that the flag is off.
    order: isOnInC ? Order.AFTER_PROPS : Order.NORMAL,
  };
  const flagRule: PropRule<GObject.Object> = {
    fallback: isOnInC ? false : undefined,
    order: (isOn) => isOn ? Order.LAST : Order.FIRST,
    write(self, isOn: boolean | undefined, node) {
      for (const name of isOn ? names : []) {
        const problem = checkMarkup(node.applied[name]);
        if (problem) throw propError(node, name, problem);
      }
      self.setProperty(flag, isOn ?? false);
    },
  };
  const props = { ...Object.fromEntries(names.map((name) => [name, text])), [flag]: flagRule };
  defineTraits(typeNames, { props });
}

function alwaysMarkup(typeNames: string[], names: string[]) {
  const props = Object.fromEntries(names.map((name) => [name, { check: markupCheck(() => true) }]));
  defineTraits(typeNames, { props });
}

optionalMarkup(["GtkLabel", "GtkExpander"], "useMarkup", ["label"]);
optionalMarkup(["GtkMessageDialog"], "useMarkup", ["text"]);
optionalMarkup(["GtkMessageDialog"], "secondaryUseMarkup", ["secondaryText"]);
optionalMarkup(["AdwAlertDialog", "AdwMessageDialog"], "headingUseMarkup", ["heading"]);
optionalMarkup(["AdwAlertDialog", "AdwMessageDialog"], "bodyUseMarkup", ["body"]);
optionalMarkup(["AdwPreferencesRow"], "useMarkup", ["title", "subtitle"], true);
optionalMarkup(["AdwBanner", "AdwToast"], "useMarkup", ["title"], true);

alwaysMarkup(["GtkWidget"], ["tooltipMarkup"]);
alwaysMarkup(["GtkEntry"], ["primaryIconTooltipMarkup", "secondaryIconTooltipMarkup"]);
alwaysMarkup(["GtkInscription"], ["markup"]);
alwaysMarkup(["AdwStatusPage", "AdwPreferencesPage"], ["description"]);
alwaysMarkup(["AdwPreferencesGroup"], ["title", "description"]);
alwaysMarkup(["AdwAboutDialog", "AdwAboutWindow"], ["comments", "copyright", "license"]);
alwaysMarkup(["AdwToggle"], ["tooltip"]);
alwaysMarkup(["AdwSplitButton"], ["dropdownTooltip"]);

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
