/** Makes a subclass of everything that allows one, with no more overrides than it must have. */

import { onUncaughtError } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gdk from "@mullion/ui/gdk";
import * as GdkPixbuf from "@mullion/ui/gdkpixbuf";
import * as Gio from "@mullion/ui/gio";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import * as Pango from "@mullion/ui/pango";
import { classes } from "../../ffi/object/class-source.ts";
import { giveBack } from "../../ffi/object/instance.ts";
import { typeNamed } from "../../ffi/object/registry.ts";
import { virtualRuleOf } from "../../ffi/subclass/rules.ts";

const withRequired = (type) => [
  type,
  ...(type.members.requires ?? []).map(typeNamed).flatMap(withRequired),
];

function instanceOf(exported, type) {
  const all = withRequired(type);
  const base = all.find(({ kind, name }) => kind === "class" && name !== "GObject.Object");
  class Probe extends (base ? classes.builtClass(base) : GObject.Object) {}
  for (const { name, members } of all) {
    for (const virtual in members.virtuals) {
      if (!virtualRuleOf(`${name}.${virtual}`).isRequired) continue;
      Probe.prototype[virtual] = () => {
        throw new Error("on purpose");
      };
    }
  }
  const options = { implements: type.kind === "interface" ? [exported] : [] };
  return new (GObject.registerClass(Probe, options))();
}

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
  }
}

onUncaughtError(() => {});
let count = 0;
for (const exported of [Adw, Gdk, GdkPixbuf, Gio, GObject, Gtk, Pango].flatMap(Object.values)) {
  const type = classes.definitionOfClass(exported);
  if (!type || type.kind === "struct") continue;
  console.log(type.name);
  const instance = attempt(() => instanceOf(exported, type));
  if (!instance) continue;
  count++;
  for (const [name, { parameters, finish }] of Object.entries(type.members.methods ?? {})) {
    const inputs = parameters.slice(1).filter(({ role, direction }) =>
      !role && direction !== "out"
    );
    if (finish || !type.members.extensible) continue;
    attempt(() => instance[name](...inputs.map(({ nullable }) => nullable ? null : 0)));
  }
  instance.destroy?.();
  giveBack(instance);
}
console.log(`made ${count}`);
Deno.exit();
