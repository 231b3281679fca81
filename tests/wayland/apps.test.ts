/** The examples as a user meets them: their own processes, real input and a screen reader. */

import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { Store } from "../../examples/notes/store.ts";
import { startApp, temporaryFolder } from "../support/app-process.ts";
import { accessiblesOf, find, startListening } from "./support/atspi.ts";
import { test, until } from "./support/gl-test.ts";
import { click, focusedWindowOf, press, type } from "./support/input.ts";

const isGone = (pid: number, name: string) =>
  until(async () => (await accessiblesOf(pid)).every((one) => one.name !== name));

test("the to-do app adds, checks and deletes tasks, and ends when it is closed", async () => {
  const heard = startListening();
  const app = startApp("examples/todo.tsx");
  const { pid } = app;
  await find(pid, { role: "text box", state: "focused" });
  await focusedWindowOf(pid);
  await type("Buy <milk> & tea");
  await press("enter");
  await find(pid, { name: "Buy <milk> & tea" });
  await type("Sow beans");
  await click(pid, await find(pid, { name: "Add", role: "button" }));
  await find(pid, { name: "To Do (0 of 2 done)" });

  await click(pid, await find(pid, { role: "checkbox" }));
  await find(pid, { role: "checkbox", state: "checked" });
  await heard({ type: "object:state-changed:checked", detail: 1 });
  await heard({ type: "object:property-change:accessible-name", text: "To Do (1 of 2 done)" });

  await click(pid, await find(pid, { name: "Delete", role: "button" }));
  await find(pid, { name: "To Do (0 of 1 done)" });
  await isGone(pid, "Buy <milk> & tea");
  await find(pid, { name: "Sow beans" });

  await click(pid, await find(pid, { name: "Schließen", role: "button" }));
  assertEquals([await app.ended(), app.stderr], [0, ""]);
});

test("Notes saves what is typed, its preferences and a deletion, and quits by its menu", async () => {
  const data = temporaryFolder();
  const store = new Store(join(data, "mullion-notes"));
  const stored = () => store.load().notes.map(({ text }) => text);
  store.save({ id: "old.txt", text: "Old note", modified: 0 });
  const app = startApp("examples/notes/main.tsx", [], { env: { XDG_DATA_HOME: data } });
  const { pid } = app;

  await click(pid, await find(pid, { name: "Delete Note", role: "button" }));
  await find(pid, { name: "“Old note” deleted" });
  await press("ctrl+n");
  await find(pid, { name: "Note", state: "focused" });
  await type("Garden");
  await press("enter");
  await type("sow beans");
  await until(() => stored().includes("Garden\nsow beans"));
  await find(pid, { name: "sow beans", role: "label" });

  await press("ctrl+,");
  await find(pid, { name: "Einstellungen", role: "dialog" });
  await press("ctrl+a", "2", "0", "enter", "tab", "space");
  await find(pid, { name: "Monospace", state: "checked" });
  assertEquals(store.loadPreferences(), { fontSize: 20, isMonospace: true });
  await press("escape");
  await isGone(pid, "Einstellungen");

  await click(pid, await find(pid, { name: "Main Menu" }));
  await find(pid, { role: "menu" });
  await press("q");
  assertEquals([await app.ended(), app.stderr], [0, ""]);
  assertEquals(stored(), ["Garden\nsow beans"]);
});
