/** Asks the running GTK for what GIR files lack: a property's range, and its value in a new widget. */

import "../../../components/families.ts";
import { createPrivate } from "../../../ffi/classes/construct.ts";
import { findProperty } from "../../../ffi/classes/properties.ts";
import { definitionOfTypeName } from "../../../ffi/object/registry.ts";
import { kindNamed } from "../../../reconciler/elements/catalogue.ts";
import { nickOf } from "../../../reconciler/props/nicks.ts";
import { type Measurement, rounded } from "./write-props.ts";

/** These follow the day, the program's name or the class. */
const VARYING = /^GtkCalendar (day|month|year)$|^GtkAboutDialog title$| cssName$/;

const instances = new Map<string, object>();

function startingValue(element: string, name: string): unknown {
  const kind = kindNamed(element);
  const property = findProperty(kind.type, name)!;
  const fallback = kind.rowOf("props", name)?.fallback;
  if (fallback !== undefined) return fallback;
  if (!property.isReadable || kind.required) return property.declaredDefault;
  if (!instances.has(element)) instances.set(element, createPrivate(kind.type, [], []));
  return property.get(instances.get(element)!);
}

function written(value: unknown, typeName: string): string | undefined {
  const definition = definitionOfTypeName(typeName);
  if (definition?.kind === "enum" || definition?.kind === "flags") {
    const members = Object.entries(definition.values);
    const same = members.find(([, each]) => each === value);
    const parts = members.filter(([, bits]) => bits > 0 && (bits & value as number) === bits);
    return JSON.stringify(same ? nickOf(same[0]) : parts.map(([name]) => nickOf(name)));
  }
  if (typeof value === "number") return String(rounded(value));
  return typeof value === "string" || typeof value === "boolean"
    ? JSON.stringify(value)
    : undefined;
}

/** What is known of a writable property of an element. */
export function measure(element: string, name: string): Measurement {
  const property = findProperty(kindNamed(element).type, name);
  if (!property) {
    throw new Error(`The installed ${element} has no "${name}", and its GIR file has.`);
  }
  const isPlain = !property.isPointer || property.valueType.name === "gchararray";
  const hasDefault = isPlain && !VARYING.test(`${element} ${name}`);
  return {
    range: property.range,
    start: hasDefault ? written(startingValue(element, name), property.valueType.name) : undefined,
  };
}
