import * as GLib from "@mullion/ui/glib";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { isRightToLeft } from "../../../components/i18n/language-names.ts";
import { preferredLanguages } from "../../../components/i18n/languages.ts";
import { parseMo } from "../../../components/i18n/mo.ts";
import { parsePluralRule } from "../../../components/i18n/plural-rule.ts";
import { keyOf, parsePo } from "../../../components/i18n/po.ts";
import { review } from "../../../components/i18n/review.ts";
import {
  catalogue,
  entry,
  GERMAN_RULE,
  pluralEntry,
  RUSSIAN_RULE,
} from "../../support/catalogues.ts";
import { afterTest, test } from "../../support/test.ts";

const utf8 = (text: string) => new TextEncoder().encode(text);
const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text: string) =>
  new Uint8Array(Uint16Array.from(text, (character) => character.charCodeAt(0)).buffer);

function read(file: string | Uint8Array) {
  const bytes = typeof file === "string" ? utf8(file) : file;
  const { usable, problems } = review(parsePo(bytes, "de.po"), "de.po");
  return { texts: usable.map((each) => [keyOf(each), ...each.translations]), problems };
}

test("a catalogue gives its finished entries, however their texts are spelled", () => {
  const body = String.raw`msgid "" "Two "
  "lines"
msgstr "\"Zwei\"\t\\n\n" # a remark
"\303\244\x41"
#, c-format, fuzzy
${entry("Fuzzy", "Unklar")}${entry("Empty", "")}
#~| msgid "Older"
#~ msgid "Old"
#~ msgstr "Alt"
msgctxt "verb"
${entry("Old", "Altern")}${entry("constructor", "%s %n $& {")}`;
  assertEquals(read(catalogue(body)), {
    texts: [["Two lines", '"Zwei"\t\\n\näA'], ["verb\x04Old", "Altern"], [
      "constructor",
      "%s %n $& {",
    ]],
    problems: [],
  });
  assertEquals(read(""), { texts: [], problems: [] });
});

test("a catalogue is read in any encoding that it names or marks, with any line ends", () => {
  const text = (charset: string) => catalogue(entry("Size", "Größe"), GERMAN_RULE, charset);
  const variants = [
    utf8(`\ufeff${text("UTF-8")}`),
    utf8(text("UTF-8").replaceAll("\n", "\r\n")),
    utf8(text("UTF-8").replaceAll("\n", "\r")),
    utf8(text("ISO-8859-1")),
    utf8(text("CHARSET")),
    latin1(text("ISO-8859-1")),
    latin1(text("CP1252").replaceAll("\n", "\r\n")),
    utf16(`\ufeff${text("UTF-8")}`),
    utf16(text("UTF-16")),
  ];
  for (const bytes of variants) assertEquals(read(bytes).texts, [["Size", "Größe"]]);
  assertEquals(read(latin1(catalogue(entry("Yes", "\xe4\xc1"), GERMAN_RULE, "KOI8-R"))).texts, [
    ["Yes", "Да"],
  ]);
  for (const charset of ["UTF-8", "ASCII", "CHARSET"]) {
    assertThrows(() => read(latin1(text(charset))), Error, "de.po:7: This line is not");
  }
  assertThrows(() => read(latin1(text("Runes"))), Error, 'de.po:3: The charset "Runes" is unknown');
});

test("a fault of syntax is named with its line", () => {
  const faults = {
    'msgid "a"\nmsgstr "b\n': "7: A text must be in straight quotes",
    'msgid "a"\nmsgstr "say "b""\n': "7: A text must be in straight quotes",
    'msgid "a"\nmsgstr “b”\n': "7: A text must be in straight quotes",
    'msgid "a"\nmsgstr "C:\\Users"\n': "7: \\U is no escape",
    'msgid "a"\nmsgid "b"\n': '7: Expected msgstr or msgid_plural, and found "msgid"',
    'msgid "a"\n': "6: Expected msgstr or msgid_plural, and found the end",
    'msgid "a"\nmsgstr\n': "7: Expected a text in quotes after msgstr",
    'msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"\n': "8: Expected msgstr[0]",
    "<<<<<<< HEAD\n": '6: Expected msgid or msgctxt, and found "<<<<<<< HEAD"',
    [entry("a", "b") + entry("a", "c")]: "10: Line 7 translates the same message",
  };
  for (const [body, message] of Object.entries(faults)) {
    assertThrows(() => read(catalogue(body)), Error, `de.po:${message}`);
  }
  for (const bytes of [new Uint8Array(), utf8("no catalogue, but long enough to be one")]) {
    assertThrows(() => parseMo(bytes, "app.mo"), Error, "app.mo: It is damaged");
  }
});

