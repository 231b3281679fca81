/** `x.Action`: a named action of the application, a window or a widget. */

import { mismatch } from "../../ffi/base/errors.ts";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { insertActions } from "../../ffi/gtk/action-groups.ts";
import { isA } from "../../ffi/object/instance.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { type Check, checkAs, checkFunction } from "../../reconciler/props/checks.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { propError } from "../../reconciler/props/writing.ts";
import { discretely } from "../../reconciler/react/priority.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { host } from "../elements/host.ts";
import { fromVariant } from "../hooks/variants.ts";
import { stageFor } from "../windows/floating.ts";
import { Accelerators } from "./accelerators.ts";
import { type Attachment, attachments } from "./attachments.ts";
import { followHome, hasWidget, rowAround, widgetOf, windowsOf } from "./home.ts";
import { declare, type Declared, declaredAs, retract, schedule } from "./registry.ts";
import { checkTriggers } from "./shortcuts.ts";
import {
  type ActionValue,
  checkActionName,
  checkActionValue,
  fitted,
  splitName,
} from "./targets.ts";

const checkName: Check = (name) =>
  checkActionName(name) ??
    (Gio.Action.nameIsValid(name as string)
      ? undefined
      : mismatch('a name with "-" for "_"', name));

const checkType: Check = (type) =>
  !checkAs("utf8")(type) && GLib.VariantType.stringIsValid(type as string) &&
    !/[*?r]/.test(type as string)
    ? undefined
    : mismatch('a GVariant type, such as "s", "b", "i", "d", "as" or "(si)"', type);

const place = attachments((node, owner) => new MountedAction(node, owner));

defineVirtualElement("x.Action", {
  role: "data",
  placeIn: () => place,
  required: ["name"],
  props: {
    name: checkName,
    parameterType: checkType,
    state: checkActionValue,
    enabled: checkAs("boolean"),
    accels: checkTriggers,
    onActivate: checkFunction,
  },
});

/** The groups that have been put in each widget, by prefix. */
const groups = new WeakMap<object, Map<string, Gio.SimpleActionGroup>>();

function mapOf(scope: object, prefix: string): Gio.ActionMap {
  if (prefix === "app" || (prefix === "win" && isA(scope, "GActionMap"))) {
    return scope as Gio.ActionMap;
  }
  if (!groups.has(scope)) groups.set(scope, new Map());
  const byPrefix = groups.get(scope)!;
  if (!byPrefix.has(prefix)) {
    byPrefix.set(prefix, new Gio.SimpleActionGroup());
    insertActions(scope as Gtk.Widget, prefix, byPrefix.get(prefix)!);
  }
  return byPrefix.get(prefix)!;
}

interface Installed {
  readonly action: Gio.SimpleAction;
  readonly scope: object;
  /** What a `GAction` cannot change: its name and its types. */
  readonly shape: string;
  remove(): void;
}

class MountedAction implements Declared, Attachment {
  readonly #accelerators: Accelerators;
  #name: string | undefined;
  /** What those that name it have last heard. */
  #announced: string | undefined;
  /** The object whose widget it belongs to. */
  #home: object | undefined;
  #stops: (() => void)[] = [];
  #installed: Installed | undefined;

