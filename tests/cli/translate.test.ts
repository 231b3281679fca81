import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { existsSync } from "node:fs";
import { readTranslations } from "../../cli/translate/catalogues.ts";
import { extract } from "../../cli/translate/extract.ts";
import { pluralFormsOf } from "../../cli/translate/plural-forms.ts";
import { parsePluralRule } from "../../components/i18n/plural-rule.ts";
import { keyOf } from "../../components/i18n/po.ts";
import { temporaryFolder } from "../support/app-process.ts";
import { catalogue, entry, pluralEntry } from "../support/catalogues.ts";
import { test } from "../support/test.ts";
import { addProbe, DENO, edit, launch, newApp, run, write } from "./support.ts";

const IMPORT = 'import { gettext, ngettext, pgettext } from "@mullion/ui/i18n";\n';

function extractFrom(files: Record<string, string>) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) write(folder, name, text);
  return extract(folder);
}

const translate = (folder: string, ...args: string[]) =>
  run([DENO, "task", "--quiet", "translate", ...args], folder);
const read = (folder: string, name: string) => Deno.readTextFileSync(join(folder, name));

test("messages are found under any name, and only where the name is the library's", () => {
  const elsewhere = `${IMPORT}gettext("no");`;
  const skipped = ["a.test.tsx", "tests/a.ts", "build/a.js", "x/generated/a.ts", ".git/a.ts"];
  const { uses, problems } = extractFrom({
    ...Object.fromEntries(skipped.map((name) => [name, elsewhere])),
    "lib/build/words.ts": `${IMPORT}export * from "./words.ts";
      export { npgettext as np } from "jsr:@mullion/ui@^0.1.0/i18n";
      export const t = gettext;`,
    "own.ts": 'const gettext = String, a = b, b = a; gettext("no"); a("no");',
    "view.tsx": `\ufeffimport { gettext as _ } from "@mullion/ui/i18n";\r
      import * as i18n from "@mullion/ui/i18n"; // 😀 ä gettext("no")\r
      import { np, t } from "./lib/build/words.ts";
      const { ngettext: many } = await import("@mullion/ui/i18n");
      _("a" + \`b\` + ('c\\n'));
      <p title={i18n.pgettext("menu", "d")}>_("no") {t("e")}</p>;
      [String].map((_) => _("no") + many("f", "fs", 2, { x: np("c", "g", "gs", 1) }));`,
  });
  assertEquals(problems, []);
  assertEquals(uses.map((use) => [use.place, keyOf(use), use.plural]), [
    ["view.tsx:5", "abc\n", undefined],
    ["view.tsx:6", "menu\x04d", undefined],
    ["view.tsx:6", "e", undefined],
    ["view.tsx:7", "f", "fs"],
    ["view.tsx:7", "c\x04g", "gs"],
  ]);
});

test("a comment for translators goes with the first message of what follows it", () => {
  const { uses } = extractFrom({
    "view.tsx": `${IMPORT}
      // Not for them
      // Translators: one
      // and more
      const a = [gettext("a"), gettext("b")];
      // Translators: about nothing
      let none;
      <div title={gettext("c")}>
        {/* TRANSLATORS: two */}
        <p
          id="x"
          title={gettext("d")}
          /**
           * Translators: three
           */
          lang={gettext("e")}
        />
        {gettext(/* Translators: four */ "f")}
      </div>;`,
  });
  assertEquals(uses.map(({ notes }) => notes.join("|")), [
    "Translators: one|and more",
    "",
    "",
    "TRANSLATORS: two",
    "Translators: three",
    "Translators: four",
  ]);
});

test("a message that is no literal is named with its line and a cure", () => {
  const mistakes = {
    "gettext(`Hi, ${name}`)": "Use a placeholder",
    'gettext("Hi, " + name)': "Use a placeholder",
    'gettext(on ? "a" : "b")': "in each branch",
    'pgettext(kind, "a")': "The context of pgettext() is not a literal",
    'ngettext("a")': "The plural of ngettext()",
    'gettext("")': "is empty",
    '["a"].map(gettext)': "not called with a literal",
    "gettext`a`": "not called with a literal",
  };
  const { problems } = extractFrom({ "a.ts": IMPORT + Object.keys(mistakes).join(";\n") });
  assertEquals(
    problems.map((problem) => problem.split(" ")[0]),
    [2, 3, 4, 5, 6, 7, 8, 9].map((line) => `a.ts:${line}:`),
  );
  Object.values(mistakes).forEach((cure, index) => assertStringIncludes(problems[index], cure));
  assertThrows(() => extractFrom({ "a.ts": "\nconst = 1;" }), Error, "a.ts:2: ");
});

