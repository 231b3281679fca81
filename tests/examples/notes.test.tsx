import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { join } from "@std/path";

import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { act, render, screen, userEvent, waitFor, within } from "@mullion/ui/testing";
import { App } from "../../examples/notes/app.tsx";
import { decodeText } from "../../examples/notes/decode.ts";
import { type Note, Store } from "../../examples/notes/store.ts";

let folder: string;
Deno.test.beforeEach(() => void (folder = Deno.makeTempDirSync({ prefix: "mullion-" })));
const folders: string[] = [];
Deno.test.afterAll(() => folders.forEach((each) => Deno.removeSync(each, { recursive: true })));

function open(files: Record<string, string | Uint8Array> = {}, StoreClass = Store) {
  folders.push(folder);
  Object.entries(files).forEach(([name, content], age) => {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    Deno.writeFileSync(join(folder, name), bytes);
    Deno.utimeSync(join(folder, name), 1e9 - age, 1e9 - age);
  });
  return render(<App store={new StoreClass(folder)} />);
}

const TWO = { "a.txt": "Café list\nmilk & <tea>", "b.txt": "Garden\nsow beans" };
const stored = () => new Store(folder).load().notes.map(({ text }) => text).sort();
const list = () => within(screen.getByLabelText("Notes", { type: Gtk.ListView }));
const editor = () => screen.getByLabelText("Note", { type: Gtk.TextView });
const button = (name: string) => screen.getByRole("button", { name });

Deno.test("a new note is typed, listed and saved", async () => {
  const { unmount } = await open();
  await userEvent.click(button("Start a Note"));
  await userEvent.keyboard("Title{Enter}second line");
  list().getByText("Title");
  list().getByText("second line");
  await waitFor(() => assertEquals(stored(), ["Title\nsecond line"]));
  await userEvent.keyboard("{Control>}n{/Control}");
  await userEvent.keyboard("Last words");
  await unmount();
  assertEquals(stored(), ["Last words", "Title\nsecond line"]);
});

Deno.test("notes are searched without regard to case or accents, and chosen", async () => {
  await open(TWO);
  screen.getByDisplayValue(TWO["a.txt"]);
  await userEvent.click(list().getByText("Garden"));
  screen.getByDisplayValue(TWO["b.txt"]);
  await userEvent.keyboard("{Control>}f{/Control}CAFE tea");
  assertEquals([list().queryByText("Garden"), list().getAllByText("milk & <tea>").length], [
    null,
    1,
  ]);
  await userEvent.keyboard("z");
  screen.getByText("No Results");
});

Deno.test("a deletion can be undone, and is final once its toast has gone", async () => {
  await open(TWO);
  await userEvent.click(button("Delete Note"));
  screen.getByText("“Café list” deleted");
  assertEquals([list().queryByText("Café list"), stored().length], [null, 2]);
  await userEvent.click(button("Undo"));
  screen.getByDisplayValue(TWO["a.txt"]);
  await userEvent.click(button("Delete Note"));
  await userEvent.click(button("Dismiss"));
  await waitFor(() => assertEquals(stored(), [TWO["b.txt"]]));
});

Deno.test("the menu leads to the preferences, which apply and are kept, and to About", async () => {
  await open(TWO);
  const fontSize = () => editor().getPangoContext().getFontDescription()!.getSize(),
    before = fontSize();
  await userEvent.keyboard("{Control>},{/Control}");
  await userEvent.click(await screen.findByText("Monospace"));
  await userEvent.type(
    screen.getByDisplayValue("11", { type: Gtk.SpinButton }),
    "{Control>}a{/Control}22{Enter}",
  );
  await userEvent.keyboard("{Escape}");
  assertEquals(new Store(folder).loadPreferences(), { fontSize: 22, isMonospace: true });
  await waitFor(() => assert(editor().getMonospace() && fontSize() > 1.9 * before));
  await userEvent.click(button("Main Menu"));
  await userEvent.click(screen.getByRole("menuitem", { name: "About Notes" }));
  await screen.findByText("An example of Mullion");
});

