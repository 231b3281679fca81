import {
  GtkBox,
  GtkEntry,
  GtkLabel,
  type Setting,
  type SettingsSource,
  useProperty,
  useSetting,
  useSignal,
} from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { type Ref, StrictMode, useRef, useState } from "react";
import { Boundary, mount } from "../../support/mount.tsx";
import { afterTest, test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";

function isHeard(object: GObject.Object, signal: string, type: { gtype: number }): boolean {
  return GObject.signalHasHandlerPending(object, GObject.signalLookup(signal, type), 0, true);
}

test("useProperty follows a property, and then another object's", async () => {
  const one = new Gtk.Adjustment({ upper: 9, value: 1 }), two = new Gtk.Adjustment({ upper: 9 });
  const seen: unknown[] = [];
  function Value({ of }: { of: Gtk.Adjustment | null }) {
    const value = useProperty(of, "value");
    seen.push(value);
    return <GtkLabel label={String(value)} />;
  }
  const { window, update } = mount(<Value of={one} />);
  assertEquals(seen, [1]);
  one.setValue(5);
  await Promise.resolve();
  assertEquals(texts(window), ["5"]);
  update(<Value of={two} />);
  one.setValue(6);
  await Promise.resolve();
  assertEquals(texts(window), ["0"]);
  update(<Value of={null} />);
  assertEquals(texts(window), ["undefined"]);
});

test("useProperty renders once for a value that is copied at each read", async () => {
  const label = new Gtk.Label({ cssClasses: ["a"] });
  const seen: unknown[] = [];
  const Classes = () => void seen.push(useProperty(label, "cssClasses"));
  mount(<Classes />);
  const before = seen.length;
  label.addCssClass("b");
  await until(() => seen.length > before);
  assertEquals([seen.length, (seen.at(-1) as string[]).sort()], [before + 1, ["a", "b"]]);
  assert(before <= 2, `${before} renders`);
});

test("the hooks follow a ref that a child fills, moves and empties by itself", async () => {
  let show: (key: string | null) => void;
  function Late({ ref }: { ref: Ref<Gtk.Entry> }) {
    const [key, setKey] = useState<string | null>(null);
    show = setKey;
    return key && <GtkEntry key={key} ref={ref} text={key} />;
  }
  const heard: string[] = [];
  function Owner() {
    const ref = useRef<Gtk.Entry>(null);
    useSignal(ref, "activate", (self) => heard.push(self.getText()));
    return (
      <GtkBox>
        <GtkLabel label={useProperty(ref, "text") ?? "none"} />
        <Late ref={ref} />
      </GtkBox>
    );
  }
  const { window } = mount(
    <StrictMode>
      <Owner />
    </StrictMode>,
  );
  const entries = [];
  for (const key of ["first", "second", null]) {
    show!(key);
    await until(() => texts(window)[0] === (key ?? "none"));
    entries.push(...findAll(window, Gtk.Entry));
    for (const entry of entries) entry.emit("activate");
  }
  assertEquals(heard, ["first", "second"]);
});

test("useSignal calls the latest handler on one connection, and commits at once", async () => {
  const model = Gtk.StringList.new([]), order: string[] = [];
  function Count({ word }: { word: string }) {
    const [text, setText] = useState("");
    useSignal(model, "items-changed", (position, _removed, added, self) => {
      order.push("hook");
      setText(`${word} ${position} ${added} ${self === model}`);
    });
    return <GtkLabel label={text} />;
  }
  const { window, update } = mount(<Count word="old" />);
  const later = model.connect("items-changed", () => order.push("later"));
  update(<Count word="new" />);
  model.append("a");
  await Promise.resolve();
  assertEquals([texts(window), order], [["new 0 1 true"], ["hook", "later"]]);
  model.disconnect(later);
  assert(isHeard(model, "items-changed", Gio.ListModel));
  update(null);
  assert(!isHeard(model, "items-changed", Gio.ListModel));
});

test("a handler's result reaches GTK", () => {
  const keys = new Gtk.EventControllerKey();
  const Keys = () => useSignal(keys, "key-pressed", (keyval) => keyval === 7) ?? null;
  mount(<Keys />);
  assertEquals([7, 8].map((keyval) => keys.emit("key-pressed", keyval, 0, 0)), [true, false]);
});

function errorOf(useMistake: () => unknown): string {
  const errors: Error[] = [], Mistake = () => (useMistake(), null);
  mount(
    <Boundary errors={errors}>
      <Mistake />
    </Boundary>,
  );
  return errors[0].message;
}

test("a wrong object, name or handler reaches the boundary", () => {
  const label = new Gtk.Label();
  const cases: [() => unknown, string][] = [
    [() => useProperty(label, "lable" as never), 'Did you mean "label"?'],
    [() => useProperty("label" as never, "label"), "useProperty(): the object must be a GObject"],
    [() => useSignal(label, "clicked" as never, () => {}), 'has no signal "clicked"'],
    [() => useSignal({ current: 3 } as never, "notify", () => {}), "got 3"],
    [() => useSignal(label, "notify", null as never), "the handler must be a function"],
  ];
  for (const [mistake, words] of cases) assertStringIncludes(errorOf(mistake), words);
});

const SCHEMAS = `<schemalist>
  <schema id="org.example.Hooks" path="/org/example/hooks/">
    <key name="size" type="i"><default>12</default><range min="6" max="72"/></key>
    <key name="recent" type="as"><default>[]</default></key>
    <key name="unit" type="s">
      <default>'cm'</default><choices><choice value="cm"/><choice value="in"/></choices>
    </key>
  </schema>
  <schema id="org.example.Pane"><key name="open" type="b"><default>false</default></key></schema>
</schemalist>`;

function compileSchemas(schemas = SCHEMAS): string {
  const folder = Deno.makeTempDirSync({ prefix: "schemas é " });
  afterTest(() => Deno.removeSync(folder, { recursive: true }));
  Deno.writeTextFileSync(`${folder}/example.gschema.xml`, schemas);
  assert(new Deno.Command("glib-compile-schemas", { args: [folder] }).outputSync().success);
  return folder;
}

function mountSetting(source: SettingsSource, key: string): Setting<unknown>[] {
  const results: Setting<unknown>[] = [];
  const User = () => void results.unshift(useSetting(source, key));
  mount(<User />);
  return results;
}

test("useSetting reads, writes and follows a key of a schema in the app's folder", async () => {
  const folder = compileSchemas(), schemaId = "org.example.Hooks";
  const own = new Gio.Settings({
    settingsSchema: Gio.SettingsSchemaSource.newFromDirectory(folder, null, false)
      .lookup(schemaId, false),
  });
  const sizes = mountSetting({ schemaId, folder: new URL(`file://${folder}/`) }, "size");
  const recent = mountSetting(own, "recent");
  const [size, setSize] = sizes[0];
  assertEquals([size, recent[0][0]], [12, []]);
  setSize((now: number) => now + 1);
  setSize((now: number) => now + 1);
  assertEquals(own.getInt("size"), 14);
  await until(() => sizes[0][0] === 14);
  own.reset("size");
  await until(() => sizes[0][0] === 12);
  assertEquals([sizes[0][1] === setSize, recent.length], [true, 1]);
  recent[0][1](["a", "é"]);
  await until(() => recent.length === 2);
  assertEquals([recent[0][0], own.getStrv("recent")], [["a", "é"], ["a", "é"]]);
});

test("each path of a relocatable schema has its own values", async () => {
  const pane = { schemaId: "org.example.Pane", folder: compileSchemas() };
  const [left, right] = ["/left/", "/right/"].map((path) =>
    mountSetting({ ...pane, path }, "open")
  );
  left[0][1](true);
  await until(() => left[0][0]);
  assertEquals(right[0][0], false);
  assertStringIncludes(errorOf(() => useSetting(pane, "open")), "needs a path");
});

test("mistakes with settings are errors, and change nothing", () => {
  const folder = compileSchemas(), source = { schemaId: "org.example.Hooks", folder };
  const cases: [() => unknown, string][] = [
    [() => useSetting("org.example.Missing", "size"), "is not installed"],
    [() => useSetting({ schemaId: "org.example.Missing", folder }, "size"), "has no schema"],
    [() => useSetting({ ...source, folder: `${folder}/no` }, "size"), "Run: glib-compile-schemas"],
    [() => useSetting(source, "sise"), 'Did you mean "size"?'],
    [() => useSetting(source, "size", "s"), 'has the type "i", not "s"'],
    [() => useSetting(7 as never, "size"), "got 7"],
  ];
  for (const [mistake, words] of cases) assertStringIncludes(errorOf(mistake), words);
  const [[, setSize]] = mountSetting(source, "size"), [[, setUnit]] = mountSetting(source, "unit");
  assertThrows(() => setSize("9"), TypeError, 'has the type "i"; got the string "9"');
  assertThrows(() => setSize(100), RangeError, "must be from 6 to 72; got 100");
  assertThrows(() => setSize(2 ** 40), RangeError, '"size"');
  assertThrows(() => setUnit("mm"), RangeError, 'one of "cm", "in"');
  assertEquals(["size", "unit"].map((key) => mountSetting(source, key)[0][0]), [12, "cm"]);
});

const parseVariant = (text: string) => Gio.Action.parseDetailedName(`a(${text})`)[1]!;

/** A key of its own for each value, which is in GVariant's text format. */
function mountVariants(texts: string[]) {
  const keys = texts.map((text, at) => {
    const type = parseVariant(text).getTypeString();
    return `<key name="k${at}" type="${type}"><default><![CDATA[${text}]]></default></key>`;
  });
  const id = `org.example.V${crypto.randomUUID()}`;
  const folder = compileSchemas(
    `<schemalist><schema id="${id}" path="/${id}/">${keys.join("")}</schema></schemalist>`,
  );
  const settings = new Gio.Settings({
    settingsSchema: Gio.SettingsSchemaSource.newFromDirectory(folder, null, false).lookup(
      id,
      false,
    ),
  });
  const User = () => void (results = texts.map((_, at) => useSetting(settings, `k${at}`)));
  let results: Setting<unknown>[] = [];
  mount(<User />);
  return results.map(([value, set], at) => ({
    value,
    set,
    assertStored: (text: string) =>
      assertEquals(
        settings.getUserValue(`k${at}`)?.print(true),
        parseVariant(text).print(true),
      ),
  }));
}

const VARIANTS = [
  ...["true", "byte 7", "int16 -7", "uint16 7", "-7", "uint32 7", "handle 7", "2.0", "-0.0"],
  ...["inf", "nan", "int64 7", "int64 -9223372036854775808", "uint64 18446744073709551615"],
  ...["'é'", "objectpath '/a'", "signature 'ai'", "b'bytes'", "[byte 0, 255]", "[b'a', b'']"],
  ...["@ms nothing", "@mu 7", "@mmu just nothing", "@mv nothing", "@mv <2.0>", "@mas []"],
  ...["()", "(uint32 1, (2.0, <byte 3>))", "{uint32 1, <2.0>}", "[(1, <uint32 2>)]"],
  ...["@ay []", "@as []", "@au []", "@av []", "@a{sv} {}", "@a{uv} {}", "@aa{sv} [{}]"],
  ...["{uint32 1: <2.0>}", "{true: 'a'}", "{0.5: 'a'}", "{uint64 18446744073709551615: <2.0>}"],
  ...["{'constructor': 'a', '__proto__': 'b'}", "{objectpath '/a': <uint32 1>}"],
  ...["[<uint32 1>, <1.0>, <<byte 1>>]", "{'a': <{'b': <[<uint16 1>]>, 'c': <@mu nothing>}>}"],
];

test("what useSetting reads can be written back, for every type, alone or in a variant", () => {
  const texts = VARIANTS.flatMap((text) => [text, `<${text}>`, `{'key': <${text}>}`]);
  mountVariants(texts).forEach(({ value, set, assertStored }, at) => {
    for (const same of [value, structuredClone(value)]) {
      set(same);
      assertStored(texts[at]);
    }
  });
});

test("an edited value keeps the types in its variants, where it fits them", () => {
  const cases: [string, (value: never) => unknown, string][] = [
    ["<uint32 1>", () => 2, "<uint32 2>"],
    ["<uint32 1>", () => -2, "<-2>"],
    ["<objectpath '/a'>", () => "/b", "<objectpath '/b'>"],
    ["{'a': <objectpath '/a'>}", () => ({ a: "no path" }), "{'a': <'no path'>}"],
    ["<signature 'ai'>", () => "no signature", "<'no signature'>"],
    ["<[objectpath '/a']>", (old) => [...old, "b"], "<['/a', 'b']>"],
    ["<{objectpath '/a': 1}>", () => ({ b: 1 }), "<{'b': <1>}>"],
    ["<1>", () => 0.5, "<0.5>"],
    ["<@mu nothing>", () => 2, "<@mu 2>"],
    ["<@a{sv} {}>", () => [], "<@as []>"],
    ["<1>", () => new GLib.Variant("y", 1), "<byte 1>"],
    ["{'a': <2.0>, 'b': <byte 1>}", (old) => ({ ...old, a: 3 }), "{'a': <3.0>, 'b': <byte 1>}"],
    [
      "{'a': <{'b': <2.0>}>}",
      ({ a }) => ({ a: { ...a, c: 1 } }),
      "{'a': <{'b': <2.0>, 'c': <1>}>}",
    ],
    ["{'a': <(uint32 1, 2.0)>}", ({ a }) => ({ b: a }), "{'b': <(uint32 1, 2.0)>}"],
    ["{uint32 1: <2.0>}", (old) => new Map(old).set(1, 3), "{uint32 1: <3.0>}"],
    ["[<uint32 1>, <2.0>]", (old) => old.slice(1), "[<2.0>]"],
    ["[{'a': <byte 1>}, {'a': <1.0>}]", (old) => old.slice(1), "[{'a': <1.0>}]"],
    ["[<[byte 1]>, <[1.0]>]", (old) => old.toReversed(), "[<[1.0]>, <[byte 1]>]"],
    [
      "@av []",
      () => [true, 1, 2 ** 40, 2n ** 63n, null, ["a"], [1], new Map([[1, "a"]]), new Uint8Array(1)],
      "[<true>, <1>, <int64 1099511627776>, <uint64 9223372036854775808>, <@mv nothing>, " +
      "<['a']>, <[<1>]>, <{1: <'a'>}>, <[byte 0]>]",
    ],
  ];
  mountVariants(cases.map(([text]) => text)).forEach(({ set, assertStored }, at) => {
    set(cases[at][1]);
    assertStored(cases[at][2]);
  });
});

test("a value keeps its types when it is written after another, or to another key", () => {
  const text = "{'a': <uint32 1>}";
  const [first, second] = mountVariants([text, "{'a': <1.0>}"]);
  first.set({});
  for (const { set, assertStored } of [first, second]) {
    set(first.value);
    assertStored(text);
  }
});

test("what no variant can hold is an error, and changes nothing", () => {
  const [{ set, assertStored }] = mountVariants(["{'a': <{'b': <1>}>}"]);
  const circle: Record<string, unknown> = {};
  circle.a = circle;
  set({ a: { b: 2 } });
  assertThrows(() => set({ a: { b: new Date() } }), TypeError, "cannot hold a Date");
  assertThrows(() => set({ a: undefined }), TypeError, "cannot hold undefined");
  assertThrows(() => set(circle), TypeError, "more than 127 levels, or a value inside itself");
  assertThrows(() => set("a"), TypeError, 'has the type "a{sv}"');
  assertStored("{'a': <{'b': <2>}>}");
});

test("enums and flags are written back by their nicks", () => {
  const values = '<value nick="one" value="1"/><value nick="two" value="2"/>';
  const folder = compileSchemas(`<schemalist>
    <enum id="e">${values}</enum><flags id="f">${values}</flags>
    <schema id="org.example.Nicks" path="/org/example/nicks/">
      <key name="enum" enum="e"><default>'two'</default></key>
      <key name="flags" flags="f"><default>['one', 'two']</default></key>
    </schema></schemalist>`);
  const source = { schemaId: "org.example.Nicks", folder };
  for (const [key, other, read] of [["enum", "one", "two"], ["flags", [], ["one", "two"]]]) {
    const [[value, set]] = mountSetting(source, key);
    set(other);
    set(value);
    assertEquals(mountSetting(source, key)[0][0], read);
  }
});
