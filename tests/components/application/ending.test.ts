import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { start, startApp, temporaryFolder, writeProgram } from "../../support/app-process.ts";
import { privateBus } from "../../support/bus.ts";
import { test, until } from "../../support/test.ts";
import { closeWindow, titlesOf, windowOf } from "../../support/x11.ts";

const THINGS = ["list", "table", "dialog", "animation", "async"];
const EACH = THINGS.map((thing) => [thing]), ALL = [THINGS];

/** How it ends, its exit code, and what is under way in each launch. */
const ENDINGS: [string, number, string[][]][] = [
  ["quit()", 0, EACH],
  ["the last window", 0, EACH],
  ["Deno.exit", 3, EACH],
  ["SIGINT", 130, EACH],
  ["SIGTERM", 143, EACH],
  ["SIGHUP", 129, EACH],
  ["an uncaught error", 1, EACH],
  ["an unhandled rejection", 1, EACH],
  ["quit() in a handler", 0, ALL],
  ["quit() in an effect", 0, ALL],
  ["Deno.exit in a handler", 3, ALL],
  ["Deno.exit in an effect", 3, ALL],
  ["Deno.exit in a render", 3, ALL],
  ["Deno.exit in a cleanup", 3, ALL],
  ["a component that throws", 1, ALL],
];

const FIXTURE = "tests/components/application/ending.fixture.tsx";

for (const [ending, code, launches] of ENDINGS) {
  test(`${ending} cleans up, shuts down and frees the name, whatever is under way`, async () => {
    const { env } = await privateBus();
    const apps = [];
    // Each is also the relaunch of the one before, whose process may still be there.
    for (const things of launches) {
      const app = startApp(FIXTURE, [ending, ...things], { env });
      apps.push(app);
      await app.printed("on screen");
      if (ending.startsWith("SIG")) app.kill(ending as Deno.Signal);
      await app.printed("unregistered");
    }
    await startApp(FIXTURE, ["never"], { env }).printed("on screen");
    for (const app of apps) {
      if (code === 0 || ending.includes("component")) app.kill("SIGUSR2");
      assertEquals(await app.ended(), code);
      const lines = app.stdout.trim().split("\n");
      const heard = code === 1 ? ["heard the end"] : [];
      assertEquals(lines.splice(-2), ["shutdown", "unregistered"]);
      assertEquals(lines.sort(), [
        "class cleaned up",
        "effect cleaned up",
        ...heard,
        "layout cleaned up",
        "on screen",
      ]);
      if (/uncaught|unhandled/.test(ending)) assertStringIncludes(app.stderr, "Error: the end");
      assertEquals(app.stderr.replace(/error: Uncaught[^]*^ +at .*\n/m, ""), "");
    }
  });
}

const WINDOW = `
  function App() {
    useEffect(() => () => console.log("cleaned up"), []);
    return <ui.GtkWindow title="Main" />;
  }
  ui.render(<App />, ID);
  const application = Gio.Application.getDefault();`;

const TAKEOVERS = {
  "a rejection that a later listener cancels": `
    addEventListener("unhandledrejection", (event) => (event.preventDefault(), done()));
    Promise.reject(new Error("harmless"));`,
  "an error that a later listener cancels": `
    setTimeout(() => {
      addEventListener("error", (event) => (event.preventDefault(), done()));
      throw new Error("harmless");
    });`,
  "a SIGHUP that it listens for": `
    Deno.addSignalListener("SIGHUP", function reload() {
      setTimeout(() => (Deno.removeSignalListener("SIGHUP", reload), done()));
    });
    Deno.kill(Deno.pid, "SIGHUP");`,
  "a rejection that Node's listener takes": `
    process.on("unhandledRejection", done);
    Promise.reject(new Error("harmless"));`,
};

for (const [name, source] of Object.entries(TAKEOVERS)) {
  test(`the app lives through ${name}`, async () => {
    const app = startApp(
      writeProgram(`${WINDOW} const done = () => console.log("taken"); ${source}`),
    );
    await app.printed("taken");
    await closeWindow(app.pid, "Main");
    assertEquals([await app.ended(), app.stdout, app.stderr], [0, "taken\ncleaned up\n", ""]);
  });
}

const LISTENING = {
  "before render": `listen(); ${WINDOW}`,
  "after render": `${WINDOW} listen();`,
  "in an effect": WINDOW.replace("return <ui", "useEffect(listen, []); return <ui"),
};

