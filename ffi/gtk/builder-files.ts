/** Lets a `Gtk.Builder` find the classes of an app's bindings, and throw where C would abort. */

import { extendClass } from "../classes/builder.ts";
import type * as Gio from "../generated/gio.js";
import type * as Gtk from "../generated/gtk.js";
import { isShipped } from "../native/libraries.ts";
import { definitionOfTypeName, TypeDefinition } from "../object/registry.ts";
import { classNamed, resourceAt, standIn } from "./guards/aborts.ts";

type Method = (this: Gtk.Builder, ...args: unknown[]) => unknown;

const TYPE_ATTRIBUTE = /\s(?:class|parent|type)\s*=\s*["'](\w+)["']/g;

/** GTK finds only the types of a library that is loaded, and guesses their functions' names. */
function loadTypesIn(xml: string): void {
  for (const [, name] of xml.matchAll(TYPE_ATTRIBUTE)) {
    const definition = definitionOfTypeName(name);
    if (definition instanceof TypeDefinition && !isShipped(definition.library)) definition.gtype;
  }
}

function textOf(file: Gio.File): string {
  try {
    return new TextDecoder().decode(file.loadContents()[0]);
  } catch {
    // The builder is about to say what is wrong.
    return "";
  }
}

/** By the end of the names of the functions that read each. */
const SOURCES: Record<string, (source: string) => string> = {
  String: (xml) => xml,
  File: (path) => textOf(classNamed<typeof Gio.File>("Gio.File").newForPath(path)),
  Resource: (path) => textOf(resourceAt(path)),
};

const wrappers: Record<string, (add: Method) => Method> = {};
const statics: Record<string, unknown> = {};

for (const [kind, read] of Object.entries(SOURCES)) {
  const loadingTypes = (add: Method): Method =>
    function (...args) {
      // `add` says what is wrong with any other argument.
      if (typeof args[0] === "string" && !args[0].includes("\0")) loadTypesIn(read(args[0]));
      return add.apply(this, args);
    };
  wrappers[`addFrom${kind}`] = loadingTypes;
  wrappers[`addObjectsFrom${kind}`] = loadingTypes;
  const name = `newFrom${kind}`;
  statics[name] = standIn("Gtk.Builder", name, (...args) => {
    const builder = new (classNamed<typeof Gtk.Builder>("Gtk.Builder"))();
    Reflect.get(builder, `addFrom${kind}`).apply(builder, args);
    return builder;
  });
}

extendClass("Gtk.Builder", { wrappers, statics });
