import * as Gio from "@mullion/ui/gio";
import { screen, userEvent } from "@mullion/ui/testing";
import { assertEquals } from "@std/assert";
import {
  codeView,
  control,
  eventually,
  launch,
  pathOf,
  read,
  sessionPath,
  shownText,
  tabTitles,
  write,
} from "./kit.tsx";

/** Types into a file, and ends the app as a logout does. */
async function leaveEdit(): Promise<void> {
  write("a.txt", "A\r\n");
  write("b.txt", "B");
  const { unmount } = await launch("b.txt", "a.txt");
  await userEvent.keyboard("1");
  await unmount();
}

Deno.test("windows, tabs, the cursor and unsaved text come back", async () => {
  write("src/long.txt", "line\n".repeat(500));
  const { unmount } = await launch(".", "src/long.txt");
  await control("{End}");
  await userEvent.click(await screen.findByText("src"));
  await control("t");
  await userEvent.keyboard("idea{Alt>}1{/Alt}");
  await control("n");
  await unmount();
  await launch();
  assertEquals(tabTitles().sort(), [[], ["long.txt", "• Untitled"]]);
  screen.getByText("Ln 501, Col 1");
  await eventually(() => codeView().getVadjustment()!.getValue() > 5000, true);
  await eventually(() => screen.getAllByText("long.txt").length, 3);
  await userEvent.click(screen.getByRole("tab", { name: "• Untitled" }));
  assertEquals(shownText(), "idea");
});

Deno.test("a restored edit stays unsaved through an undo, and saving it ends its draft", async () => {
  await leaveEdit();
  await launch();
  await userEvent.keyboard("2");
  await control("z");
  assertEquals(tabTitles(), [["b.txt", "• a.txt"]]);
  await control("s");
  assertEquals(read("a.txt"), "1A\r\n");
  await eventually(() => [...Deno.readDirSync(sessionPath("drafts"))], []);
});

Deno.test("what happened to the files between two runs is noticed", async () => {
  await leaveEdit();
  write("a.txt", "theirs");
  Deno.removeSync(pathOf("b.txt"));
  await launch();
  await screen.findByText("Another program has changed this file");
  assertEquals([tabTitles(), shownText()], [[["• a.txt"]], "1A\n"]);
});

Deno.test("unsaved text survives a damaged list of windows", async () => {
  await leaveEdit();
  for (const damaged of ['{"windows": [', '{"windows": [null, {"tabs": [7], "width": -1.5}]}']) {
    Deno.writeTextFileSync(sessionPath("windows.json"), damaged);
    const { unmount } = await launch();
    assertEquals([tabTitles().flat(), shownText()], [["• a.txt"], "1A\n"]);
    await unmount();
  }
});

Deno.test("a session that cannot be written is told of", async () => {
  Deno.writeTextFileSync(sessionPath(), "");
  await launch("a.txt");
  await userEvent.keyboard("1");
  await screen.findByText("Unsaved changes cannot be backed up");
  await control("s");
  assertEquals(read("a.txt"), "1");
});

Deno.test("without restoring, only unsaved text comes back", async () => {
  await leaveEdit();
  Gio.Settings.new("org.example.Editor").setBoolean("restore-session", false);
  await launch();
  assertEquals(tabTitles(), [["• a.txt"]]);
});