test("a new language gets its plural rule", () => {
  const forms = { ja: 1, de: 2, pt_BR: 2, is: 2, "sr@latin": 3, pl: 3, lt: 3, sl: 4, ga: 5, ar: 6 };
  for (const [language, count] of Object.entries(forms)) {
    assertEquals(parsePluralRule(pluralFormsOf(language) ?? "none").forms, count, language);
  }
  assertEquals(["pt", "pt_BR", "xx"].map(pluralFormsOf), [
    "nplurals=2; plural=(n != 1);",
    "nplurals=2; plural=(n > 1);",
    undefined,
  ]);
});

test("translate keeps translators' work, and changes nothing the second time", async () => {
  const folder = await newApp();
  const config = JSON.parse(read(folder, "deno.json"));
  config.imports["@/"] = "./";
  config.mullion = { format: 1, id: "org.example.MyApp", name: "My App" };
  write(folder, "deno.json", JSON.stringify(config));
  write(folder, "i18n.ts", 'export { gettext as _ } from "@mullion/ui/i18n";');
  write(
    folder,
    "words.ts",
    `${IMPORT}import { _ } from "@/i18n.ts";
    // Translators: a verb
    _("Open"); _("Save the documents"); _("Back"); ngettext("A day", "{count} days", 2);`,
  );
  const german = `# Anna's heading\n${
    catalogue(
      `# Not "Offen"\n#, no-wrap\n#: old.ts:1\n${entry("Open", "Öffnen")}` +
        entry("Save the document", "Dokument sichern") + entry("Gone", "Fort") +
        entry("Never", "") +
        entry("My App", "Meine App") + pluralEntry("A day", "Days", "Ein Tag", "Tage") +
        '#~ msgid "Back"\n#~ msgstr "Zurück"\n',
    )
  }`;
  write(folder, "po/de.po", `\ufeff${german.replaceAll("\n", "\r\n")}`);

  const first = await translate(folder, "ar");
  assertEquals(first.code, 0, first.output);
  assertStringIncludes(first.output, "po/de.po: 3 of 5 translated, 2 fuzzy");
  const merged = read(folder, "po/de.po");
  const parts = [
    "# Anna's heading\nmsgid",
    `# Not "Offen"\n#. Translators: a verb\n#: words.ts:4\n#, no-wrap\n${entry("Open", "Öffnen")}`,
    `#, fuzzy\n#| msgid "Save the document"\n${entry("Save the documents", "Dokument sichern")}`,
    '#, fuzzy, python-brace-format\n#| msgid "A day"\n#| msgid_plural "Days"\n',
    `\n${entry("Back", "Zurück")}`,
    '#~ msgid "Gone"\n#~ msgstr "Fort"',
  ];
  for (const part of parts) assertStringIncludes(merged, part);
  assert(!merged.includes("Never"));
  assertStringIncludes(read(folder, "po/ar.po"), 'msgstr[5] ""');
  assertEquals(readTranslations({ folder }).get("de")!.get("My App"), "Meine App");

  const names = ["po/de.po", "po/ar.po", "po/messages.pot"];
  const before = names.map((name) => read(folder, name));
  write(folder, "po/fr.po", "msgid Open\n");
  const second = await translate(folder, "de");
  assertEquals(second.code, 1);
  assertStringIncludes(second.output, "po/fr.po:1: ");
  assertEquals([...names, "po/fr.po"].map((name) => read(folder, name)), [
    ...before,
    "msgid Open\n",
  ]);

  assertStringIncludes((await translate(folder, "pt-br")).output, 'Did you mean "pt_BR"?');
  assert(!existsSync(join(folder, "po/pt-br.po")));
});

test("under dev a new, edited or broken catalogue shows, with the state kept", async () => {
  const folder = await newApp();
  addProbe(folder);
  write(folder, "words.ts", `${IMPORT}export const COUNT = gettext("Count");`);
  edit(folder, "counter.tsx", "export", 'import { COUNT } from "./words.ts";\nexport');
  edit(folder, "counter.tsx", "Count:", "{COUNT}:");
  const app = launch([DENO, "task", "--quiet", "dev"], { cwd: folder, env: { LANGUAGE: "de" } });
  await app.shows("Count: 0");
  await app.addOne("Count: 1");
  write(folder, "po/de.po", catalogue(entry("Count", "Anzahl")));
  await app.shows("Anzahl: 1");
  edit(folder, "po/de.po", "Anzahl", "Summe");
  await app.shows("Summe: 1");
  edit(folder, "po/de.po", 'Summe"', "Summe");
  await app.shows("Count: 1");
  await app.printed("po/de.po:7: ");
  assertEquals(await app.close(), 0);
});