test("a wrong translation is named and left out, and the rest is used", () => {
  const files = (...forms: string[]) =>
    pluralEntry("A file in {at}", "{count} files in {at}", ...forms);
  const faults = [
    [entry("Hi, {name}", "Hallo, {Name}"), "has {Name}, which the original has not"],
    [entry("Hi, {name}", "Hallo"), "lacks {name}"],
    [entry("<b>Hi</b>", "<b>Hallo"), "has an unpaired tag"],
    [entry("<b>Hi</b>", "<b>Du & ich</b>"), "not escaped"],
    [entry("<b>Hi</b>", '<a href="x:">Hallo</a>'), 'has <a href="x:">'],
    ['msgid "Hi"\nmsgstr "a\\0b"\n', "NUL"],
    [files("Eine in {at}"), "needs the 2 forms"],
    [files("Eine in {at}", ""), "empty msgstr[1]"],
    [files("Eine", "{count} in {at}"), "lacks {at}, in msgstr[0]"],
    [files("Eine in {at}", "Viele in {at}"), "lacks {count}, in msgstr[1]"],
    [files("Один в {at}", "{count} в {at}", "{count} в {at}"), "lacks {count}", RUSSIAN_RULE],
    [files("{at}", "{count} {at}"), "de.po:2: Plural-Forms has", "nplurals=2; plural=Deno.exit();"],
  ];
  for (const [body, message, rule] of faults) {
    const { texts, problems } = read(catalogue(body + entry("Yes", "Ja"), rule));
    assertEquals([texts, problems.length], [[["Yes", "Ja"]], 1], body);
    assertStringIncludes(problems[0], message);
    assertEquals(/^de\.po:[278]: /.test(problems[0]), true, problems[0]);
  }
  const fine = files("Eine in {at}", "In {at}: {count}") +
    pluralEntry("{n} day", "{n} days", "Ein Tag", "{n} Tage") +
    pluralEntry("Delete {name}?", "Delete {count} files?", "{name} löschen?", "{count} löschen?") +
    entry("Press <Enter>", "<Eingabe> & los") +
    entry("<b>A</b> or <i>B</i>", "<i>B</i> &amp; <b>A</b>");
  assertEquals([read(catalogue(fine)).problems, read(catalogue(fine)).texts.length], [[], 5]);
});

test("a plural rule has C's precedence, and nothing else of C", () => {
  const { formFor } = parsePluralRule(RUSSIAN_RULE);
  assertEquals([0, 1, 2, 5, 11, 21, 112, 1022].map(formFor), [2, 0, 1, 2, 2, 0, 2, 1]);
  const rule = (formula: string) => parsePluralRule(`nplurals=9; plural=${formula}`);
  assertEquals(rule("n > 9 ? 0 : 8 - 2 - 1 + n / 4 * !0 == 6 || 0 && 0").formFor(7), 1);
  const deep = `${"(".repeat(9000)}n`;
  for (const formula of ["n = 1", "(n", "n ? 1", "n", "1 / 0", "n % 0", "-1", "`${n}`", deep, ""]) {
    assertThrows(() => rule(formula), SyntaxError);
  }
});

test("the variables choose languages as they do for gettext", () => {
  const names = ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"];
  const set = (values: (string | null)[]) =>
    names.forEach((name, at) =>
      values[at] === null ? GLib.unsetenv(name) : GLib.setenv(name, values[at], true)
    );
  const before = names.map((name) => GLib.getenv(name));
  afterTest(() => set(before));
  const cases: [(string | null)[], string][] = [
    [[null, null, null, null], ""],
    [["", "", "", "de_AT.UTF-8"], "de_AT de"],
    [[null, null, "fr_FR", "de_DE"], "fr_FR fr"],
    [[null, "it", "fr_FR", "de_DE"], "it"],
    [["gl::pt_BR:pt", "it", null, null], "gl pt_BR pt"],
    [["fr:C:de", null, null, "de_DE"], "fr"],
    [["de", "C", null, "de_DE"], ""],
    [["de", null, null, "C.UTF-8"], "de"],
    [[null, null, null, "sr_RS.UTF-8@latin"], "sr_RS@latin sr@latin sr_RS sr"],
    [["../de:/de", null, null, null], ""],
  ];
  for (const [values, expected] of cases) {
    set(values);
    assertEquals(preferredLanguages().join(" "), expected, String(values));
  }
});

test("a language's direction follows its script", () => {
  const rightToLeft = ["ar", "he", "fa_IR", "ur", "ckb", "yi", "dv", "pa_PK", "uz_Arab"];
  const all = [...rightToLeft, "de", "ku", "pa", "ks@devanagari", "zh_Hans", "xx"];
  assertEquals(all.filter(isRightToLeft), rightToLeft);
});
