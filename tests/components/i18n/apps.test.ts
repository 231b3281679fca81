import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { write } from "../../cli/support.ts";
import { startApp, temporaryFolder } from "../../support/app-process.ts";
import { catalogue, entry, pluralEntry, RUSSIAN_RULE } from "../../support/catalogues.ts";
import { runKitTests } from "../../support/kit-process.ts";
import { test } from "../../support/test.ts";

const FILES = {
  "po/de.po": catalogue(
    entry("Open", "Offen") + `msgctxt "verb"\n${entry("Open", "Öffnen")}` +
      entry("January", "Januar") + entry("Looks", "Form & <b>Farbe</b>") +
      entry("{name} is gone", "{name} ist auf & davon") +
      pluralEntry("a file", "{count} files", "eine Datei", "{count} Dateien"),
  ),
  "po/de_AT.po": catalogue(entry("January", "Jänner")),
  "po/ru.po": catalogue(
    pluralEntry("a file", "{count} files", "{count} файл", "{count} файла", "{count} файлов"),
    RUSSIAN_RULE,
  ),
  "po/he.po": catalogue(entry("Open", "פתוח")),
  "po/ar.po": catalogue(entry("Open", "")),
  "po/fr.po": catalogue(`${entry("Open", "Ouvert")}msgid "January\n`),
  "main.ts": `
    import * as Gtk from "@mullion/ui/gtk";
    import { gettext, ngettext, pgettext } from "@mullion/ui/i18n";
    const texts = [gettext("Open"), pgettext("verb", "Open"), gettext("January")];
    texts.push(...[1, 22].map((count) => ngettext("a file", "{count} files", count)));
    if (Gtk.isInitialized()) throw new Error("Translating has started GTK.");
    console.log(texts.join(), new Gtk.Label().getDirection() === Gtk.TextDirection.RTL ? "RTL" : "LTR");`,
};

function appWith(files: Record<string, string>): string {
  const folder = join(temporaryFolder(), "an app");
  for (const [name, text] of Object.entries({ ...FILES, ...files })) write(folder, name, text);
  return folder;
}

test("an app with only --allow-ffi speaks the user's languages before GTK starts", async () => {
  const main = join(appWith({}), "main.ts");
  const cases: [env: Record<string, string>, output: string, errors?: string][] = [
    // No such locale has been generated.
    [{ LC_ALL: "de_AT.UTF-8@odd" }, "Offen,Öffnen,Jänner,eine Datei,22 Dateien LTR"],
    [{ LANGUAGE: "it:ru:de" }, "Offen,Öffnen,Januar,1 файл,22 файла LTR"],
    [{ LANGUAGE: "he_IL" }, "פתוח,Open,January,a file,22 files RTL"],
    [{ LANGUAGE: "ar:fr" }, "Open,Open,January,a file,22 files LTR", "an app/po/fr.po:9: A text"],
  ];
  for (const [env, output, errors = ""] of cases) {
    const app = startApp(main, [], { env });
    assertEquals([await app.ended(), app.stdout], [0, `${output}\n`], app.stderr);
    assertStringIncludes(app.stderr, errors);
  }
});

test("a test is in the source's language until it chooses, and markup props show text", async () => {
  const start = `/** @jsxImportSource @mullion/ui */
    import { configure, render, screen } from "@mullion/ui/testing";
    import * as ui from "@mullion/ui";
    import * as Gtk from "@mullion/ui/gtk";
    import { gettext } from "@mullion/ui/i18n";
    import { assertEquals, assertThrows } from "@std/assert";
    const { LTR, RTL } = Gtk.TextDirection;
    configure({ failOnWarnings: true });
    Deno.test("source", () => {
      assertEquals([gettext("Open"), new Gtk.Label().getDirection()], ["Open", LTR]);
    });`;
  const folder = appWith({
    "worker.ts": 'import { gettext } from "@mullion/ui/i18n"; postMessage(gettext("Open"));',
    "a.test.tsx": `${start}
      Deno.test("markup", async () => {
        configure({ language: "de" });
        const looks = gettext("Looks");
        await render(
          <ui.AdwPreferencesGroup title={looks} description={ui.escapeMarkup(looks)}>
            <ui.GtkLabel label={looks} />
            <ui.GtkLabel label={looks} useMarkup />
            <ui.GtkLabel label={gettext("{name} is gone", { name: "<b>Er</b>" })} useMarkup />
          </ui.AdwPreferencesGroup>,
        );
        assertEquals(screen.getAllByText("Form & <b>Farbe</b>").length, 4);
        screen.getByText("Er ist auf & davon");
      });
      Deno.test("worker", async () => {
        const worker = new Worker(import.meta.resolve("./worker.ts"), { type: "module" });
        const { data } = await new Promise((resolve) => worker.onmessage = resolve);
        worker.terminate();
        assertEquals(data, "Offen");
      });
      Deno.test("direction", () => {
        assertThrows(() => configure({ language: "pt-BR" }), TypeError, '"pt_BR"');
        configure({ language: "he" });
        assertEquals([gettext("Open"), new Gtk.Label().getDirection()], ["פתוח", RTL]);
      });`,
    "b.test.tsx": start,
  });
  const { code, output, errors } = await runKitTests(["--allow-read", folder], {
    env: { LANGUAGE: "he" },
  });
  assertEquals(code, 0, output + errors);
  assertStringIncludes(output, "5 passed");
});