Deno.test("a narrow window shows the list and the note in turn", async () => {
  const { window } = await open(TWO);
  await act(() => window().setDefaultSize(380, 560));
  await waitFor(() => assertEquals(screen.queryByLabelText("Note", { type: Gtk.TextView }), null));
  await userEvent.click(list().getByText("Café list"));
  await screen.findByDisplayValue(TWO["a.txt"]);
  await userEvent.click(button("Back"));
  await screen.findByText("Garden");
});

Deno.test("a file is imported, or the reason is shown; an unreadable note is left alone", async () => {
  const latin1 = Uint8Array.of(0x61, 0x0a, 0xe9);
  const { application, unmount } = await open({
    "old.txt": latin1,
    "letter.md": "\ufeffDear\r\nreader",
  });
  await screen.findByText(/Could not read “old.txt”. Line 2 is not valid UTF-8/);
  await userEvent.click(button("OK"));
  await act(() => application.emit("open", [Gio.File.newForPath(join(folder, "letter.md"))], ""));
  screen.getByDisplayValue("Dear\nreader");
  await unmount();
  assertEquals(Deno.readFileSync(join(folder, "old.txt")), latin1);
});

Deno.test("a note that cannot be saved keeps the window open, and is saved later", async () => {
  const { window } = await open(TWO), path = join(folder, "a.txt");
  Deno.removeSync(path);
  Deno.mkdirSync(path);
  await userEvent.type(editor(), "!");
  // Closing the window while the dialog of the automatic save is up would only close that.
  await userEvent.click(await screen.findByRole("button", { name: "OK" }));
  await act(() => window().close());
  await screen.findByText(/Could not save a note/);
  assert(window().getVisible());
  button("Quit Without Saving");
  await userEvent.click(button("OK"));
  Deno.removeSync(path);
  await act(() => window().close());
  assertEquals(stored()[0], `${TWO["a.txt"]}!`);
});

Deno.test("saves that keep failing are told of once, and again after one has worked", async () => {
  let attempts = 0;
  class CountingStore extends Store {
    override save(note: Note) {
      attempts++;
      super.save(note);
    }
  }
  const editUntilSaveIsTried = async (text: string) => {
    const before = attempts;
    await act(() => editor().getBuffer().setText(text));
    await waitFor(() => assert(attempts > before));
    await act(() => {});
  };
  const remove = (name: string) => Deno.removeSync(join(folder, name));
  const block = (name: string) => {
    remove(name);
    Deno.mkdirSync(join(folder, name));
  };
  const problem = () => screen.queryByText(/Could not save a note/);
  const dismissOnlyProblem = async () => {
    await waitFor(() => assert(problem()));
    await userEvent.click(button("OK"));
    await waitFor(() => assertEquals(problem(), null));
  };

  const { window } = await open(TWO, CountingStore);
  Object.keys(TWO).forEach(block);
  await editUntilSaveIsTried("one");
  await editUntilSaveIsTried("two");
  await dismissOnlyProblem();
  await userEvent.click(list().getByText("Garden"));
  await editUntilSaveIsTried("three");
  assertEquals(problem(), null);
  // Two notes fail now, each for a reason that names its own file.
  await act(() => window().close());
  await dismissOnlyProblem();

  Object.keys(TWO).forEach(remove);
  await editUntilSaveIsTried("four");
  assertEquals(stored(), ["four", "two"]);
  block("b.txt");
  await editUntilSaveIsTried("five");
  await dismissOnlyProblem();
  remove("b.txt");
});

Deno.test("text is decoded as its marks say, and never guessed", () => {
  const text = "é😀\nb",
    units = Uint16Array.from([..."\ufeffé😀\r\nb\x1a".split("")], (unit) => unit.charCodeAt(0));
  const little = new Uint8Array(units.buffer), big = little.map((_, at) => little[at ^ 1]);
  const utf8 = ["\ufeffé😀\r\nb", "é😀\rb"].map((each) => new TextEncoder().encode(each));
  for (const bytes of [little, big, ...utf8]) assertEquals(decodeText(bytes), text);
  assertStringIncludes(
    assertThrows(() => decodeText(little.slice(2)), Error).message,
    "without a byte-order mark",
  );
  assertThrows(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0)), Error, "UTF-32");
});