for (const [when, source] of Object.entries(LISTENING)) {
  test(`a listener for SIGTERM that is added ${when} runs before the exit`, async () => {
    const app = startApp(writeProgram(`
      const listen = () => Deno.addSignalListener("SIGTERM", () => console.log("heard"));
      ${source}`));
    await windowOf(app.pid);
    app.kill("SIGTERM");
    assertEquals([await app.ended(), app.stdout, app.stderr], [143, "heard\ncleaned up\n", ""]);
  });
}

test("a listener for SIGINT that quits lets the app's own work finish", async () => {
  const app = startApp(writeProgram(`${WINDOW}
    Deno.addSignalListener("SIGINT", () => {
      ui.quit();
      setTimeout(() => console.log("saved"));
    });`));
  await windowOf(app.pid);
  app.kill("SIGINT");
  assertEquals([await app.ended(), app.stdout, app.stderr], [0, "cleaned up\nsaved\n", ""]);
});

const CLEANUPS = [["Deno.exit(8)", 8], ["process.exit(8)", 8], ['throw new Error("cleanup")', 4]];

for (const [statement, code] of CLEANUPS) {
  test(`during Deno.exit, cleanups that run ${statement} skip nothing`, async () => {
    for (const effect of ["useEffect", "useLayoutEffect"]) {
      const app = startApp(writeProgram(`
        import * as React from "react";
        function Part({ name }) {
          React.${effect}(() => () => { console.log(name); ${statement}; }, []);
          useEffect(() => () => console.log(name + " too"), []);
        }
        ui.render(<ui.GtkWindow><Part name="a" /><Part name="b" /></ui.GtkWindow>, ID);
        Gio.Application.getDefault().connect("shutdown", () => console.log("shutdown"));
        setTimeout(() => Deno.exit(4));`));
      assertEquals(await app.ended(), code);
      const lines = app.stdout.trim().split("\n");
      assertEquals([lines.pop(), lines.sort()], ["shutdown", ["a", "a too", "b", "b too"]]);
    }
  });
}

test("under nohup, SIGHUP is ignored", async () => {
  const app = start([
    "nohup",
    Deno.execPath(),
    "run",
    "-q",
    "--config=deno.json",
    "--allow-ffi",
    writeProgram(WINDOW),
  ]);
  await windowOf(app.pid);
  app.kill("SIGHUP");
  await closeWindow(app.pid);
  assertEquals([await app.ended(), app.stdout], [0, "cleaned up\n"]);
});

test("GTK saves what it holds as the application shuts down", async () => {
  const folder = temporaryFolder();
  const source = `${WINDOW}
    Gtk.RecentManager.getDefault().addItem("file:///recent.txt");
    await new Promise((resolve) => Gtk.RecentManager.getDefault().connect("changed", resolve));
    Gtk.RecentManager.getDefault().moveItem("file:///recent.txt", "file:///moved.txt");
    Deno.exit(0);`;
  const app = startApp(writeProgram(source), [], { env: { XDG_DATA_HOME: folder } });
  assertEquals([await app.ended(), app.stderr], [0, ""]);
  assertStringIncludes(Deno.readTextFileSync(join(folder, "recently-used.xbel")), "moved.txt");
});

test("a hold keeps the application running with no window, until it is released", async () => {
  const app = startApp(writeProgram(`${WINDOW}
    application.hold();
    application.hold();
    Deno.addSignalListener("SIGUSR2", function release() {
      application.release();
      GLib.timeoutAdd(0, 1, () => void console.log("released", ++releases));
      if (releases === 1) Deno.removeSignalListener("SIGUSR2", release);
    });
    let releases = 0;`));
  await closeWindow(app.pid);
  await until(async () => (await titlesOf(app.pid)).length === 0);
  app.kill("SIGUSR2");
  await app.printed("released 1");
  assertEquals(app.stdout, "released 1\n");
  app.kill("SIGUSR2");
  assertEquals([await app.ended(), app.stderr], [0, ""]);
  assertStringIncludes(app.stdout, "cleaned up");
});

test("the inactivity timeout runs after the last window", async () => {
  const app = startApp(writeProgram(`${WINDOW}
    application.setInactivityTimeout(300);
    const start = GLib.getMonotonicTime();
    application.connect("shutdown", () => console.log(GLib.getMonotonicTime() - start));
    application.getWindows()[0].close();`));
  assertEquals([await app.ended(), app.stderr], [0, ""]);
  assert(Number(app.stdout.split("\n")[1]) >= 300_000, app.stdout);
});
