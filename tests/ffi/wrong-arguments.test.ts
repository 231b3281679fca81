import { assert, assertEquals } from "@std/assert";
import type { CallableSpec, ParameterSpec } from "../../ffi/base/schema.ts";
import * as Adw from "../../ffi/generated/adw.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { g_malloc0 } from "../../ffi/native/c-api.ts";
import { classes } from "../../ffi/object/class-source.ts";
import { runtimeType } from "../../ffi/object/gtype.ts";
import { Instance } from "../../ffi/object/instance.ts";
import { Handle } from "../../ffi/object/lifetime.ts";
import { definitionNamed, TypeDefinition } from "../../ffi/object/registry.ts";
import { borrowStruct } from "../../ffi/object/struct.ts";
import { afterTest, test } from "../support/test.ts";

interface Entry {
  readonly spec: CallableSpec;
  readonly call: (...args: unknown[]) => unknown;
}

const tableOf = (name: string) =>
  Deno.readTextFileSync(new URL(`../../ffi/generated/${name}.js`, import.meta.url));

function entriesOf(namespace: Record<string, unknown>, table: string): Entry[] {
  const members = Object.values(namespace).flatMap((owner) => {
    const { methods = {}, statics = {} } = classes.definitionOfClass(owner)?.members ?? {};
    return [
      ...Object.entries(methods).map(([key, spec]) => ({ spec, call: owner.prototype[key] })),
      ...Object.entries(statics).map(([key, spec]) => ({ spec, call: owner[key] })),
    ];
  });
  // Only its own closure knows a function's entry, so that is read from the table's text.
  const functions = [...table.matchAll(/const (\w+) = ns\.function\("\w+", \(\) => (.*)\);/g)]
    .map(([, name, source]) => ({ spec: (0, eval)(source), call: namespace[name] }));
  return [...members, ...functions];
}

const BLANK_SIZE = 512;
const blanks = new Map<string, object>();

/**
 * Passes for an instance of any type, abstract ones too, so that the arguments after it get
 * checked. There is only zeroed memory behind it, which C would answer with a critical or a crash.
 */
function blank(definition: TypeDefinition): object {
  if (definition.kind === "struct") return borrowStruct(definition, g_malloc0(BLANK_SIZE));
  const counting = { ref() {}, unref() {}, isObject: false };
  const handle = new Handle(g_malloc0(BLANK_SIZE), runtimeType(definition.gtype), counting);
  afterTest(() => handle.release());
  return new Instance(handle);
}

function rightValue({ type, scope, direction, bytesOf }: ParameterSpec): unknown {
  if (scope || type === "closure") return () => {};
  if (bytesOf !== undefined) return undefined;
  if (direction === "fill") return new Uint8Array();
  if (typeof type !== "string") {
    if ("array" in type) return new Array(type.fixed ?? 0).fill(0);
    return type.container === "HashTable" ? new Map() : [];
  }
  if (["utf8", "filename", "unichar", "value"].includes(type)) return "a";
  if (type === "GLib.Error") return new Error();
  if (!type.includes(".")) return type === "boolean" ? true : type === "gtype" ? Gtk.Label : 0;
  const definition = definitionNamed(type);
  if (!(definition instanceof TypeDefinition)) return Object.values(definition.values)[0];
  if (!blanks.has(type)) blanks.set(type, blank(definition));
  return blanks.get(type);
}

function wrongValues(parameter: ParameterSpec, strangers: object[]): unknown[] {
  const { type, nullable, bytesOf } = parameter, right = rightValue(parameter);
  const values: unknown[] = [Symbol("wrong"), Object.create(null), [Symbol("item")], NaN];
  if (!nullable) values.push(null);
  if (!nullable && bytesOf === undefined) values.push(undefined);
  // A GValue holds nearly anything.
  if (type === "value") return values.filter((value) => !Number.isNaN(value));
  if (type !== "unichar") values.push(typeof right === "string" ? "a\0" : "text");
  if (typeof right !== "number" && bytesOf === undefined && type !== "gtype") values.push(1);
  return type === "GObject.Object" ? values : [...values, ...strangers];
}

for (const [name, namespace] of Object.entries({ gtk: Gtk, adw: Adw })) {
  test(`every ${name} function refuses a wrong value in every place`, () => {
    const table = tableOf(name), entries = entriesOf(namespace, table);
    assertEquals(entries.length, table.match(/(?<!finish:)\{symbol:/g)!.length);
    const strangers = [new Gio.MenuItem(), new GLib.Checksum(GLib.ChecksumType.MD5)];
    const failures: string[] = [];
    let places = 0;
    for (const { spec, call } of entries) {
      const inputs = (spec.parameters ?? [])
        .filter(({ role, direction }) => !role && direction !== "out");
      for (const [index, parameter] of inputs.entries()) {
        places++;
        for (const wrong of wrongValues(parameter, strangers)) {
          // Without its callback, this one gives a promise.
          if (parameter.name === "doneCb" && wrong === undefined) continue;
          const values = inputs.map(rightValue).with(index, wrong);
          try {
            call.call(...inputs[0].name === "this" ? values : [undefined, ...values]);
            failures.push(`${spec.symbol} took ${Deno.inspect(wrong)} as ${parameter.name}`);
          } catch (error) {
            const isClear = (error instanceof TypeError || error instanceof RangeError) &&
              error.message.includes(`"${parameter.name}"`);
            if (!isClear) failures.push(`${spec.symbol} ${parameter.name}: ${error}`);
          }
        }
      }
    }
    blanks.clear();
    assertEquals(failures, []);
    assert(entries.length > 1000 && places > entries.length);
  });
}
