/** The elements of GIR files, and what they declare by name. */

import { XmlElement } from "@rgrove/parse-xml";
import type { LibraryName } from "../../../ffi/base/schema.ts";

/** A namespace that gets bindings. */
export interface NamespaceConfig {
  readonly name: string;
  readonly version: string;
  readonly library: LibraryName;
  /** Where its reference is, if the pages there have gi-docgen's names. */
  readonly docs?: string;
}

const GTK_DOCS = "https://docs.gtk.org";

/** In the order of their dependencies. */
export const NAMESPACES: readonly NamespaceConfig[] = [
  { name: "GLib", version: "2.0", library: "glib", docs: `${GTK_DOCS}/glib` },
  { name: "GObject", version: "2.0", library: "gobject", docs: `${GTK_DOCS}/gobject` },
  { name: "Gio", version: "2.0", library: "gio", docs: `${GTK_DOCS}/gio` },
  { name: "cairo", version: "1.0", library: "cairo" },
  { name: "Graphene", version: "1.0", library: "graphene" },
  { name: "Pango", version: "1.0", library: "pango", docs: `${GTK_DOCS}/Pango` },
  { name: "PangoCairo", version: "1.0", library: "pangocairo", docs: `${GTK_DOCS}/PangoCairo` },
  { name: "GdkPixbuf", version: "2.0", library: "gdkpixbuf", docs: `${GTK_DOCS}/gdk-pixbuf` },
  { name: "Gdk", version: "4.0", library: "gtk", docs: `${GTK_DOCS}/gdk4` },
  { name: "Gsk", version: "4.0", library: "gtk", docs: `${GTK_DOCS}/gsk4` },
  { name: "Gtk", version: "4.0", library: "gtk", docs: `${GTK_DOCS}/gtk4` },
  {
    name: "Adw",
    version: "1",
    library: "adw",
    docs: "https://gnome.pages.gitlab.gnome.org/libadwaita/doc/1.7",
  },
];

const MEMBER_SEPARATORS = new Map([
  ["property", ":"],
  ["glib:signal", "::"],
  ["field", "."],
  ["virtual-method", ".vfunc_"],
]);

/** What an app's corrections say of a function or of one of its values, and GIR has no word for. */
export interface Statement {
  /** The function treats memory as its annotations say, whatever its name suggests. */
  harmless?: boolean;
  /** The name of the parameter that the value points into. */
  pointsInto?: string;
  effect?: "ends" | "retains" | "releases";
  /** Whether `new` can make the class, and the properties that it then needs. */
  writable?: boolean;
  constructible?: boolean;
  required?: string[];
}

/** An element of a GIR file. */
export class GirNode {
  readonly tag: string;
  readonly attributes: Record<string, string | undefined>;
  readonly children: GirNode[];
  /** The words of a `<doc>`, on one line. */
  readonly text: string;
  /** Where it starts in its file's text. */
  readonly offset: number;
  stated: Statement = {};

  constructor(element: XmlElement, readonly namespace: NamespaceConfig, readonly parent?: GirNode) {
    this.tag = element.name;
    this.attributes = element.attributes;
    this.offset = element.start;
    this.text = this.tag === "doc" ? element.text.replace(/\s+/g, " ") : "";
    this.children = element.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => new GirNode(child, namespace, this));
  }

  get name(): string {
    return this.attributes.name ?? "";
  }

  /** Such as "Gtk.Label". */
  get qualifiedName(): string {
    return this.qualify(this.name);
  }

  /** Whether it belongs to a library that Mullion has no bindings of its own for. */
  get isForeign(): boolean {
    return !NAMESPACES.includes(this.namespace);
  }

  /** What a report, or a correction, calls it. */
  get title(): string {
    const separator = MEMBER_SEPARATORS.get(this.tag);
    if (separator) return `${this.parent!.name}${separator}${this.name}`;
    return this.attributes["c:identifier"] ?? this.name;
  }

  get isIntrospectable(): boolean {
    return this.attributes.introspectable !== "0";
  }

  /** Whether a boolean attribute is set. */
  is(attribute: string): boolean {
    return this.attributes[attribute] === "1";
  }

  all(...tags: string[]): GirNode[] {
    return this.children.filter((child) => tags.includes(child.tag));
  }

  first(...tags: string[]): GirNode | undefined {
    return this.children.find((child) => tags.includes(child.tag));
  }

  /** Takes it out of its parent. */
  remove(): void {
    this.parent!.children.splice(this.parent!.children.indexOf(this), 1);
  }

  /** A name that this element mentions, with its namespace. */
  qualify(name: string): string {
    return name.includes(".") ? name : `${this.namespace.name}.${name}`;
  }
}

/** The elements that declare a type. */
export const TYPE_TAGS: readonly string[] = [
  "alias",
  "bitfield",
  "callback",
  "class",
  "enumeration",
  "interface",
  "record",
  "union",
];

/** All the namespaces. */
export class Repository {
  /** The `<namespace>` elements, each after those that it includes. */
  readonly roots: GirNode[];
  readonly #types = new Map<string, GirNode>();

  constructor(roots: GirNode[]) {
    this.roots = roots;
    for (const node of this.roots.flatMap((root) => root.all(...TYPE_TAGS))) {
      this.#types.set(node.qualifiedName, node);
    }
  }

  find(qualifiedName: string): GirNode | undefined {
    return this.#types.get(qualifiedName);
  }

  /** What a class or an interface directly extends, implements or requires. */
  bases(node: GirNode): GirNode[] {
    const names = node.all("implements", "prerequisite").map(({ name }) => name);
    if (node.attributes.parent) names.unshift(node.attributes.parent);
    const bases = names.flatMap((name) => this.find(node.qualify(name)) ?? []);
    if (node.tag === "interface" && bases.length === 0) return [this.find("GObject.Object")!];
    return bases.filter((base) =>
      !bases.some((other) => other !== base && this.lineage(other).includes(base))
    );
  }

  readonly #lineages = new Map<GirNode, GirNode[]>();

  /** A type, and everything that it inherits from. */
  lineage(node: GirNode): GirNode[] {
    if (!this.#lineages.has(node)) {
      const inherited = this.bases(node).flatMap((base) => this.lineage(base));
      this.#lineages.set(node, [...new Set([node, ...inherited])]);
    }
    return this.#lineages.get(node)!;
  }

  /** Whether a type is, or inherits from, the one with this name. */
  isA(node: GirNode | undefined, qualifiedName: string): boolean {
    return !!node && this.lineage(node).some((base) => base.qualifiedName === qualifiedName);
  }
}
