/**
 * Adds the app's own schemas to those that are installed. GSettings aborts the process for a missing
 * schema or key, and the guards here throw instead.
 */

import { schemaFolder } from "../app/schemas.ts";
import { suggestion } from "../base/errors.ts";
import type * as Gio from "../generated/gio.js";
import { addConstructionGuard, addGuards } from "../marshal/guards.ts";
import { builtClass, extendClass } from "../classes/builder.ts";
import { rewriteConstruction } from "../classes/construct.ts";
import { typeNamed } from "../object/registry.ts";

const classNamed = <T>(name: string) => builtClass(typeNamed(name)) as unknown as T;
const sources = () => classNamed<typeof Gio.SettingsSchemaSource>("Gio.SettingsSchemaSource");

let allSchemas: Gio.SettingsSchemaSource | null | undefined;

// GLib's own default is fixed once, from the environment, which children would inherit.
extendClass("Gio.SettingsSchemaSource", {
  staticWrappers: {
    getDefault: (installed: typeof Gio.SettingsSchemaSource.getDefault) => () => {
      if (allSchemas !== undefined) return allSchemas;
      const own = schemaFolder();
      return allSchemas = own ? sources().newFromDirectory(own, installed(), false) : installed();
    },
  },
});

function findSchema(id: string): Gio.SettingsSchema | null {
  return sources().getDefault()?.lookup(id, true) ?? null;
}

/** The schema with this id, if it is one in the app's `data/`, which C would not find by itself. */
function ownSchema(id: unknown): Gio.SettingsSchema | undefined {
  return typeof id === "string" && sources().getDefault()?.lookup(id, false) || undefined;
}

/** Wraps a function that takes a schema's id, and then these properties. */
function withOwnSchema(...names: ("backend" | "path")[]) {
  return (original: (...values: unknown[]) => Gio.Settings) =>
  (
    id: unknown,
    ...rest: unknown[]
  ) => {
    const settingsSchema = rest.length === names.length && ownSchema(id);
    if (!settingsSchema) return original(id, ...rest);
    const given = Object.fromEntries(names.map((name, index) => [name, rest[index]]));
    return new (classNamed<typeof Gio.Settings>("Gio.Settings"))({ settingsSchema, ...given });
  };
}

extendClass("Gio.Settings", {
  staticWrappers: {
    new: withOwnSchema(),
    newWithPath: withOwnSchema("path"),
    newWithBackend: withOwnSchema("backend"),
    newWithBackendAndPath: withOwnSchema("backend", "path"),
  },
});

rewriteConstruction("GSettings", (given: Gio.SettingsProps) => {
  const { schemaId, schema, ...rest } = given;
  const settingsSchema = given.settingsSchema ?? ownSchema(schemaId ?? schema);
  return settingsSchema ? { ...rest, settingsSchema } : given;
});

function checkSchema(
  given: string | Gio.SettingsSchema | null | undefined,
  path?: string | null,
): string | false {
  if (given == null) return 'it needs a "schemaId"';
  const schema = typeof given === "string" ? findSchema(given) : given;
  if (!schema) {
    return `the schema "${given}" is not installed, and no .gschema.xml file in the app's ` +
      "data/ has it";
  }
  const id = schema.getId(), fixedPath = schema.getPath();
  if (path == null) return !fixedPath && `the schema "${id}" is relocatable and needs a path`;
  if (fixedPath) return path !== fixedPath && `the schema "${id}" has the path "${fixedPath}"`;
  return !/^\/([^/]+\/)*$/.test(path) && `the path "${path}" must start and end with a slash`;
}

function checkKey(schema: Gio.SettingsSchema, key: string): string | false {
  if (schema.hasKey(key)) return false;
  const nearest = suggestion(key, schema.listKeys());
  return `the schema "${schema.getId()}" has no key "${key}"${nearest && ` (${nearest.trim()})`}`;
}

addConstructionGuard(
  "GSettings",
  (given: Gio.SettingsProps) =>
    checkSchema(given.settingsSchema ?? given.schemaId ?? given.schema, given.path),
);

addGuards(/^g_settings_(?!backend_)/, ({ symbol, parameters = [] }) => {
  const indexOf = (name: string) => parameters.findIndex((parameter) => parameter.name === name);
  const key = indexOf(symbol === "g_settings_schema_get_key" ? "name" : "key");
  if (symbol.startsWith("g_settings_new")) {
    return (...values: string[]) => checkSchema(values[0], values[indexOf("path")]);
  }
  if (symbol === "g_settings_schema_get_key") return checkKey;
  if (parameters[0]?.type !== "Gio.Settings" || key < 0) return undefined;
  return (settings: Gio.Settings, ...rest: string[]) =>
    checkKey(settings.settingsSchema!, rest[key - 1]);
});
