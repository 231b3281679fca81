import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import * as Gio from "../../../ffi/generated/gio.js";
import * as GLib from "../../../ffi/generated/glib.js";
import { CHECKOUT, startApp, writeProgram } from "../../support/app-process.ts";
import { privateBus } from "../../support/bus.ts";
import { afterTest, test, until } from "../../support/test.ts";
import { closeWindow, titlesOf, windowOf, xdotool } from "../../support/x11.ts";

const ID = "org.example.Test";
const APPLICATION = [ID, "/org/example/Test", "org.freedesktop.Application"];

const listening = (flags: string, window = `<ui.GtkWindow title="Main" />`) =>
  writeProgram(`
    function App() {
      const app = ui.useApplication();
      const [isShown, setShown] = useState(true);
      ui.useSignal(app, "activate", () => console.log("activated"));
      ui.useSignal(app, "open", (files) => console.log("open", ...files.map((file) => file.getBasename())));
      useEffect(() => {
        const action = new Gio.SimpleAction({ name: "ping" });
        action.connect("activate", () => console.log("ping", app.getWindows().length));
        app.addAction(action);
        return () => console.log("cleaned up");
      }, []);
      return ${window};
    }
    ui.render(<App />, ID, Gio.ApplicationFlags.${flags});`);

async function outcomeOf(app: ReturnType<typeof startApp>) {
  return [await app.ended(), app.stdout, app.stderr];
}

const showing = (pid: number, titles: string[]) =>
  until(async () => `${(await titlesOf(pid)).sort()}` === `${titles}`);

test("a second launch raises the window, with files or without, and needs no display", async () => {
  const { env } = await privateBus(), file = listening("HANDLES_OPEN");
  const first = startApp(file, ["zero.txt"], { env }), window = await windowOf(first.pid);
  for (const args of [[], ["one.txt", "-x", "--", "--help"]]) {
    await xdotool("windowminimize", "--sync", window);
    const second = startApp(file, args, { env: { ...env, DISPLAY: "" } });
    assertEquals(await outcomeOf(second), [0, "", ""]);
    await showing(first.pid, ["Main"]);
  }
  assertEquals([first.stdout, first.stderr], [
    "open zero.txt\nactivated\nopen one.txt -x --help\n",
    "",
  ]);
});

test("arguments are the app's own, unless it has asked for them to be parsed", async () => {
  const app = startApp(listening("FLAGS_NONE"), ["--help", "--verbose", "file"]);
  await closeWindow(app.pid);
  assertEquals(await outcomeOf(app), [0, "cleaned up\n", ""]);
});

test("a second launch shows a window that the user closed, and not one that the JSX hides", async () => {
  const { env } = await privateBus();
  const file = listening(
    "FLAGS_NONE",
    `<>
    <ui.GtkWindow title="Controlled" visible={isShown} onClose={() => setShown(false)} />
    <ui.GtkWindow title="Plain" />
  </>`,
  );
  const app = startApp(file, [], { env });
  await closeWindow(app.pid, "Plain");
  await closeWindow(app.pid, "Controlled");
  await showing(app.pid, []);
  for (let round = 0; round < 2; round++) {
    await startApp(file, [], { env }).ended();
    await showing(app.pid, ["Plain"]);
    await closeWindow(app.pid, "Plain");
    await showing(app.pid, []);
  }
  assertEquals([app.stdout, app.stderr], ["activated\nactivated\n", ""]);
});

for (
  const [method, type, args, heard] of [
    ["Activate", "(a{sv})", [{}], "activated"],
    ["Open", "(asa{sv})", [["file:///a.txt"], {}], "open a.txt"],
  ] as const
) {
  test(`the bus starts a service, which serves actions and shows no window until ${method}`, async () => {
    const file = listening(
      "HANDLES_OPEN",
      `<ui.GtkWindow title="Main"><ui.GtkDialog title="Welcome" /></ui.GtkWindow>`,
    );
    const config = `--config=${join(CHECKOUT, "deno.json")}`;
    const bus = await privateBus({
      [ID]: `${Deno.execPath()} run -q ${config} --allow-ffi ${file} --gapplication-service`,
    });
    await bus.call(APPLICATION, "ActivateAction", "(sava{sv})", ["ping", [], {}]);
    const pid = await bus.pidOf(ID);
    afterTest(async () => {
      Deno.kill(pid, "SIGTERM");
      await until(async () => !await bus.hasOwner(ID));
    });
    await bus.daemon.printed("ping 0");
    assertEquals(await titlesOf(pid), []);
    await bus.call(APPLICATION, method, type, [...args]);
    await bus.daemon.printed(heard);
    await showing(pid, ["Main", "Welcome"]);
    assertEquals(bus.daemon.stderr.match(/.*(CRITICAL|WARNING).*/g), null);
  });
}

test("the bus reaches an x.Action with its parameter, as a notification or the desktop does", async () => {
  const bus = await privateBus();
  const action = `<ui.x.Action name="app.show" parameterType="(si)" onActivate={console.log} />`;
  const file = listening("FLAGS_NONE", `<ui.GtkWindow title="Main">${action}</ui.GtkWindow>`);
  const app = startApp(file, ["--gapplication-service"], { env: bus.env });
  await until(() => bus.hasOwner(ID));
  const parameter = new GLib.Variant("(si)", ["mail", 7]);
  await bus.call(APPLICATION, "ActivateAction", "(sava{sv})", ["show", [parameter], {}]);
  await app.printed("mail");
  assertEquals([app.stdout, app.stderr], ['[ "mail", 7 ]\n', ""]);
});

test("a service that nobody asks for anything ends by itself", async () => {
  const app = startApp(listening("FLAGS_NONE"), ["--gapplication-service"], {
    env: (await privateBus()).env,
  });
  assertEquals(await outcomeOf(app), [0, "cleaned up\n", ""]);
});

