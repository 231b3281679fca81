/** `x.Shortcut`, and the keyboard shortcuts that menus share with it. */

import { immediateResult, mismatch } from "../../ffi/base/errors.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import {
  type Check,
  checkAs,
  checkFunction,
  checkOneOrMore,
} from "../../reconciler/props/checks.ts";
import { isSameValue } from "../../reconciler/props/writing.ts";
import { discretely } from "../../reconciler/react/priority.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { host } from "../elements/host.ts";
import { isInHiddenPage } from "../pages/hidden.ts";
import { widgetOf } from "./home.ts";

export const checkTriggers: Check = checkOneOrMore((value) =>
  !checkAs("utf8")(value) && Gtk.ShortcutTrigger.parseString(value as string)
    ? undefined
    : mismatch('a shortcut such as "<Control>s", or an array of them', value)
);

/** Calls a data node's `onActivate`. Only `false` lets the key go on to other handlers. */
export function activate({ applied }: Node): boolean {
  const handler = applied.onActivate as (() => unknown) | undefined;
  return handler !== undefined && immediateResult(discretely(handler, [])) !== false;
}

/** The shortcuts of some nodes, in one controller. */
export class Shortcuts {
  #sources: unknown[] = [];
  #shortcuts: Gtk.Shortcut[] = [];

  /** They work only while `home`, the node of their widget or controller, is in no hidden page. */
  constructor(
    readonly controller: Gtk.ShortcutController,
    readonly home: Node,
    readonly run = activate,
  ) {}

  /** Makes the triggers in the prop `name` of each node activate it. */
  show(nodes: readonly Node[], name: string): void {
    const pairs = nodes.flatMap((node) =>
      [node.applied[name] as string[] ?? []].flat().map((trigger) => ({ trigger, node }))
    );
    const sources = pairs.flatMap(({ trigger, node }) => [trigger, node]);
    if (isSameValue(sources, this.#sources)) return;
    this.#sources = sources;
    for (const shortcut of this.#shortcuts) this.controller.removeShortcut(shortcut);
    this.#shortcuts = pairs.map(({ trigger, node }) =>
      Gtk.Shortcut.new(
        Gtk.ShortcutTrigger.parseString(trigger),
        actionOf(node, this.home, this.run),
      )
    );
    for (const shortcut of this.#shortcuts) this.controller.addShortcut(shortcut);
  }
}

function isWithinReach(home: Node): boolean {
  const widget = widgetOf(home.object);
  return widget === null || !isInHiddenPage(widget);
}

// Apart, so that the callback, which C holds, captures no widget.
function actionOf(node: Node, home: Node, run: (node: Node) => boolean): Gtk.ShortcutAction {
  return Gtk.CallbackAction.new(() => isWithinReach(home) && run(node));
}

defineVirtualElement("x.Shortcut", {
  role: "data",
  parents: "a <GtkShortcutController>",
  required: ["trigger"],
  props: { trigger: checkTriggers, onActivate: checkFunction, disabled: checkAs("boolean") },
});

const shortcutsOf = new WeakMap<Gtk.ShortcutController, Shortcuts>();

const shortcuts: Place<Gtk.ShortcutController> = {
  settle(controller, entries, owner) {
    if (!shortcutsOf.has(controller)) shortcutsOf.set(controller, new Shortcuts(controller, owner));
    shortcutsOf.get(controller)!.show(entries.filter((node) => !node.applied.disabled), "trigger");
  },
};

defineTraits("GtkShortcutController", { places: { "x.Shortcut": shortcuts } });

/** A keyboard shortcut, inside a `GtkShortcutController`. */
export const Shortcut: (props: {
  /** Such as "<Control>s". */
  trigger: string | readonly string[];
  /** Returning false passes the key on. */
  onActivate?: () => unknown;
  disabled?: boolean;
}) => React.ReactNode = host("x.Shortcut");
