import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { Store } from "../../examples/notes/store.ts";
import { CHECKOUT, startApp, temporaryFolder, writeProgram } from "../support/app-process.ts";
import { test, until } from "../support/test.ts";
import { windowOf, xdotool } from "../support/x11.ts";

const SIZE = 4_000_000;

test("a kill in the middle of a save leaves every note whole", async () => {
  const folder = temporaryFolder(), store = new Store(folder);
  for (const id of ["a.txt", "b.txt"]) store.save({ id, text: "0".repeat(SIZE), modified: 0 });
  const saver = writeProgram(`
    import { Store } from ${JSON.stringify(join(CHECKOUT, "examples/notes/store.ts"))};
    const store = new Store(Deno.args[0]);
    for (let round = 1;; round++) {
      store.save({ id: "ab"[round % 2] + ".txt", text: String(round % 10).repeat(${SIZE}) });
    }`);
  const halfWritten = () =>
    [...Deno.readDirSync(folder)].filter(({ name }) => !name.endsWith(".txt")).length;
  // Each unfinished file that stays behind is a kill that came in mid-save.
  for (let caught = 0; caught < 3; caught = halfWritten()) {
    const app = startApp(saver, [folder]);
    await until(() => halfWritten() > caught);
    app.kill("SIGKILL");
    await app.ended();
    const { notes, problems } = store.load();
    assertEquals([notes.length, problems], [2, []]);
    for (const { text } of notes) assert(text === text[0].repeat(SIZE));
  }
});

test("the app needs only --allow-ffi, and saves what was just typed when it quits", async () => {
  const data = temporaryFolder();
  const app = startApp("examples/notes/main.tsx", [], { env: { XDG_DATA_HOME: data } });
  await xdotool("windowactivate", "--sync", await windowOf(app.pid, "Notes"));
  const store = new Store(join(data, "mullion-notes"));
  await xdotool("key", "ctrl+n");
  await until(() => store.load().notes.length > 0);
  await xdotool("key", "h", "i", "ctrl+q");
  assertEquals([await app.ended(), app.stderr], [0, ""]);
  assertEquals(store.load().notes.map(({ text }) => text), ["hi"]);
});
