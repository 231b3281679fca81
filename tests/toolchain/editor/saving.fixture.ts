import { screen, userEvent } from "@mullion/ui/testing";
import { assertEquals } from "@std/assert";
import {
  control,
  eventually,
  launch,
  pathOf,
  press,
  read,
  shownText,
  tabTitles,
  write,
} from "./kit.tsx";

const bytesOf = (name: string) => [...Deno.readFileSync(pathOf(name))];

Deno.test("an edit marks the tab until it is undone or saved", async () => {
  write("<b>&_a.txt", "one\r\ntwo");
  await launch("<b>&_a.txt");
  await userEvent.keyboard("x");
  screen.getByText("• <b>&_a.txt");
  await control("z");
  assertEquals(tabTitles(), [["<b>&_a.txt"]]);
  await userEvent.keyboard("zero{Enter}");
  await control("s");
  assertEquals([tabTitles(), read("<b>&_a.txt")], [[["<b>&_a.txt"]], "zero\r\none\r\ntwo"]);
  await control("z");
  assertEquals(tabTitles(), [["• <b>&_a.txt"]]);
});

Deno.test("a new document is saved through the file chooser", async () => {
  await launch(".");
  await press("New Document");
  await userEvent.keyboard("print(1)");
  await control("s");
  await userEvent.type(
    await screen.findByDisplayValue("Untitled"),
    "{Control>}a{/Control}new.py{Enter}",
  );
  await eventually(tabTitles, [["new.py"]]);
  assertEquals(read("new.py"), "print(1)");
  screen.getByText("Python");
});

Deno.test("a failed save is shown, and keeps the tab that was closing", async () => {
  write("sub/a.txt", "old");
  await launch("sub/a.txt");
  await userEvent.keyboard("new ");
  Deno.removeSync(pathOf("sub"), { recursive: true });
  await control("w");
  await press("Cancel");
  await screen.findByText("This file was deleted or moved");
  await press("Save");
  await screen.findByText("Could Not Save “a.txt”");
  await press("Cancel");
  assertEquals([tabTitles(), shownText()], [[["• a.txt"]], "new old"]);
  Deno.mkdirSync(pathOf("sub"));
  await control("s");
  assertEquals([tabTitles(), read("sub/a.txt")], [[["a.txt"]], "new old"]);
});

Deno.test("a character that the encoding lacks is named, and UTF-8 is offered", async () => {
  write("a.txt", Uint8Array.of(0xe9, 10));
  await launch("a.txt");
  await screen.findByText(/^Read as Windows-1252/);
  await userEvent.keyboard("{Down}ж");
  await control("s");
  await screen.findByText("The encoding Windows-1252 has no “ж”, which is in line 2.");
  assertEquals(bytesOf("a.txt"), [0xe9, 10]);
  await press("Save in UTF-8");
  await eventually(() => read("a.txt"), "é\nж");
});

Deno.test("a file is reopened in another encoding, and given other line ends", async () => {
  write("a.txt", Uint8Array.of(0xe6, 10));
  await launch("a.txt");
  await press("Windows-1252");
  await press("Reopen As", "menuitem");
  await press("Cyrillic (Windows-1251)", "menuitem");
  await eventually(shownText, "ж\n");
  await press("LF");
  await press("Windows (CRLF)", "menuitem");
  await eventually(tabTitles, [["• a.txt"]]);
  await control("s");
  assertEquals(bytesOf("a.txt"), [0xe6, 13, 10]);
});

Deno.test("a change on disk is followed, unless it would replace edits", async () => {
  write("a.txt", "first");
  await launch("a.txt");
  write("a.txt", "second");
  await eventually(shownText, "second");
  await userEvent.keyboard("my ");
  write("a.txt", "third");
  await screen.findByText("Another program has changed this file");
  await control("s");
  await press("Cancel");
  assertEquals([shownText(), read("a.txt")], ["my second", "third"]);
  await control("s");
  await press("Overwrite");
  await eventually(() => read("a.txt"), "my second");
  assertEquals(screen.queryByText("Another program has changed this file"), null);
});

Deno.test("reloading asks first, and can be undone", async () => {
  write("a.txt", "first");
  await launch("a.txt");
  await userEvent.keyboard("my ");
  write("a.txt", "theirs");
  await press("Reload");
  await screen.findByText("Discard Changes and Reload?");
  await userEvent.keyboard("{Alt>}r{/Alt}");
  await eventually(shownText, "theirs");
  await control("z");
  assertEquals([tabTitles(), shownText()], [[["• a.txt"]], "my first"]);
});

Deno.test("each file that cannot be opened is told of", async () => {
  write("picture.png", Uint8Array.of(0x89, 0x50, 0, 0, 0, 13, 0xff));
  write("huge.log", "");
  Deno.truncateSync(pathOf("huge.log"), 3e9);
  await launch("picture.png", "huge.log");
  await screen.findByText("It is not a text file.");
  await userEvent.keyboard("{Enter}");
  await screen.findByText(/^It is larger than 50/);
  await userEvent.keyboard("{Enter}");
  assertEquals(tabTitles(), [[]]);
});
