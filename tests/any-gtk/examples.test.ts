import { assertEquals } from "@std/assert";
import { startApp } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import { clickAt, windowOf, xdotool } from "../support/x11.ts";

test("the counter counts real clicks, and ends with its window", async () => {
  const app = startApp("examples/counter.tsx"), window = await windowOf(app.pid, "Count: 0");
  for (const title of ["Count: 1", "Count: 2"]) {
    await clickAt(window, 160, 140);
    await windowOf(app.pid, title);
  }
  await xdotool("key", "alt+F4");
  assertEquals([await app.ended(), app.stderr], [0, ""]);
});

test("the to-do app takes typing and clicks, and exits with 0", async () => {
  const app = startApp("examples/todo.tsx"), window = await windowOf(app.pid, "To Do");
  await clickAt(window, 100, 75);
  await xdotool("type", "<milk> & tea");
  await xdotool("key", "Return", "type", "bread");
  await windowOf(app.pid, "To Do (0 of 1 done)");
  await clickAt(window, 372, 75);
  await windowOf(app.pid, "To Do (0 of 2 done)");
  // The first row's check button, and then its delete button.
  await clickAt(window, 42, 130);
  await windowOf(app.pid, "To Do (1 of 2 done)");
  await clickAt(window, 374, 130);
  await windowOf(app.pid, "To Do (0 of 1 done)");
  await clickAt(window, 392, 28);
  assertEquals([await app.ended(), app.stderr], [0, ""]);
});
