import { assertEquals, assertStringIncludes } from "@std/assert";
import { DENO, write } from "../../cli/support.ts";
import { start } from "../../support/app-process.ts";
import { test, until } from "../../support/test.ts";
import { appWithBindings } from "../support/bindings.ts";

const SCENES = Deno.readTextFileSync(new URL("gstreamer-threads.fixture.js", import.meta.url));
const DEADLOCK_MS = 120_000;

/** Runs a scene of the fixture, which must report one error with each of the given texts. */
async function assertScene(app: string, scene: string, result: unknown, ...errors: string[]) {
  const program = start([DENO, "run", "-q", "--allow-ffi", "scenes.js", scene], { cwd: app });
  await until(() => program.stdout || program.stderr, DEADLOCK_MS);
  assertEquals([await program.ended(), program.stderr], [0, ""], scene);
  const seen = JSON.parse(program.stdout) as { result: unknown; errors: string[] };
  assertEquals(seen.result, result, scene);
  assertEquals(seen.errors.length, errors.length, `${scene}: ${seen.errors}`);
  for (const error of errors) assertStringIncludes(seen.errors.join(), error);
}

test("an app's handlers and callbacks are called by GStreamer's threads", async () => {
  const app = await appWithBindings("Gst-1.0");
  write(app, "scenes.js", SCENES);

  // A pipeline stops while its thread waits for a handler.
  await assertScene(app, "ordinary", 100);
  await assertScene(app, "queued", 100);
  await assertScene(app, "notify", 10);
  await assertScene(app, "override", 10, "Gst.Bin.vfuncHandleMessage()");

  // While JavaScript is free, a thread waits for the handler and gets its result.
  await assertScene(app, "padAdded", "eos");
  const sizes = new Array(20).fill(2048);
  await assertScene(app, "samples", { ordinary: sizes, queued: sizes });
  await assertScene(app, "levels", [-2, -2]);
  await assertScene(app, "bytes", {
    probed: [1, 2],
    data: [2, 0, 255],
    rate: "15/2",
    names: ["sink", "source"],
  });

  // While it is blocked, a signal comes late, and a callback lets the data pass.
  await assertScene(app, "late", { last: "eos", isInOrder: true, callsAfterDisconnect: 0 });
  const calls = { served: ["eos", 10], skipped: ["eos", 10] };
  await assertScene(app, "callbacks", calls, "Gst.Pad.addProbe()", "Gst.Bus.setSyncHandler()");
  await assertScene(
    app,
    "stopInHandler",
    true,
    "setState() was called in a handler",
    "only during",
  );

  // The program ends while data flows.
  await assertScene(app, "leaveRunning", "running");
  await assertScene(app, "stopAtExit", "running");
});
