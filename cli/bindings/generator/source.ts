/** The small pieces of JavaScript and TypeScript source that every writer needs. */

import type { GirNode } from "./gir.ts";

const RESERVED_WORDS = new Set(
  ("arguments break case catch class const continue default delete do else enum eval export " +
    "extends for function if import in interface let new null package private protected public " +
    "return static super switch throw true try typeof var void while with yield await debugger " +
    // `ns` is taken in each module of tables.
    "false finally implements instanceof ns").split(" "),
);

/** A name that can be declared. */
export function identifier(name: string): string {
  if (/^\d/.test(name)) return `_${name}`;
  return RESERVED_WORDS.has(name) ? `${name}_` : name;
}

/** A name as the key of an object or an interface. */
export function key(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name);
}

/** A value as compact source. Undefined entries are left out. */
export function literal(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `{${entries.map(([name, entry]) => `${key(name)}:${literal(entry)}`)}}`;
}

/** The file name, without an extension, of a namespace's module. */
export function moduleName(namespace: string): string {
  return namespace.toLowerCase();
}

/** The names and values of an enumeration's members. */
export function enumMembers(node: GirNode): [string, number][] {
  const members = node.all("member").map(({ name, attributes }): [string, number] => {
    const value = Number(attributes.value), upper = name.toUpperCase().replaceAll("-", "_");
    return [
      /^\d+$/.test(upper) ? `_${upper}` : upper,
      node.tag === "bitfield" ? value >>> 0 : value,
    ];
  });
  return [...new Map(members)];
}

const PAGE_KINDS: Readonly<Record<string, string>> = {
  class: "class",
  interface: "iface",
  record: "struct",
  union: "union",
  enumeration: "enum",
  bitfield: "flags",
  constructor: "ctor",
  method: "method",
  function: "func",
  property: "property",
  "glib:signal": "signal",
};

/** A doc comment that links to upstream's page for `node`, and gives its version and status. */
export function docComment(node: GirNode, indent = "", summary = ""): string[] {
  const { docs } = node.namespace, { version, "glib:error-domain": domain } = node.attributes;
  const isMember = node.parent!.tag !== "namespace";
  const kind = domain
    ? "error"
    : isMember && node.tag === "function"
    ? "type_func"
    : PAGE_KINDS[node.tag];
  const page = isMember ? `${node.parent!.name}.${node.name}` : node.name;
  const tags = [
    summary,
    docs && `@see ${docs}/${kind}.${page}.html`,
    version && `@since ${version}`,
    node.is("deprecated") && "@deprecated",
  ].filter(Boolean);
  return tags.length > 0 ? [`${indent}/** ${tags.join(" ")} */`] : [];
}

/** The text of a file. */
export function lines(...parts: string[]): string {
  return `${parts.join("\n")}\n`;
}

/** Those of `namespaces` whose types `source` names. */
export function namedIn(source: string, namespaces: readonly string[]): string[] {
  return namespaces.filter((name) => new RegExp(`(?<![\\w./])${name}\\.\\w`).test(source));
}
