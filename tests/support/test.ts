import { assertEquals } from "@std/assert";
import { onUncaughtError } from "../../ffi/base/errors.ts";
import { onLogMessage } from "../../ffi/native/log.ts";
import { holdMainLoop, mainLoopStopped } from "../../ffi/loop/main-loop.ts";

let uncaught: unknown[] = [];
const cleanups: (() => unknown)[] = [];

/** `Deno.test` with the main loop running. A GLib warning or an uncaught error fails it. */
export function test(name: string, body: () => unknown, expectedLog?: RegExp): void {
  Deno.test(name, async () => {
    const logged: string[] = [];
    uncaught = [];
    const stops = [
      onLogMessage(({ domain, level, message }) =>
        expectedLog?.test(message) || logged.push(`${domain} ${level}: ${message}`)
      ),
      onUncaughtError((error) => uncaught.push(error)),
      holdMainLoop(),
    ];
    try {
      await body();
    } catch (error) {
      if (logged.length + uncaught.length > 0) console.error(...logged, ...uncaught);
      throw error;
    } finally {
      while (cleanups.length > 0) await cleanups.pop()!();
      for (const stop of stops) stop();
      await mainLoopStopped();
    }
    if (uncaught.length > 0) throw uncaught[0];
    assertEquals(logged, []);
  });
}

/** Runs `cleanup` when the current test ends. */
export function afterTest(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

/** Waits for an uncaught error that the test expects, and takes it off the record. */
export async function takeUncaught(): Promise<Error> {
  await until(() => uncaught.length > 0);
  return uncaught.shift() as Error;
}

/** Resolves with the first truthy result of `condition`. */
export async function until<T>(condition: () => T, timeout = 20_000): Promise<NonNullable<T>> {
  const deadline = performance.now() + timeout;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
}
