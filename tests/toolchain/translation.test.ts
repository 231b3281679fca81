/** Holds translation to gettext's own tools, and to locales that have been generated. */

import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { DENO, edit, newApp, succeed, write } from "../cli/support.ts";
import { catalogue, entry, pluralEntry, RUSSIAN_RULE } from "../support/catalogues.ts";
import { test } from "../support/test.ts";

const MAIN = String.raw`
  import * as Gtk from "@mullion/ui/gtk";
  import { gettext, ngettext, npgettext } from "@mullion/ui/i18n";
  // Translators: a verb
  const texts = [gettext("Open"), ngettext("{count} file", "{count} files", 22)];
  const direction = new Gtk.Label().getDirection() === Gtk.TextDirection.RTL ? "RTL" : "LTR";
  console.log(texts.join(), direction);
  gettext("Say \"{what}\" \\ {} 100%\tand go on for long enough that it has to be wrapped\n", { what: 1 });
  npgettext("trash", "Delete {name}?", "Delete {count} files?", 2, { name: "" });`;

async function translatedApp(): Promise<string> {
  const folder = await newApp();
  const config = JSON.parse(Deno.readTextFileSync(join(folder, "deno.json")));
  config.mullion = { format: 1, id: "org.example.MyApp", name: "My App", command: "my-app" };
  write(folder, "deno.json", JSON.stringify(config));
  write(folder, "main.tsx", MAIN);
  const forms = ["{count} файл", "{count} файла", "{count} файлов"];
  const russian = entry("Open", "Открыть") + entry("My App", "Моё приложение") +
    pluralEntry("{count} file", "{count} files", ...forms) + entry('Say "it" \\', "Скажи");
  write(folder, "po/ru.po", catalogue(russian, RUSSIAN_RULE));
  return folder;
}

test("gettext accepts what translate writes, and would write the same", async () => {
  const folder = await translatedApp();
  const translate = [DENO, "run", "-qA", "@mullion/ui/translate", "ar"];
  await succeed(translate, folder);
  edit(folder, "main.tsx", '"Open"', '"Open…"');
  await succeed(translate, folder);
  for (const file of ["po/ru.po", "po/ar.po", "po/messages.pot"]) {
    const { output } = await succeed(
      ["msgfmt", "--check", "--output-file=/dev/null", file],
      folder,
    );
    if (file.endsWith(".po")) assertEquals(output, "");
    const { stdout } = await succeed(["msgcat", file], folder);
    assertEquals(Deno.readTextFileSync(join(folder, file)), stdout);
  }
});

test("a built app reads the catalogues that the C library can, and follows their direction", async () => {
  const folder = await translatedApp();
  await succeed([DENO, "run", "-qA", "@mullion/ui/build"], folder);
  Deno.removeSync(join(folder, "po"), { recursive: true });
  const share = join(folder, "build/share");
  const speak = async (command: string[], LC_ALL: string, LANGUAGE = "") =>
    (await succeed(command, "/", { LC_ALL, LANGUAGE, TEXTDOMAINDIR: join(share, "locale") }))
      .stdout;
  const app = [join(folder, "build/bin/my-app")];

  assertEquals(await speak(app, "ru_RU.UTF-8"), "Открыть,22 файла LTR\n");
  assertEquals(await speak(app, "ar_EG.UTF-8", "ar:ru"), "Открыть,22 файла LTR\n");
  assertEquals(await speak(app, "ar_EG.UTF-8"), "Open,22 files RTL\n");
  const ngettext = ["ngettext", "org.example.MyApp", "{count} file", "{count} files", "5"];
  assertEquals(await speak(ngettext, "ru_RU.UTF-8"), "{count} файлов");
  assertStringIncludes(
    Deno.readTextFileSync(join(share, "applications/org.example.MyApp.desktop")),
    "Name[ru]=Моё приложение",
  );
});
