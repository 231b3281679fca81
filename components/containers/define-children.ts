/** `defineChildren`, by which an app gives a container the rows that Mullion's own have. */

import { mismatch, reportError, suggestion, valueError } from "../../ffi/base/errors.ts";
import { camelCase } from "../../ffi/base/names.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { classes } from "../../ffi/object/class-source.ts";
import { definitionOfTypeName, TypeDefinition, typeNamed } from "../../ffi/object/registry.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { forgetKindsOf, isContainerSlotId } from "../../reconciler/elements/catalogue.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import type { React } from "../../reconciler/react/load.ts";
import { elementName } from "./slots.ts";

/** One way in which a container holds child widgets. */
export interface ChildPlace<Parent> {
  /** Adds a child after the others. */
  add(parent: Parent, child: Gtk.Widget): unknown;
  /** Takes a child out, so that it has no parent. */
  remove(parent: Parent, child: Gtk.Widget): unknown;
  /**
   * Puts a child right after `previous`, or first if that is null. Without it, the children after a
   * change are removed and added again.
   */
  move?(parent: Parent, child: Gtk.Widget, previous: Gtk.Widget | null): unknown;
}

/** The places of a container: for its ordinary children, and for each id of `x.ContainerSlot`. */
export interface ChildPlaces<Parent> {
  /** A string names the property that holds the one child. */
  children?: ChildPlace<Parent> | string;
  [id: `${"add" | "pack" | "append" | "prepend"}${string}`]: ChildPlace<Parent>;
}

const SUBJECT = "defineChildren():";
const STEPS = ["add", "remove", "move"];

function definitionOf(container: unknown): TypeDefinition {
  const ofClass = classes.definitionOfClass(container);
  if (ofClass) {
    const isOwn = classes.builtClass(ofClass).prototype === Object(container).prototype;
    if (isOwn && ofClass.kind !== "struct") return ofClass;
    throw new TypeError(`${SUBJECT} ${Object(container).name} is no registered class of widget.`);
  }
  // After a reload, the element of a subclass has a number.
  const ofName = definitionOfTypeName(elementName(container)?.replace(/#\d+$/, "") ?? "");
  if (ofName instanceof TypeDefinition) return ofName;
  const expected = "a class, an element, or the GType name of a class that has been imported";
  throw valueError(`${SUBJECT} the container`, mismatch(expected, container));
}

/** The tables are asked, because asking GObject would start GTK before the app has its id. */
function propertiesOf(
  { members: { properties = {}, parent, interfaces = [] } }: TypeDefinition,
): string[] {
  const bases = [...parent ? [parent] : [], ...interfaces].map(typeNamed);
  return [...Object.keys(properties).map(camelCase), ...bases.flatMap(propertiesOf)];
}

function requireProperty(definition: TypeDefinition, name: string): void {
  const names = propertiesOf(definition);
  if (names.includes(name)) return;
  throw new TypeError(
    `${SUBJECT} ${definition.name} has no property "${name}".${suggestion(name, names)}`,
  );
}

function placeOf(id: string, steps: ChildPlace<object>): Place<object, Gtk.Widget> {
  if (typeof steps !== "object" || steps === null) {
    throw valueError(`${SUBJECT} "${id}"`, mismatch("an object with add and remove", steps));
  }
  for (const step of new Set([...Object.keys(steps), "add", "remove"])) {
    if (!STEPS.includes(step)) {
      throw new TypeError(`${SUBJECT} "${id}" cannot have "${step}".${suggestion(step, STEPS)}`);
    }
    const value = Reflect.get(steps, step);
    if (typeof value === "function" || (step === "move" && value === undefined)) continue;
    throw valueError(`${SUBJECT} "${id}.${step}"`, mismatch("a function", value));
  }
  return {
    add: (parent, child) => void steps.add(parent, child),
    remove: (parent, child) => void steps.remove(parent, child),
    move: steps.move && ((parent, child, previous) => {
      try {
        steps.move!(parent, child, previous ?? null);
      } catch (error) {
        reportError(error);
      }
    }),
  };
}

/**
 * Says how a widget of another library, or of your own, takes children. Its subclasses inherit
 * that. Call it where the module is loaded, before the widget is rendered.
 */
export function defineChildren<Parent = Gtk.Widget>(
  container:
    | ((props: { ref?: React.Ref<Parent> }) => React.ReactNode)
    | { readonly prototype: Parent; readonly gtype: number }
    | string,
  places: ChildPlaces<NoInfer<Parent>>,
): void {
  const definition = definitionOf(container);
  if (typeof places !== "object" || places === null) {
    throw valueError(`${SUBJECT} the places`, mismatch("an object", places));
  }
  // Children keep one order in a place that has several ids.
  const made = new Map<unknown, Place>();
  const rows = Object.entries(places).map(([id, steps]) => {
    if (id !== "children" && !isContainerSlotId(id)) {
      throw new TypeError(
        `${SUBJECT} "${id}" must be "children", or start with add, pack, append or prepend.`,
      );
    }
    if (id === "children" && typeof steps === "string") {
      requireProperty(definition, steps);
      return [id, steps];
    }
    if (!made.has(steps)) made.set(steps, placeOf(id, steps) as Place);
    return [id, made.get(steps)];
  });
  defineTraits(definition.typeName, { places: Object.fromEntries(rows) });
  forgetKindsOf(definition.typeName);
}
