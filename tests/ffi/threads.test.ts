import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { requireSymbol, wordFunction } from "../../ffi/native/c-call.ts";
import { expectThreads } from "../../ffi/native/trampoline.ts";
import { Instance } from "../../ffi/object/instance.ts";
import { collectGarbage } from "../support/gc.ts";
import { afterTest, takeUncaught, test, until } from "../support/test.ts";
import { runProgram, watchFinalization } from "./support.ts";

const g_thread_new = wordFunction("glib", "g_thread_new", 3, "word");
const g_thread_join = wordFunction("glib", "g_thread_join", 1);

/** Has a new thread emit "cancelled", and returns the function that waits for that thread. */
function cancelOnThread(cancellable: Gio.Cancellable): () => void {
  const cancel = requireSymbol("gio", "g_cancellable_cancel");
  const thread = g_thread_new(0, cancel, Instance.addressOf(cancellable));
  return () => g_thread_join(thread);
}

/** A service that emits "run" on a thread for each client, and a function that makes a client. */
function startService(maxThreads: number) {
  const service = new Gio.ThreadedSocketService({ maxThreads });
  const wanted = Gio.InetSocketAddress.newFromString("127.0.0.1", 0)!;
  const address = service.addAddress(wanted, Gio.SocketType.STREAM, Gio.SocketProtocol.TCP);
  afterTest(() => {
    service.stop();
    service.close();
  });
  return { service, dial: () => new Gio.SocketClient().connectSocketClient(address) };
}

test("threads wait for their handlers while JavaScript is free", async () => {
  const { service, dial } = startService(4);
  let served = 0;
  service.connect("run", (_service, connection) => {
    connection.getOutputStream().writeAll(new Uint8Array([++served]));
    return true;
  });
  const clients = Array.from({ length: 8 }, dial);
  const answers = await Promise.all(clients.map(async (client) => {
    const bytes = await client.getInputStream().readBytesAsync(1, GLib.PRIORITY_DEFAULT);
    return bytes.getData()![0];
  }));
  assertEquals(answers.sort(), [1, 2, 3, 4, 5, 6, 7, 8]);
});

test("a handler whose result is wanted is skipped and reported, in place of a deadlock", async () => {
  const { service, dial } = startService(1);
  let calls = 0;
  service.connect("run", () => ++calls > 0);
  dial();
  // With its one thread at work, the service is not active.
  while (service.isActive()) GLib.MainContext.default().iteration(true);
  while (!service.isActive()) GLib.usleep(1000);
  const { message } = await takeUncaught();
  assertStringIncludes(message, 'a handler of Gio.ThreadedSocketService "run"');
  assertStringIncludes(message, "{ queued: true }");
  assertEquals(calls, 0);
});

test("a handler with no result runs late if JavaScript waits for its thread", async () => {
  expectThreads();
  const cancellable = new Gio.Cancellable();
  const seen: unknown[] = [];
  cancellable.connect("cancelled", (self) => seen.push(self));
  cancelOnThread(cancellable)();
  assertEquals(seen.length, 0);
  await until(() => seen.length > 0);
  assert(seen.length === 1 && seen[0] === cancellable);
});

test("queued calls keep their order across threads, and end with the connection", async () => {
  const cancellables = Array.from({ length: 6 }, () => new Gio.Cancellable());
  const order: number[] = [];
  const ids = cancellables.map((each, index) =>
    each.connect("cancelled", () => order.push(index), { queued: true })
  );
  cancellables.forEach((each, index) => index % 2 ? each.cancel() : cancelOnThread(each)());
  cancellables[2].disconnect(ids[2]);
  cancellables[3].disconnect(ids[3]);
  assertEquals(order, []);
  await until(() => order.includes(5));
  assertEquals(order, [0, 1, 4, 5]);
});

test("a queued call keeps its object and its arguments, and then lets go", async () => {
  const seen: unknown[] = [];
  const isFreed = (() => {
    const action = Gio.SimpleAction.new("say", GLib.VariantType.new("s"));
    action.connect("activate", (self, text) => {
      if (seen.push([self.name, text!.unpack()]) === 1) throw new Error("The first failed.");
    }, { queued: true });
    for (const text of ["one", "two"]) action.activate(new GLib.Variant("s", text));
    return watchFinalization(action);
  })();
  assertEquals((await takeUncaught()).message, "The first failed.");
  await until(() => collectGarbage().then(isFreed));
  assertEquals(seen, [["say", "one"], ["say", "two"]]);
});

test("a signal of this thread is still served at once, with its result", () => {
  expectThreads();
  const spin = Gtk.SpinButton.newWithRange(0, 9, 1);
  const order: string[] = [];
  spin.connect("value-changed", () => order.push("after"), { after: true });
  spin.connect("value-changed", () => order.push("before"));
  spin.connect("input", () => [1, 7]);
  spin.update();
  assertEquals([spin.value, order], [7, ["before", "after"]]);
});

test("what cannot be queued is refused as it is connected", () => {
  const queued = { queued: true };
  const buffer = new Gtk.TextBuffer();
  assertThrows(() => buffer.connect("insert-text", () => {}, queued), TypeError, '"location"');
  assertThrows(
    () => new Gtk.SpinButton().connect("input", () => {}, queued),
    TypeError,
    "newValue",
  );
  assertThrows(
    () => new Gtk.Label().connect("destroy", () => {}, queued),
    TypeError,
    "ends with it",
  );
  const misspelt = { queue: true } as object;
  assertThrows(() => buffer.connect("changed", () => {}, misspelt), TypeError, 'mean "queued"');
});

test("a program with a queued handler needs only FFI, and ends once that has run", async () => {
  const outcome = await runProgram(`
    const cancellable = new Gio.Cancellable();
    cancellable.connect("cancelled", () => console.log("handled"), { queued: true });
    cancellable.cancel();
    console.log("cancelled");`);
  assertEquals(outcome, { status: 0, stdout: "cancelled\nhandled", stderr: "" });
});
