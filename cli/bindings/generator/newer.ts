/** Finds what this machine's GIR files declare in Mullion's own namespaces, and its bindings lack. */

import { findDefinition, TypeDefinition } from "../../../ffi/object/registry.ts";
import * as Adw from "../../../ffi/generated/adw.js";
import * as cairo from "../../../ffi/generated/cairo.js";
import * as Gdk from "../../../ffi/generated/gdk.js";
import * as GdkPixbuf from "../../../ffi/generated/gdkpixbuf.js";
import * as Gio from "../../../ffi/generated/gio.js";
import * as GLib from "../../../ffi/generated/glib.js";
import * as GObject from "../../../ffi/generated/gobject.js";
import * as Graphene from "../../../ffi/generated/graphene.js";
import * as Gsk from "../../../ffi/generated/gsk.js";
import * as Gtk from "../../../ffi/generated/gtk.js";
import * as Pango from "../../../ffi/generated/pango.js";
import * as PangoCairo from "../../../ffi/generated/pangocairo.js";
import type { GirNode, Repository } from "./gir.ts";
import { isBefore, releaseOf } from "./gir-files.ts";
import type { NamespaceModel, TypeModel } from "./model.ts";
import { enumMembers, identifier } from "./source.ts";

const MODULES: Readonly<Record<string, object>> = {
  ...{ GLib, GObject, Gio, cairo, Graphene, Pango, PangoCairo, GdkPixbuf, Gdk, Gsk, Gtk, Adw },
};

/** What an app's module of a namespace has to declare. */
export interface Novelties {
  /** What is new as a whole. */
  readonly whole: NamespaceModel;
  /** The shipped types that have gained members, each with those alone. */
  readonly grownTypes: readonly TypeModel[];
  /** The shipped enumerations that have gained members, each with the names of those. */
  readonly grownEnums: ReadonlyMap<GirNode, string[]>;
}

/** Whether Mullion's own bindings have the type with this name, such as "Gtk.Label". */
export function isShippedType(name: string): boolean {
  const [namespace, type] = name.split(".");
  return !!findDefinition(name) || type in MODULES[namespace];
}

/** The releases that Mullion's own bindings were made from. */
const RELEASES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ["glib", "gobject", "gio"].map((name) => [name, `${GLib.MAJOR_VERSION}.${GLib.MINOR_VERSION}`]),
  ),
  pango: `${Pango.VERSION_MAJOR}.${Pango.VERSION_MINOR}`,
  gdkpixbuf: `${GdkPixbuf.PIXBUF_MAJOR}.${GdkPixbuf.PIXBUF_MINOR}`,
  gtk: `${Gtk.MAJOR_VERSION}.${Gtk.MINOR_VERSION}`,
  adw: `${Adw.MAJOR_VERSION}.${Adw.MINOR_VERSION}`,
};

/** Whether a declaration is of another library, or of a later release of one of Mullion's. */
export function isBeyondMullion(node: GirNode): boolean {
  const release = RELEASES[node.namespace.library];
  const isLater = ({ tag, attributes: { version } }: GirNode) =>
    tag !== "namespace" && !!release && !!version && isBefore(release, version);
  return node.isForeign || isLater(node) || isLater(node.parent!);
}

function gainsOf(type: TypeModel): TypeModel[] {
  const definition = findDefinition(type.node.qualifiedName);
  if (!(definition instanceof TypeDefinition)) return [];
  const shipped = definition.members;
  const lacks = (table: object = {}, name: string) => !Object.hasOwn(table, name);
  const fields = Object.entries(type.facts.fields ?? {})
    .filter(([name]) => lacks(shipped.fields, name));
  const interfaces = type.facts.interfaces?.filter((name) => !shipped.interfaces?.includes(name));
  const members = {
    statics: type.statics.filter(({ name }) => lacks(shipped.statics, name)),
    methods: type.methods.filter(({ name }) => lacks(shipped.methods, name)),
    virtuals: type.virtuals.filter(({ name }) => lacks(shipped.virtuals, name)),
    properties: type.properties.filter(({ node }) => lacks(shipped.properties, node.name)),
    signals: type.signals.filter(({ node }) => lacks(shipped.signals, node.name)),
  };
  const gains = [fields, interfaces ?? [], ...Object.values(members)];
  if (gains.every(({ length }) => length === 0)) return [];
  return [{
    ...type,
    ...members,
    facts: { ...type.facts, interfaces, fields: Object.fromEntries(fields) },
  }];
}

function isOlder({ roots }: Repository, library: string): boolean {
  const release = roots.filter(({ namespace }) => namespace.library === library).map(releaseOf)
    .find(Boolean);
  return !!release && library in RELEASES && isBefore(release, RELEASES[library]);
}

export function noveltiesOf(repository: Repository, namespace: NamespaceModel): Novelties {
  const { root, types, enums, callbacks, functions, constants } = namespace;
  if (root.isForeign) return { whole: namespace, grownTypes: [], grownEnums: new Map() };
  const module = MODULES[root.name];
  // A function that only an older file has was since withdrawn, or found to be unsafe.
  const hasGains = !isOlder(repository, root.namespace.library);
  const isNew = (name: string) => !isShippedType(root.qualify(name));
  const grownEnums = enums.filter(({ name }) => !isNew(name)).map((node): [GirNode, string[]] => [
    node,
    enumMembers(node).map(([name]) => name)
      .filter((name) => !(name in Reflect.get(module, node.name))),
  ]);
  return {
    whole: {
      root,
      types: types.filter(({ node }) => isNew(node.name)),
      enums: enums.filter(({ name }) => isNew(name)),
      callbacks: callbacks.filter(([name]) => isNew(name)),
      functions: functions.filter(({ name }) => hasGains && isNew(identifier(name))),
      constants: constants.filter(([name]) => hasGains && isNew(name)),
    },
    grownTypes: hasGains ? types.flatMap(gainsOf) : [],
    grownEnums: new Map(grownEnums.filter(([, names]) => hasGains && names.length > 0)),
  };
}

/** How many things a module declares, or adds to. */
export function countOf({ whole, grownTypes, grownEnums }: Novelties): number {
  const { types, enums, callbacks, functions, constants } = whole;
  return [types, enums, callbacks, functions, constants, grownTypes].flat().length +
    grownEnums.size;
}
