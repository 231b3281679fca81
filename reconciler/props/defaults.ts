/** Returns a property to the value that a new instance of its class has. */

import { createPrivate } from "../../ffi/classes/construct.ts";
import { findProperty, type Property } from "../../ffi/classes/properties.ts";
import { relinquish } from "../../ffi/object/instance.ts";
import type { Node } from "../tree/node.ts";

const known = new Map<Property, unknown>();

// A GParamSpec's default is often not what an instance starts with: subclasses set their own.
function readFromNewInstance({ kind, applied }: Node, property: Property): unknown {
  const { type, required = [] } = kind!;
  const properties = required.map((name) => findProperty(type, name)!);
  const instance = createPrivate(type, properties, required.map((name) => applied[name]));
  const value = property.get(instance);
  kind!.hook("destroy")?.(instance);
  relinquish(instance);
  return value;
}

function defaultOf(node: Node, property: Property): unknown {
  if (!property.isReadable) return property.declaredDefault;
  if (property.valueType.isA("GtkWidget")) return null;
  if (known.has(property)) return known.get(property);
  const value = readFromNewInstance(node, property);
  // An object, such as a buffer, belongs to one widget alone.
  if (typeof value !== "object" || value === null) known.set(property, value);
  return value;
}

export function resetProperty(node: Node, property: Property): void {
  const { kind, object } = node, { type } = kind!;
  let value = defaultOf(node, property);
  if (value === null && property.refusesNull && property.valueType.name === "gchararray") {
    value = "";
  }
  if (value !== null || !property.refusesNull) property.set(object!, value);
  // Writing `hexpand` or a tag's `weight` also turns on a flag that makes the value count.
  const flag = findProperty(type, `${property.name}Set`);
  if (flag?.isWritable) flag.set(object!, defaultOf(node, flag));
}
