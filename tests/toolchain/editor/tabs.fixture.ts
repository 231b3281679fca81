import * as Adw from "@mullion/ui/adw";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { act, screen, userEvent, waitFor } from "@mullion/ui/testing";
import { assert, assertEquals } from "@std/assert";
import {
  codeView,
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

Deno.test("closing an edited tab asks, and does as it is told", async () => {
  write("a.txt", "A");
  write("b.txt", "B");
  await launch("a.txt", "b.txt");
  await userEvent.keyboard("1");
  await control("w");
  await screen.findByText("1 document has changes that are not saved:\n\nb.txt");
  await userEvent.keyboard("{Escape}");
  assertEquals(tabTitles(), [["a.txt", "• b.txt"]]);
  await control("w");
  await press("Discard");
  await userEvent.keyboard("2");
  await control("w");
  await press("Save");
  await screen.findByText("Start Writing");
  assertEquals([read("a.txt"), read("b.txt")], ["2A", "B"]);
});

Deno.test("the window's shortcuts rest while it asks a question", async () => {
  write("a.txt", "A");
  await launch("a.txt");
  await userEvent.keyboard("1");
  await control("w");
  await control("w");
  await control("t");
  await control("s");
  await press("Cancel");
  assertEquals([tabTitles(), screen.queryByText("Save Changes?")], [[["• a.txt"]], null]);
});

Deno.test("a file has one tab, also through a link or by a drop", async () => {
  write("a.txt", "A");
  write("b.txt", "B");
  Deno.symlinkSync("a.txt", pathOf("link.txt"));
  const { open } = await launch("a.txt");
  await userEvent.drop(codeView(), [Gio.File.newForPath(pathOf("b.txt"))]);
  await open("link.txt");
  assertEquals([tabTitles(), shownText()], [[["a.txt", "b.txt"]], "A"]);
});

Deno.test("a tab moves to a new window, which asks before it closes", async () => {
  write("a.txt", "A");
  write("b.txt", "B");
  await launch("a.txt", "b.txt");
  await userEvent.keyboard("1");
  await userEvent.rightClick(screen.getByRole("tab", { name: /b\.txt/ }));
  await press("Move to New Window", "menuitem");
  await eventually(() => tabTitles().sort(), [["a.txt"], ["• b.txt"]]);
  const window = screen.getByRole("window", { name: "• b.txt", type: Gtk.Window });
  await act(() => window.close());
  await press("Save");
  await eventually(tabTitles, [["a.txt"]]);
  assertEquals(read("b.txt"), "1B");
});

Deno.test("preferences are stored, and take effect at once", async () => {
  write("a.txt", "");
  write("Makefile", "");
  const { open } = await launch("a.txt");
  await control(",");
  await userEvent.click(
    screen.getByRole("switch", { name: "Wrap Long Lines", type: Adw.SwitchRow }),
  );
  await userEvent.type(screen.getByDisplayValue("4"), "{Backspace}2{Enter}{Escape}");
  const settings = Gio.Settings.new("org.example.Editor");
  assertEquals([settings.getBoolean("wrap-lines"), settings.getInt("tab-width")], [true, 2]);
  assertEquals(codeView().getWrapMode(), Gtk.WrapMode.WORD_CHAR);
  await userEvent.keyboard("{Tab}");
  assertEquals(shownText(), "  ");
  await open("Makefile");
  await userEvent.keyboard("{Tab}");
  assertEquals(shownText(), "\t");
});

Deno.test("at 360 px everything fits, typing goes on, and an overview has the tabs", async () => {
  write("a.txt", "A");
  write("b.txt", "B");
  const window = (await launch(".", "a.txt", "b.txt")).window();
  await act(() => window.setDefaultSize(360, 600));
  await waitFor(() => assert(window.getWidth() <= 360));
  await userEvent.keyboard("1");
  assertEquals(shownText(), "1B");
  await control("h");
  await press("All Tabs");
  await userEvent.click(await screen.findByText("a.txt"));
  await eventually(shownText, "A");
});
