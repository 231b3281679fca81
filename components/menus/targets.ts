/** The names of actions, and plain values as their parameters. */

import { describe, mismatch } from "../../ffi/base/errors.ts";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { type Check, checkAs } from "../../reconciler/props/checks.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { variantFor } from "../hooks/variants.ts";
import { declaredAs } from "./registry.ts";

/** A parameter or a state: a plain value such as `unpack` gives, or a `GLib.Variant`. */
export type ActionValue = string | number | bigint | boolean | object;

const TYPE_WORDS: Record<string, string> = {
  b: "a boolean",
  s: "a string",
  d: "a number",
  as: "an array of strings",
  ...Object.fromEntries([..."nix"].map((type) => [type, "an integer"])),
  ...Object.fromEntries([..."yqut"].map((type) => [type, "an integer that is not negative"])),
};

/** "app" and "open", of "app.open". */
export function splitName(name: string): [prefix: string, rest: string] {
  const dot = name.indexOf(".");
  return [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
}

export const checkActionName: Check = (name) => {
  const isPart = (part: string) => Gio.Action.nameIsValid(part.replaceAll("_", "-"));
  if (!checkAs("utf8")(name) && splitName(name as string).every(isPart)) return undefined;
  return mismatch(
    'a prefix, a dot and a name, in letters, digits and "-": "app.open" for the application, ' +
      '"win.save" for the window, or another prefix for the nearest widget',
    name,
  );
};

/** The variant for a value, of this type if one is given, or undefined if it does not fit. */
export function fitted(value: unknown, type?: string): GLib.Variant | undefined {
  if (value instanceof GLib.Variant && type !== "v") {
    return type === undefined || value.getTypeString() === type ? value : undefined;
  }
  try {
    return variantFor(value, type);
  } catch {
    return undefined;
  }
}

export const checkActionValue: Check = (value) =>
  fitted(value)
    ? undefined
    : mismatch("a string, a number, a boolean, an array, a plain object or a GLib.Variant", value);

const kindOf = ({ applied }: Node) =>
  `${applied.parameterType} ${applied.accels} ${applied.enabled}`;

/** The `x.Action` that a name means to a widget. One that is in no window yet gets a guess. */
export function findAction(name: string, from: Gtk.Widget | null, asker: Node): Node | undefined {
  const actions = declaredAs(name).filter(({ node }) => node.tree === asker.tree);
  // Each row of a list may have one, and they are all alike.
  const kinds = new Set(actions.map(({ node }) => kindOf(node)));
  if (kinds.size < 2) return actions[0]?.node;
  const byScope = new Map(actions.map((action) => [action.scope(), action.node]));
  for (let at = from; at; at = at.getParent()) if (byScope.has(at)) return byScope.get(at);
  return actions[0].node;
}

/** An action that the app has made itself, where one can be looked up. */
function findOwnAction(name: string, from: Gtk.Widget | null, asker: Node): Gio.Action | null {
  const [prefix, rest] = splitName(name);
  const map = prefix === "app" ? asker.tree.top.object : prefix === "win" && from?.getRoot();
  return isA(map, "GActionMap") ? (map as Gio.ActionMap).lookupAction(rest) : null;
}

/** The type of an action's parameter: null if it takes none, and undefined if that is unknown. */
function parameterTypeOf(name: string, from: Gtk.Widget | null, asker: Node) {
  const node = findAction(name, from, asker);
  if (node) return node.applied.parameterType as string | undefined ?? null;
  const own = findOwnAction(name, from, asker);
  return own ? own.getParameterType()?.dupString() ?? null : undefined;
}

/** The prop `prop` of a node as the parameter of an action. It throws if that does not fit. */
export function targetFor(
  node: Node,
  prop: string,
  name: string,
  from: Gtk.Widget | null,
): GLib.Variant | null {
  const value = node.applied[prop];
  const type = parameterTypeOf(name, from, node);
  if (value == null && !type) return null;
  if (type === null) {
    const cure = "Leave it out, or give the action a parameterType";
    throw propError(node, prop, `is ${describe(value)}, but "${name}" takes none. ${cure}`);
  }
  const target = value == null ? undefined : fitted(value, type);
  if (target) return target;
  const expected = `${
    TYPE_WORDS[type!] ?? "a value"
  }, as "${name}" has the parameterType "${type}"`;
  throw propError(node, prop, mismatch(expected, value));
}
