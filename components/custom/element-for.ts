/** Makes elements of an app's own classes. */

import { mismatch, valueError } from "../../ffi/base/errors.ts";
import { isInheritedVirtual, registeredAs } from "../../ffi/classes/subclasses.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import { moveSibling } from "../../ffi/gtk/siblings.ts";
import { classes } from "../../ffi/object/class-source.ts";
import { runtimeType } from "../../ffi/object/gtype.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineObjectElement } from "../../reconciler/elements/catalogue.ts";
import { defineTraits, traitsOf } from "../../reconciler/elements/traits.ts";
import { host } from "../elements/host.ts";
import type { ElementOfClass, ObjectClass } from "./types.ts";

/** A plain widget has no method that adds a child: it is simply their parent. */
const PARENTED: Place<Gtk.Widget, Gtk.Widget> = {
  add(parent, child) {
    // GTK warns of a child that nothing gives a size.
    if (isInheritedVirtual(parent.vfuncSizeAllocate)) parent.layoutManager ??= new Gtk.BinLayout();
    child.setParent(parent);
  },
  remove: (_parent, child) => child.unparent(),
  move: moveSibling,
};

const elements = new WeakMap<object, string>();
const nameCounts = new Map<string, number>();

/** A class that a reload has made anew gets a new element, so that React makes new instances. */
function uniqueName(name: string): string {
  const count = (nameCounts.get(name) ?? 0) + 1;
  nameCounts.set(name, count);
  return count === 1 ? name : `${name}#${count}`;
}

/** Makes `name` the element of the registered class that `load` gives when it is first rendered. */
export function defineElement(name: string, load: () => object): void {
  defineObjectElement(name, () => {
    const target = load();
    const type = runtimeType(classes.definitionOfClass(target)!.gtype);
    const takesChildren = type.lineage()
      .some(({ name }) => traitsOf(name).some(({ places }) => places?.children !== undefined));
    if (registeredAs(target)!.nativeType.name === "GtkWidget" && !takesChildren) {
      defineTraits(type.name, { places: { children: PARENTED as Place } });
    }
    return type;
  });
}

function newElement(target: ObjectClass): string {
  const definition = classes.definitionOfClass(target);
  if (definition?.kind !== "class") {
    throw valueError("elementFor(): the class", mismatch("a subclass of GObject.Object", target));
  }
  if (registeredAs(target)) {
    const name = uniqueName(definition.typeName);
    defineElement(name, () => target);
    return name;
  }
  if (classes.builtClass(definition).prototype === target.prototype) return definition.typeName;
  throw new TypeError(
    `elementFor(): ${target.name} is not registered. ` +
      `Call GObject.registerClass(${target.name}) first.`,
  );
}

/**
 * The element of a class that `GObject.registerClass` has registered. Its properties are props, its
 * signals are handlers, and its ref gets the instance.
 */
export function elementFor<Class extends ObjectClass>(subclass: Class): ElementOfClass<Class> {
  if (!elements.has(subclass)) elements.set(subclass, newElement(subclass));
  return host(elements.get(subclass)!);
}
