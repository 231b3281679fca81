/** What the `bindings` command does with odd files. tests/toolchain/bindings has real libraries. */

import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { existsSync, readdirSync } from "node:fs";
import { generate } from "../../cli/bindings/generate.ts";
import { boundLibraries } from "../../cli/bindings/manifest.ts";
import { Mistake } from "../../cli/bindings/mistake.ts";
import { temporaryFolder } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import { DENO, edit, run, write } from "./support.ts";

interface Options {
  includes?: string[];
  library?: string;
  format?: string;
}

const escaped = (text: string) => text.replace(/[&<"\n]/g, (each) => `&#${each.charCodeAt(0)};`);

const call = (name: string, symbol: string, more = "") =>
  `<function name="${name}" c:identifier="${symbol}" ${more}>
    <return-value><type name="gint"/></return-value>
    <parameters><parameter name="value"><type name="gint"/></parameter></parameters></function>`;

/** A folder of GIR files, and one for the output. */
class Project {
  readonly girs = temporaryFolder();
  readonly out = join(temporaryFolder(), "bindings");

  constructor() {
    this.add("GObject-2.0", '<class name="Object" glib:type-name="GObject"/>');
  }

  /** The declarations start on line 2. */
  add(id: string, declarations = "", options: Options = {}): this {
    const { includes = [], library = "libc.so.6", format = "1.2" } = options;
    const attributes = (id: string) => id.replace(/(.*)-(.*)/, 'name="$1" version="$2"');
    const included = includes.map((other) => `<include ${attributes(other)}/>`).join("");
    const text = `<repository version="${format}">${included}<namespace ${attributes(id)} ` +
      `shared-library="${escaped(library)}">\n${declarations}</namespace></repository>`;
    write(this.girs, `${id}.gir`, text);
    return this;
  }

  bind(...libraries: string[]): string {
    return generate({ libraries, girFolders: [this.girs], out: this.out });
  }

  /** The message with which it is refused. Nothing may have changed. */
  refusal(...libraries: string[]): string {
    const before = this.files();
    const { message } = assertThrows(() => this.bind(...libraries), Mistake);
    assertEquals(this.files(), before);
    return message;
  }

  files(): Record<string, string> {
    const names = existsSync(this.out) ? readdirSync(this.out, { recursive: true }) : [];
    return Object.fromEntries(
      (names as string[]).filter((name) => name !== "generated")
        .map((name) => [name, Deno.readTextFileSync(join(this.out, name))]),
    );
  }

  load(module: string) {
    return import(join(this.out, `${module}.ts`));
  }
}

test("a missing GIR file is named, with what there is and how to get it", () => {
  const project = new Project().add("Pot-2").add("Pot-3").add("Pan-1", "", { includes: ["Lid-1"] });
  assertMatch(project.refusal("Pot-1"), /^Pot-1.gir is not in .* has Pot-2 and Pot-3.* --gir/);
  assertMatch(project.refusal("pot"), /with the version.* has Pot-2 and Pot-3/);
  assertMatch(project.refusal("Pon-1"), /Did you mean "Pan-1"/);
  assertMatch(project.refusal("Pan-1"), /^Lid-1.gir, which Pan-1.gir includes, is not in/);
  assertMatch(project.refusal("Secret-1"), /Install libsecret-1-dev on Debian/);
  assertMatch(project.refusal("../Pot-2"), /Name a library as its GIR file is named/);
});

test("a damaged file is named, with its line", () => {
  const klass = (name: string, parent: string) =>
    `<class name="${name}" parent="${parent}" glib:type-name="Pot${name}"/>`;
  const damages: [string, RegExp][] = [
    ["<class>", /Missing end tag/],
    ['<function name="boil"/>', /<function> has no c:identifier/],
    ['<bitfield name="A"><member name="b" value="c"/></bitfield>', /cannot have "c" as its value/],
    [klass("A", "Gone"), /"A" extends "Gone", which is no class/],
    [klass("A", "B") + klass("B", "A"), /"A" is defined by itself/],
    ['<alias name="A"><type name="A"/></alias>', /"A" is defined by itself/],
    ['<record name="A"><field name="a"><type name="A" c:type="A"/></field></record>', /by itself/],
    ['<record name="A"><method name="a" c:identifier="a"/></record>', /no <instance-parameter>/],
    [
      '<callback name="A"><return-value><array length="4"/></return-value></callback>',
      /length in parameter 4/,
    ],
  ];
  for (const [declarations, problem] of damages) {
    const message = new Project().add("Pot-1", declarations).refusal("Pot-1");
    assertMatch(message, /Pot-1.gir:2 is damaged: .* Install or build the file again\.$/);
    assertMatch(message, problem);
  }
  const project = new Project().add("Pan-1");
  for (const text of ["", "<html/>", "GOBJ\nMETADATA\r\n\x1a"]) {
    write(project.girs, "Pot-1.gir", text);
    assertMatch(project.refusal("Pot-1"), /Pot-1.gir:1 is damaged/);
  }
  Deno.copyFileSync(join(project.girs, "Pan-1.gir"), join(project.girs, "Pot-1.gir"));
  assertMatch(project.refusal("Pot-1"), /Pot-1.gir describes "Pan-1"/);
});

test("what is too old, or cannot share a program, is refused", () => {
  const release = (name: string, value: number) => `<constant name="${name}" value="${value}"/>`;
  const project = new Project().add("Old-1", "", { format: "1.0" })
    .add("Gtk-4.0", release("MAJOR_VERSION", 4) + release("MINOR_VERSION", 6))
    .add("Pot-1", "", { includes: ["Gtk-3.0"] }).add("Pot-2")
    .add("Lid-1").add("Lid-2").add("Pan-1", "", { includes: ["Lid-1"] });
  assertMatch(project.refusal("Old-1"), /Old-1.gir is in version "1.0" of the GIR format/);
  assertMatch(project.refusal("Gtk-4.0"), /Gtk-4.0.gir is of Gtk 4.6, and Mullion needs 4.8/);
  assertMatch(project.refusal("Pot-1"), /includes Gtk-3.0, which cannot .* Gtk-4.0.* has Pot-2/);
  assertMatch(project.refusal("Lid-2", "Pan-1"), /includes Lid-1, which cannot .* with Lid-2/);
  project.bind("Pan-1");
  assertMatch(project.refusal("Lid-2"), /has Lid-1, which cannot .* delete .*lid.ts/);
  Deno.removeSync(join(project.out, "lid.ts"));
  assertMatch(project.bind("Lid-2"), /Wrote .*lid.ts/);
});

const HOSTILE = '*/ globalThis.ran = 1; /* "; globalThis.ran = 1; `${globalThis.ran = 1}`\n\\';

test("text from a GIR file stays text", async () => {
  const text = escaped(HOSTILE);
  const project = new Project().add(
    "Quote-1",
    `<constant name="TEXT" value="${text}"><doc>${text}</doc><type name="utf8"/></constant>
    <constant name="NUMBER" value="${text}"><type name="gint"/></constant>
    <enumeration name="Failure" glib:error-domain="${text}" glib:get-type="${text}"/>
    <bitfield name="80211Mode" version="${text}"><member name="2big" value="1"/></bitfield>
    ${call("ns", "abs", `version="1.2 ${text}"`).replace('"value"', `"${text}"`)}`,
  ).add("Lost-1", call("boil", "boil"), { library: HOSTILE });
  assertMatch(project.bind("Quote-1", "Lost-1"), /constant that has a value that is no number/);
  const { TEXT, _80211Mode, ns_ } = await project.load("quote");
  assertEquals([TEXT, _80211Mode["2BIG"], ns_(-4)], [HOSTILE, 1, 4]);
  assertThrows((await project.load("lost")).boil, Error, `could not load ${HOSTILE}`);
  assertEquals("ran" in globalThis, false);
  const declarations = project.files()["generated/quote.d.ts"];
  assertEquals(declarations.replace(JSON.stringify(HOSTILE), "").includes("ran ="), false);

  const names = [
    call(text, "abs"),
    call("a", "abs", `shadows="${text}"`),
    `<constant name="A${text}" value="1"/>`,
    `<class name="A" glib:type-name="${text}"/>`,
    `<class name="A" glib:type-name="A"><property name="${text}"/></class>`,
    `<class name="A" glib:type-name="A"><glib:signal name="${text}"/></class>`,
    `<enumeration name="A"><member name="${text}" value="1"/></enumeration>`,
  ];
  for (const name of names) assertMatch(project.add("Bad-1", name).refusal("Bad-1"), /cannot have/);
  project.add("Bad-1", "", { includes: ["../../Quote-1"] });
  assertMatch(project.refusal("Bad-1"), /<include> cannot have "..\/..\/Quote"/);
});

test("a file is read in the encoding that it declares", () => {
  const project = new Project()
    .add("Pot-1", '<constant name="A" value="é"><type name="utf8"/></constant>');
  project.bind("Pot-1");
  const expected = project.files();
  const path = join(project.girs, "Pot-1.gir");
  const text = Deno.readTextFileSync(path);
  const codes = (text: string) => [...text].map((each) => each.charCodeAt(0));
  const variants = [
    new TextEncoder().encode(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    new Uint8Array(new Uint16Array(codes(`\ufeff${text}`)).buffer),
    new Uint8Array(codes(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`)),
  ];
  for (const bytes of variants) {
    Deno.writeFileSync(path, bytes);
    project.bind("Pot-1");
    assertEquals(project.files(), expected);
  }
  Deno.writeFileSync(path, new Uint8Array(codes(text)));
  assertMatch(project.refusal("Pot-1"), /Pot-1.gir is not text in UTF-8/);
});

test("libraries share a folder in any order, and the app's own files are left alone", () => {
  const [one, other] = [new Project(), new Project()].map((project) =>
    project.add("Lid-1", call("abs", "abs"), { library: "liblid.so.1,libc.so.6" })
      .add("Pot-1", "", { includes: ["Lid-1"], library: "libpot.so.2" }).add("Pan-1")
  );
  for (const id of ["Pot-1", "Pan-1", "Pot-1"]) one.bind(id);
  other.bind("Pan-1", "Lid-1", "Pot-1");
  assertEquals(one.files(), other.files());
  assertEquals(boundLibraries(one.out), ["libc.so.6", "liblid.so.1", "libpot.so.2"]);

  write(one.out, "lid.ts", "export const mine = 1;");
  assertMatch(one.refusal("Pot-1"), /did not write .*lid.ts, and will not overwrite it/);
  write(other.out, "bindings.json", '{ "ctrl+s": "save" }');
  assertMatch(other.refusal("Pot-1"), /bindings.json is not a list of generated bindings/);
  write(other.out, "bindings.json", '{ "format": 2 }');
  assertMatch(other.refusal("Pot-1"), /written by a newer Mullion/);
});

test("bindings from a newer Mullion, or of a second version, do not load", async () => {
  const [newer, first, second] = [new Project(), new Project(), new Project()];
  newer.add("Later-1").bind("Later-1");
  edit(newer.out, "generated/later.js", "format:1", "format:2");
  await assertRejects(() => newer.load("later"), Error, "Later are in format 2");
  first.add("Twin-1").bind("Twin-1");
  second.add("Twin-2").bind("Twin-2");
  await first.load("twin");
  await assertRejects(() => second.load("twin"), Error, "Twin-2 cannot be in one program");
});

const POT = `${call("boil", "pot_boil")}
  <class name="Pot" parent="GObject.Object" glib:type-name="PotPot">
    <property name="owner"><type name="gpointer"/></property>
    <glib:signal name="boiled"><return-value><type name="Steam.Cloud"/></return-value></glib:signal>
    ${call("get_video_sink", "pot_get_video_sink") + call("unref", "pot_unref")}
    ${call("new_full", "pot_new_full", 'introspectable="0"')}
  </class>
  <record name="Lid" glib:get-type="pot_lid_get_type">
    <field name="hinge"><type name="gpointer"/></field>
  </record>`;

test("it prints what it left out, and why", () => {
  assertEquals(new Project().add("Pot-1", POT).bind("Pot-1").match(/^- .*/gm), [
    "- It is marked as not introspectable: `pot_new_full`",
    "- It manages memory, which Mullion does by itself: `pot_unref`",
    "- A property that has an untyped pointer: `Pot:owner`",
    "- A signal that has a type from a library that has no bindings: `Pot::boiled`",
    "- A field that has an untyped pointer: `Lid.hinge`",
  ]);
});

test("each mistake in the corrections is named", () => {
  const project = new Project().add("Pot-1", POT);
  const correct = (corrections: unknown) =>
    write(project.out, "corrections.json", JSON.stringify(corrections));
  const mistakes: [object, string][] = [
    [{ pot_boyl: {} }, '"pot_boyl" is no function, class or member. Did you mean "pot_boil"?'],
    [{ pot_boil: { skipp: true } }, '"pot_boil" > "skipp" is no correction of this. Did you mean'],
    [
      { pot_boil: { parameters: { amount: {} } } },
      '"amount" is no parameter of it. There are: val',
    ],
    [{ pot_boil: { result: { transfer: "all" } } }, '"result" > "transfer" must be one of "none"'],
    [{ pot_boil: { result: { pointsInto: "this" } } }, '"pointsInto" must be one of "value"'],
    [{ "Pot:owner": { type: "Cook" } }, '"Pot:owner" > "type" must be a type of GIR'],
    [{ Pot: { required: ["handle"] } }, '"required" must be one of "owner"'],
    [{ pot_boil: true }, '"Pot-1" > "pot_boil" must be an object'],
  ];
  for (const [entries, expected] of mistakes) {
    correct({ "Pot-1": entries });
    const message = project.refusal("Pot-1");
    assert(
      message.includes("corrections.json has mistakes") && message.includes(expected),
      message,
    );
  }
  correct({ "Pot-2": {} });
  assertMatch(project.refusal("Pot-1"), /"Pot-2" is no library .* Did you mean "Pot-1"/);
  write(project.out, "corrections.json", '{\n"Pot-1": {},\n}');
  assertMatch(project.refusal("Pot-1"), /corrections.json is not JSON: .*line 3/);

  correct({ "Pot-1": { "Pot:owner": { type: "GObject.Object" }, Pot: { constructible: true } } });
  assertEquals(project.bind("Pot-1").includes("Pot:owner"), false);
  assertMatch(project.files()["generated/pot.js"], /constructible:true/);
});

test("a GIR file without a library says so, and a correction gives it one", async () => {
  const [bare, corrected] = ["Bare-1", "Cured-1"]
    .map((id) => new Project().add(id, call("abs", "abs"), { library: "" }));
  assertMatch(bare.bind("Bare-1"), /Bare-1.gir names no shared-library/);
  assertThrows((await bare.load("bare")).abs, Error, "Give it one in corrections.json");
  write(corrected.out, "corrections.json", '{ "Cured-1": { "shared-library": "libc.so.6" } }');
  corrected.bind("Cured-1");
  assertEquals((await corrected.load("cured")).abs(-2), 2);
});

test("GTK's file adds what is new, unless it is older than Mullion's own", () => {
  const gtk = (minor: number) =>
    `<constant name="MAJOR_VERSION" value="4"/><constant name="MINOR_VERSION" value="${minor}"/>` +
    call("sparkle", "gtk_sparkle");
  const project = new Project().add("Gtk-4.0", gtk(8));
  assertMatch(project.bind("Gtk-4.0"), /Gtk-4.0 has nothing that Mullion's own bindings lack/);
  project.add("Gtk-4.0", gtk(98)).bind("Gtk-4.0");
  assertMatch(project.files()["generated/gtk.js"], /export const sparkle/);
});

test("the command prints a mistake without a stack, and fails", async () => {
  const command = (...args: string[]) => run([DENO, "run", "-qA", "cli/bindings.ts", ...args]);
  const [none, missing] = await Promise.all([command(), command("Pot-1", "--gir=nowhere")]);
  assertEquals([none.code, none.output.split("\n")[0]], [2, "bindings: Name a library."]);
  assertEquals(
    [missing.code, missing.output],
    [1, 'bindings: --gir must name a folder, and "nowhere" is none.\n'],
  );
});