test("an instance that allows it is replaced, and ends in good order", async () => {
  const { env } = await privateBus(), file = listening("ALLOW_REPLACEMENT");
  const first = startApp(file, [], { env });
  await windowOf(first.pid);
  const second = startApp(file, ["--gapplication-replace"], { env });
  assertEquals(await outcomeOf(first), [0, "cleaned up\n", ""]);
  await windowOf(second.pid);
});

const WITH_OPTIONS = `
  const application = new Adw.Application({
    applicationId: ID,
    flags: Gio.ApplicationFlags.HANDLES_COMMAND_LINE,
    version: "1.2",
  });
  for (const name of ["status", "later"]) {
    application.addMainOption(name, 0, 0, GLib.OptionArg.INT, "Ends with N", "N");
  }
  application.addMainOption("quit", 0, 0, GLib.OptionArg.NONE, "Ends the app", null);
  function App() {
    ui.useSignal(application, "command-line", (line) => {
      const { status = 0, later, quit } = line.getOptionsDict().end().unpack();
      line.printLiteral(line.getArguments().slice(1) + "\\n");
      if (quit) ui.quit();
      if (!later) return status;
      return new Promise((resolve) => setTimeout(resolve, 50))
        .then(() => (line.printLiteral("later\\n"), later));
    });
    return <ui.GtkWindow />;
  }
  ui.render(<App />, application);`;

test("GLib parses the options of an app's own application, with no display", async () => {
  const file = writeProgram(WITH_OPTIONS), env = { DISPLAY: "" };
  const [code, help] = await outcomeOf(startApp(file, ["--help"], { env }));
  assertEquals(code, 0);
  assertStringIncludes(help as string, "--status=N");
  assertEquals(await outcomeOf(startApp(file, ["--version"], { env })), [0, `${ID} 1.2\n`, ""]);
  assertEquals(await outcomeOf(startApp(file, ["--nope"], { env })), [
    1,
    "",
    "Unknown option --nope\n",
  ]);
  const plain = writeProgram(`ui.render(null, new Gtk.Application({ applicationId: ID }));`);
  const [status, , complaint] = await outcomeOf(startApp(plain, ["a.txt"], { env }));
  assertEquals([status, complaint], [
    1,
    `${ID} does not open files, and got "a.txt". See --help.\n`,
  ]);
});

test("each launch's command line reaches the running app, and ends with its answer", async () => {
  const { env } = await privateBus(), file = writeProgram(WITH_OPTIONS);
  const launch = (...args: string[]) => startApp(file, args, { env });
  assertEquals(await outcomeOf(launch("--status=4")), [4, "\n", ""]);
  assertEquals(await outcomeOf(launch("--later=5")), [5, "\nlater\n", ""]);
  const first = launch("a", "b");
  await windowOf(first.pid);
  assertEquals(await outcomeOf(launch("c", "--status=6")), [6, "c\n", ""]);
  assertEquals(await outcomeOf(launch("--later=7")), [7, "\nlater\n", ""]);
  assertEquals(await outcomeOf(launch("--quit")), [0, "\n", ""]);
  assertEquals(await outcomeOf(first), [0, "a,b\n", ""]);
});

test("a command line that no handler takes raises the window, and succeeds", async () => {
  const { env } = await privateBus(), file = listening("HANDLES_COMMAND_LINE");
  const first = startApp(file, ["--own"], { env });
  await xdotool("windowminimize", "--sync", await windowOf(first.pid));
  assertEquals(await outcomeOf(startApp(file, ["--own"], { env })), [0, "", ""]);
  await showing(first.pid, ["Main"]);
  assertEquals(first.stderr, "");
});

const PORTAL = `<node>
  <interface name="org.freedesktop.host.portal.Registry">
    <method name="Register"><arg type="s"/><arg type="a{sv}"/></method>
  </interface>
  <interface name="org.freedesktop.portal.Settings">
    <method name="Read"><arg type="s"/><arg type="s"/><arg type="v" direction="out"/></method>
  </interface>
</node>`;

const BEGINNINGS = {
  "with render": `ui.render(<ui.GtkWindow />, ID);`,
  "before render":
    `const application = new Adw.Application({ applicationId: ID, registerSession: true });
    const buffer = new Gtk.TextBuffer();
    ui.render(<ui.GtkWindow><ui.GtkTextView buffer={buffer} /></ui.GtkWindow>, application);`,
};

for (const [when, source] of Object.entries(BEGINNINGS)) {
  test(`the portal hears the id before anything else, when GTK starts ${when}`, async () => {
    const bus = await privateBus(), calls: string[] = [];
    const onCall = (_bus, _sender, _path, _face, method, values, invocation) => {
      calls.push(`${method} ${values.unpack()[0]}`);
      invocation.returnDbusError(
        "org.freedesktop.portal.Error.NotFound",
        "Requested setting not found",
      );
    };
    const node = Gio.DBusNodeInfo.newForXml(PORTAL);
    for (
      const name of ["org.freedesktop.host.portal.Registry", "org.freedesktop.portal.Settings"]
    ) {
      bus.connection.registerObject(
        "/org/freedesktop/portal/desktop",
        node.lookupInterface(name)!,
        onCall,
      );
    }
    await bus.own("org.freedesktop.portal.Desktop");
    const app = startApp(writeProgram(source), [], {
      env: { ...bus.env, ADW_DISABLE_PORTAL: "0" },
    });
    await windowOf(app.pid);
    assertEquals(calls[0], `Register ${ID}`);
    assert(calls.some((call) => call.startsWith("Read")), `${calls}`);
  });
}
