/** Finds a schema's settings, and checks what is written to them. */

import { describe, mismatch, outOfRange, valueError } from "../../ffi/base/errors.ts";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import { toVariant, Unstorable } from "./variants.ts";

/** A schema that is not installed, or that is relocatable. */
export interface SchemaLocation {
  readonly schemaId: string;
  /** Holds the `gschemas.compiled` that glib-compile-schemas wrote. A path or a `file:` URL. */
  readonly folder?: string | URL;
  /** Where a relocatable schema keeps its keys, such as "/org/example/app/left/". */
  readonly path?: string;
}

/** An installed schema's id, a schema elsewhere, or settings that you made. */
export type SettingsSource = string | SchemaLocation | Gio.Settings;

const opened = new Map<string, Gio.Settings>();

function schemaIn(folder: string | URL, schemaId: string): Gio.SettingsSchema {
  const path = /^file:/.test(`${folder}`) ? GLib.filenameFromUri(`${folder}`)[0] : `${folder}`;
  const cure = `Run: glib-compile-schemas ${JSON.stringify(path)}`;
  let schemas;
  try {
    const installed = Gio.SettingsSchemaSource.getDefault();
    schemas = Gio.SettingsSchemaSource.newFromDirectory(path, installed, false);
  } catch (cause) {
    throw new Error(`useSetting(): the folder has no compiled schemas. ${cure}`, { cause });
  }
  const schema = schemas.lookup(schemaId, true);
  if (schema) return schema;
  throw new Error(`useSetting(): the folder has no schema "${schemaId}". If it is new: ${cure}`);
}

/** All components share one object for a schema. */
export function settingsOf(source: SettingsSource): Gio.Settings {
  if (source instanceof Gio.Settings) return source;
  const location: SchemaLocation = typeof source === "string" ? { schemaId: source } : source;
  if (typeof location?.schemaId !== "string") {
    const expected = "a schema's id, { schemaId, folder } or a Gio.Settings";
    throw valueError("useSetting(): the settings", mismatch(expected, source));
  }
  const { schemaId, folder, path } = location, key = JSON.stringify([schemaId, folder, path]);
  let settings = opened.get(key);
  if (!settings) {
    const schema = folder ? { settingsSchema: schemaIn(folder, schemaId) } : { schemaId };
    opened.set(key, settings = new Gio.Settings({ ...schema, ...path && { path } }));
  }
  return settings;
}

function describeRange(key: Gio.SettingsSchemaKey): string {
  const [kind, values] = key.getRange().unpack() as [string, unknown[]];
  if (kind === "range") return `from ${values[0]} to ${values[1]}`;
  const choices = values.map((value) => JSON.stringify(value)).join(", ");
  return kind === "flags" ? `an array of ${choices}` : `one of ${choices}`;
}

/** Stores a value, or throws where GLib would only log. */
export function writeSetting(settings: Gio.Settings, name: string, value: unknown): void {
  const schema = settings.settingsSchema!, key = schema.getKey(name);
  const subject = `The setting "${name}" of ${schema.getId()}`;
  const type = key.getValueType().dupString();
  let variant;
  try {
    variant = toVariant(value, settings.getValue(name));
  } catch (cause) {
    if (cause instanceof Unstorable) throw valueError(subject, cause.message);
    const Kind = cause instanceof RangeError ? RangeError : TypeError;
    throw new Kind(`${subject} has the type "${type}"; got ${describe(value)}.`, { cause });
  }
  if (!key.rangeCheck(variant)) throw valueError(subject, outOfRange(describeRange(key), value));
  if (!settings.isWritable(name) || !settings.setValue(name, variant)) {
    throw new Error(`${subject} is locked, and cannot be changed.`);
  }
}
