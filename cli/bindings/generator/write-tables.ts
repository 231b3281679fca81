/** Writes a namespace's run-time module: its symbol tables, one member to a line. */

import type { PropertySpec } from "../../../ffi/base/schema.ts";
import type { Callable } from "./callables.ts";
import type { GirNode } from "./gir.ts";
import type { NamespaceModel, PropertyModel, TypeModel } from "./model.ts";
import { enumMembers, identifier, literal } from "./source.ts";

function table(name: string, entries: [string, unknown][]): string[] {
  if (entries.length === 0) return [];
  const rows = entries.map(([key, value]) => `    ${literal({ [key]: value }).slice(1, -1)},`);
  return [`  ${name}: {`, ...rows, "  },"];
}

function propertySpec(
  { node, value, isNotNull, isHidden, pointsInto }: PropertyModel,
): PropertySpec {
  const type = value?.type;
  const isContainer = typeof type === "object" && "items" in type && type.items.length > 0;
  // Our own one, `Gtk.DropTarget.value`, was released as a `GObject.Value`.
  const isPlainValue = type === "value" && node.isForeign;
  return {
    since: node.attributes.version,
    type: isContainer || isPlainValue ? type : undefined,
    notNull: isNotNull || undefined,
    hidden: isHidden || undefined,
    pointsInto,
  };
}

function writeType(
  { node, kind, facts, statics, methods, virtuals, properties, signals }: TypeModel,
): string {
  const { fields = {}, ...rest } = facts, head = literal(rest).slice(1, -1);
  const specs = (callables: Callable[]) =>
    callables.map(({ name, spec }): [string, unknown] => [name, spec]);
  const typeName = node.attributes["glib:type-name"] ?? "";
  return [
    `export const ${node.name} = ns.type("${kind}", "${node.name}", "${typeName}", () => ({`,
    ...head ? [`  ${head},`] : [],
    ...table("fields", Object.entries(fields)),
    ...table("statics", specs(statics)),
    ...table("methods", specs(methods)),
    ...table("virtuals", virtuals.map(({ name, spec }) => [name, spec])),
    ...table("properties", properties.map((each) => [each.node.name, propertySpec(each)])),
    ...table("signals", signals.map(({ node, spec }) => [node.name, spec])),
    "}));",
  ].join("\n");
}

function writeEnum(node: GirNode): string {
  const kind = node.tag === "bitfield" ? "flags" : "enum";
  const names = ["type-name", "get-type", "error-domain"]
    .map((attribute) => node.attributes[`glib:${attribute}`] ?? "");
  const values = literal(Object.fromEntries(enumMembers(node)));
  return `export const ${node.name} = ns.enum("${kind}", "${node.name}", ${
    literal(names)
  }, ${values});`;
}

/** The statements of the module, which expect a `Namespace` called `ns`. */
export function writeTables(namespace: NamespaceModel): string {
  return [
    ...namespace.constants.map(([key, value]) => `export const ${key} = ${literal(value)};`),
    ...namespace.enums.map(writeEnum),
    ...namespace.callbacks.map(([key, spec]) => `ns.callback("${key}", () => (${literal(spec)}));`),
    ...namespace.types.map(writeType),
    ...namespace.functions.map(({ name, spec }) =>
      `export const ${identifier(name)} = ns.function("${name}", () => (${literal(spec)}));`
    ),
  ].join("\n");
}
