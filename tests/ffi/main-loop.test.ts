import { assert, assertEquals } from "@std/assert";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { beforeMainLoopWaits } from "../../ffi/loop/main-loop.ts";
import { afterTest, test, until } from "../support/test.ts";
import { runProgram } from "./support.ts";

const delay = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Shows an area, and returns a function that resolves once it has painted again. */
async function painter(): Promise<() => Promise<void>> {
  const area = new Gtk.DrawingArea(), window = new Gtk.Window({ child: area });
  let paints = 0;
  area.setDrawFunc(() => paints++);
  afterTest(() => window.destroy());
  window.present();
  await until(() => paints);
  return async () => {
    const before = paints;
    area.queueDraw();
    await until(() => paints > before);
  };
}

test("what follows a timer, a fetch, a subprocess or a worker gets painted", async () => {
  const repaint = await painter();
  await delay(1).then(repaint);

  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => new Response("served"),
  );
  afterTest(() => server.shutdown());
  assertEquals(await (await fetch(`http://127.0.0.1:${server.addr.port}/`)).text(), "served");
  await repaint();

  assertEquals((await new Deno.Command("sh", { args: ["-c", "exit 7"] }).output()).code, 7);
  await repaint();

  const worker = new Worker("data:text/javascript,postMessage(6*7)", { type: "module" });
  afterTest(() => worker.terminate());
  assertEquals(await new Promise((resolve) => worker.onmessage = ({ data }) => resolve(data)), 42);
  await repaint();
});

test("a source added from a timer fires with no other input, and then the process ends", async () => {
  const outcome = await runProgram(`
    const release = holdMainLoop();
    setTimeout(() => GLib.timeoutAdd(0, 1, () => {
      console.log("fired");
      release();
      return false;
    }), 50);`);
  assertEquals(outcome, { status: 0, stdout: "fired", stderr: "" });
});

test("a busy GLib source does not starve timers", async () => {
  let turns = 0;
  const source = GLib.idleAdd(GLib.PRIORITY_HIGH, () => ++turns > 0);
  afterTest(() => GLib.Source.remove(source));
  for (let timers = 0; timers < 10; timers++) {
    const before = turns;
    await until(() => turns > before);
  }
});

test("a busy stream of promises and timers does not starve painting", async () => {
  const repaint = await painter();
  let isBusy = true;
  const streams = [delay, () => new Promise(setImmediate)].map(async (nextTask) => {
    while (isBusy) {
      for (let promises = 0; promises < 1000; promises++) await undefined;
      await nextTask();
    }
  });
  afterTest(() => (isBusy = false, Promise.all(streams)));
  for (let frame = 0; frame < 5; frame++) await repaint();
});

test("an idle loop stops waking", async () => {
  let waits = 0;
  beforeMainLoopWaits(() => waits++);
  await painter();
  assert(waits > 0);
  await until(async () => {
    const before = waits;
    await delay(300);
    return waits === before;
  });
});

test("a nested iteration cannot swallow the wake-up", async () => {
  const context = GLib.MainContext.default();
  let waits = 0;
  afterTest(beforeMainLoopWaits(() => waits++));
  for (let round = 0; round < 200; round++) {
    const before = waits;
    context.wakeup();
    await until(() => waits > before);
    GLib.getMonotonicTime();
    while (context.pending()) context.iteration(false);
    let hasFired = false;
    GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, 0, () => void (hasFired = true));
    await until(() => hasFired, 5000);
  }
});

test("the loop waits on more descriptors than it first has room for", async () => {
  const { STDIN_PIPE, STDOUT_PIPE } = Gio.SubprocessFlags;
  const children = Array.from(
    { length: 40 },
    () => Gio.Subprocess.new(["cat"], STDIN_PIPE | STDOUT_PIPE),
  );
  const reads = children.map((child) => child.getStdoutPipe()!.readBytesAsync(1, 0));
  for (const [index, child] of [...children.entries()].reverse()) {
    child.getStdinPipe()!.writeAll(Uint8Array.of(index));
    assertEquals((await reads[index]).getData(), Uint8Array.of(index));
    child.getStdinPipe()!.close();
    await child.waitAsync();
  }
});

test("a loop that starts and stops many times leaves no descriptor open", async () => {
  const outcome = await runProgram(
    `const count = () => [...Deno.readDirSync("/proc/self/fd")].length;
    async function spin() {
      await new Promise((resolve) => GLib.timeoutAdd(0, 1, () => void resolve()));
      await new Promise((resolve) => setTimeout(resolve));
    }
    await spin();
    const before = count();
    for (let round = 0; round < 50; round++) await spin();
    console.log(count() - before < 3);`,
    { flags: ["-A"] },
  );
  assertEquals(outcome, { status: 0, stdout: "true", stderr: "" });
});