  constructor(readonly node: Node, readonly owner: Node) {
    this.#accelerators = new Accelerators(owner, () => {
      this.#installed?.action.activate(null);
      return this.#installed !== undefined;
    });
  }

  update(): void {
    const { name, parameterType, accels } = this.node.applied;
    if (name !== this.#name) this.#rename(name as string);
    const news = `${name} ${parameterType} ${accels}`;
    if (news === this.#announced) return schedule(this);
    this.#announced = news;
    declare(this, name as string);
  }

  #rename(name: string): void {
    this.dispose();
    this.#name = name;
    const { top } = this.node.tree;
    const isGlobal = splitName(name)[0] === "app";
    this.#home = isGlobal ? top.object! : stageFor(this.node, this.owner) ?? this.owner.object!;
    this.#stops = [followHome(this.node, this.#home, () => schedule(this))];
  }

  scope(): object | null {
    const [prefix] = splitName(this.#name!);
    if (prefix === "app") return this.#home!;
    const widget = widgetOf(this.#home);
    return prefix === "win" ? widget?.getRoot() ?? null : rowAround(widget) ?? widget;
  }

  get #state(): GLib.Variant | null {
    const { state, parameterType } = this.node.applied;
    return state == null
      ? null
      : fitted(state, parameterType as string ?? undefined) ?? fitted(state)!;
  }

  get #shape(): string {
    return `${this.#name} ${this.node.applied.parameterType} ${this.#state?.getTypeString()}`;
  }

  withdraw(): void {
    if (this.#installed?.scope !== this.scope() || this.#installed.shape !== this.#shape) {
      this.#remove();
    }
  }

  install(): void {
    const { node } = this;
    const { parameterType, enabled, accels } = node.applied;
    if (splitName(this.#name!)[0] !== "app" && !hasWidget(this.#home)) {
      const cure = 'Put it inside one, or use the prefix "app"';
      throw propError(node, "name", `is "${this.#name}", which needs a widget. ${cure}`);
    }
    const scope = this.scope();
    if (!scope) return;
    const { action } = this.#installed ??= this.#add(scope);
    const state = this.#state;
    action.setEnabled(enabled !== false);
    if (state) action.setState(state);
    // Every row has the same keys, so they go to the one that has the focus.
    const row = rowAround(widgetOf(this.owner.object));
    this.#accelerators.show(parameterType == null ? [node] : []);
    this.#accelerators.moveTo(row ? [row] : windowsOf(this.#home));
    if (parameterType != null && accels != null) {
      const cure = 'Put them on an <x.MenuItem> that has a "target"';
      throw propError(node, "accels", `cannot give the action its parameter. ${cure}`);
    }
  }

  #add(scope: object): Installed {
    const [prefix, name] = splitName(this.#name!);
    const map = mapOf(scope, prefix);
    if (map.lookupAction(name)) {
      const taken = (map as object as Gio.ActionGroup).listActions().sort();
      const names = taken.map((each) => `"${prefix}.${each}"`).join(", ");
      const cure = `Choose one other than ${names}, or another prefix for the nearest widget`;
      throw propError(this.node, "name", `repeats "${this.#name}". ${cure}`);
    }
    const type = this.node.applied.parameterType as string | undefined;
    const parameterType = type == null ? null : GLib.VariantType.new(type);
    const action = new Gio.SimpleAction({ name, parameterType, state: this.#state });
    const onRequest = (_action: unknown, value: GLib.Variant | null) => this.#activate(value);
    const stops = ["activate", "change-state"]
      .map((signal) => listen(this.node, action, signal, onRequest));
    map.addAction(action);
    const remove = () => {
      for (const stop of stops) stop();
      if (map.lookupAction(name) === action) map.removeAction(name);
    };
    return { action, scope, shape: this.#shape, remove };
  }

  #activate(value: GLib.Variant | null): unknown {
    const { onActivate, enabled } = this.node.applied;
    if (!onActivate || enabled === false) return;
    const state = this.#state?.unpack();
    const toggled = typeof state === "boolean" ? !state : undefined;
    return discretely(onActivate as (value: unknown) => unknown, [
      value ? fromVariant(value) : toggled,
    ]);
  }

  #remove(): void {
    this.#accelerators.moveTo([]);
    if (!this.#installed) return;
    const { scope, remove } = this.#installed;
    this.#installed = undefined;
    remove();
    // One that was refused for repeating the name can have it now.
    for (const other of declaredAs(this.#name!)) {
      if (other instanceof MountedAction && other !== this && !other.#installed) {
        if (other.scope() === scope) schedule(other);
      }
    }
  }

  dispose(): void {
    this.#stops.splice(0).forEach((stop) => stop());
    this.#remove();
    if (this.#name !== undefined) retract(this, this.#name);
    this.#name = this.#announced = undefined;
  }
}

/** What `onActivate` gets for a `parameterType`. */
type ParameterOf<Type extends string> = Type extends "s" | "o" | "g" ? string
  : Type extends "b" ? boolean
  : Type extends "y" | "n" | "q" | "i" | "u" | "h" | "d" ? number
  : Type extends "x" | "t" ? number | bigint
  : Type extends "as" ? string[]
  : unknown;

/** A named action, which menu items, `actionName`, notifications and the desktop can activate. */
export const Action: <Type extends string = never, Value = ParameterOf<Type>>(props: {
  /** "app.open", "win.save", or another prefix for the nearest widget and what is inside it. */
  name: string;
  /** The GVariant type of its parameter, such as "s". */
  parameterType?: Type;
  /** A boolean shows as a check mark, and a value that equals a target as a radio mark. */
  state?: ActionValue;
  enabled?: boolean;
  /** Shortcuts such as "<Control>s". */
  accels?: string | readonly string[];
  /** Gets the parameter or, with none, the opposite of a boolean state. */
  onActivate?: (value: [Type] extends [never] ? boolean : Value) => unknown;
}) => React.ReactNode = host("x.Action");
