import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { screen, userEvent, within } from "@mullion/ui/testing";
import { assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { control, eventually, launch, pathOf, press, read, tabTitles, write } from "./kit.tsx";

const tree = () => within(screen.getByLabelText("Files", { type: Gtk.ListView }));
const names = () => tree().queryAllByText(/./, { type: Gtk.Label }).map((row) => row.getText());

async function choose(row: string, item: string): Promise<void> {
  await userEvent.rightClick(await tree().findByText(row));
  await press(item, "menuitem");
}

Deno.test("the tree is sorted, opens files, and follows the disk", async () => {
  for (const name of ["10.txt", "2.txt", ".hidden", "z/<i>&amp;.txt"]) write(name, "");
  await launch(".");
  await eventually(names, ["z", "2.txt", "10.txt"]);
  await userEvent.click(tree().getByText("z"));
  await userEvent.click(await tree().findByText("<i>&amp;.txt"));
  assertEquals(tabTitles(), [["<i>&amp;.txt"]]);
  write("z/new", "");
  Deno.removeSync(pathOf("2.txt"));
  await eventually(names, ["z", "<i>&amp;.txt", "new", "10.txt"]);
});

Deno.test("a name that is not UTF-8 is shown, and its file is saved", async () => {
  const path = `${pathOf("caf")}\udce9\n.txt`;
  GLib.fileSetContents(path, new Uint8Array());
  await launch(".");
  await userEvent.click(await tree().findByText("caf\ufffd\ufffd.txt"));
  await userEvent.keyboard("x");
  await control("s");
  assertEquals([...GLib.fileGetContents(path)], [120]);
});

Deno.test("new files and folders get a name that is free", async () => {
  write("src/a.txt", "A");
  await launch(".");
  await choose("src", "New File…");
  await userEvent.keyboard("a.txt{Enter}");
  screen.getByText("That name is taken.");
  await userEvent.keyboard("/");
  screen.getByText("A name cannot contain “/”.");
  await userEvent.keyboard("{Backspace}2{Enter}");
  await eventually(tabTitles, [["a.txt2"]]);
  await userEvent.keyboard("B");
  await control("s");
  await choose("a.txt", "New Folder…");
  await userEvent.keyboard("lib{Enter}");
  await eventually(names, ["src", "lib", "a.txt", "a.txt2"]);
  assertEquals([read("src/a.txt"), read("src/a.txt2")], ["A", "B"]);
});

Deno.test("an edited document follows its folder's new name", async () => {
  write("src/a.txt", "A");
  await launch(".", "src/a.txt");
  await userEvent.keyboard("1");
  await userEvent.click(await tree().findByText("src"));
  await choose("src", "Rename…");
  await userEvent.keyboard("lib{Enter}");
  await eventually(names, ["lib", "a.txt"]);
  await control("s");
  assertEquals([read("lib/a.txt"), existsSync(pathOf("src"))], ["1A", false]);
});

Deno.test("the trash takes a folder and its tabs, but no edits", async () => {
  write("src/a.txt", "A");
  write("src/b.txt", "B");
  await launch(".", "src/a.txt", "src/b.txt");
  await userEvent.keyboard("1");
  await choose("src", "Move to Trash");
  await screen.findByText("This file was deleted or moved");
  await eventually(names, []);
  assertEquals(tabTitles(), [["• b.txt"]]);
  assertEquals(Deno.readTextFileSync(`${GLib.getUserDataDir()}/Trash/files/src/a.txt`), "A");
});
