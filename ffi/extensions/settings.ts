/** GSettings aborts the process for a missing schema or key. These guards throw instead. */

import { suggestion } from "../base/errors.ts";
import type * as Gio from "../generated/gio.js";
import { addConstructionGuard, addGuards } from "../marshal/guards.ts";
import { builtClass } from "../classes/builder.ts";
import { typeNamed } from "../object/registry.ts";

function findSchema(id: string): Gio.SettingsSchema | null {
  const sources = builtClass(typeNamed("Gio.SettingsSchemaSource")) as unknown;
  return (sources as typeof Gio.SettingsSchemaSource).getDefault()?.lookup(id, true) ?? null;
}

function checkSchema(
  given: string | Gio.SettingsSchema | null | undefined,
  path?: string | null,
): string | false {
  if (given == null) return 'it needs a "schemaId"';
  const schema = typeof given === "string" ? findSchema(given) : given;
  if (!schema) {
    return `the schema "${given}" is not installed. Compile it with glib-compile-schemas, and ` +
      "set GSETTINGS_SCHEMA_DIR if it is not in a system folder";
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
