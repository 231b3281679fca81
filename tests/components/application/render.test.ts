import { assertEquals, assertStringIncludes } from "@std/assert";
import { start, startApp, writeProgram } from "../../support/app-process.ts";
import { privateBus } from "../../support/bus.ts";
import { test } from "../../support/test.ts";
import { closeWindow, windowOf } from "../../support/x11.ts";

const run = (source: string, options?: Deno.CommandOptions) =>
  startApp(writeProgram(source), [], options);

const WITH_CLEANUP = `
  function App({ children }) {
    useEffect(() => {
      const timer = setInterval(() => {}, 1000);
      return () => (clearInterval(timer), console.log("unmounted"));
    }, []);
    return <ui.GtkApplicationWindow title="Main">{children}</ui.GtkApplicationWindow>;
  }`;

test("render returns, the code after it runs on, and quit lets the process end", async () => {
  const app = run(`${WITH_CLEANUP}
    ui.render(<App />, ID);
    await new Promise((resolve) => setTimeout(resolve));
    console.log(ui.quit(), ui.quit());`);
  assertEquals([await app.ended(), app.stdout, app.stderr], [0, "unmounted\ntrue true\n", ""]);
});

test("the process ends with the last window, not the first", async () => {
  const app = run(
    `${WITH_CLEANUP} ui.render(<><App /><ui.GtkWindow title="Other" onHide={() => console.log("hid")} /></>, ID);`,
  );
  for (const [title, output] of [["Other", "hid\n"], ["Main", "unmounted\n"]]) {
    await closeWindow(app.pid, title);
    await app.printed(output);
  }
  assertEquals([await app.ended(), app.stderr], [0, ""]);
});

test("one window can take the place of another", async () => {
  const app = run(`
    function App() {
      const [step, setStep] = useState(1);
      return <ui.GtkWindow key={step} title={"Step " + step} onClose={() => setStep(2)} />;
    }
    ui.render(<App />, ID);`);
  await closeWindow(app.pid, "Step 1");
  await windowOf(app.pid, "Step 2");
  app.kill("SIGINT");
  assertEquals(await app.ended(), 130);
});

test("state set from a timer, fetch, a subprocess or a worker paints with no input", async () => {
  const file = writeProgram(`
    const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, () => new Response("fetch"));
    const sources = [
      () => new Promise((resolve) => setTimeout(resolve, 30, "timer")),
      async () => (await fetch("http://127.0.0.1:" + server.addr.port)).text(),
      async () => new TextDecoder().decode((await new Deno.Command("printf", { args: ["child"] }).output()).stdout),
      () => new Promise((resolve) => {
        const worker = new Worker("data:text/javascript,postMessage('worker');close()", { type: "module" });
        worker.onmessage = ({ data }) => resolve(data);
      }),
    ];
    function App() {
      const [text, setText] = useState("start");
      const onDraw = (area) => area.getFrameClock().connect("after-paint", () => {
        const shown = area.getText();
        if (shown === painted) return;
        console.log(painted = shown);
        if (sources.length > 0) sources.shift()().then(setText);
        else server.shutdown().then(ui.quit);
      });
      return <ui.GtkWindow><ui.GtkLabel label={text} onRealize={onDraw} /></ui.GtkWindow>;
    }
    let painted;
    ui.render(<App />, ID);`);
  const app = start([Deno.execPath(), "run", "-qA", "--config=deno.json", file]);
  assertEquals([await app.ended(), app.stderr], [0, ""]);
  assertEquals(app.stdout, "start\ntimer\nfetch\nchild\nworker\n");
});

const FAILURES: [string, string, Deno.CommandOptions?][] = [
  [`ui.render(<ui.GtkWindow />, "my app");`, 'a reverse domain name such as "org.example.App"'],
  [`ui.render(<ui.GtkWindow titel="a" />, ID);`, 'has no prop "titel". Did you mean "title"?'],
  [`const App = () => { throw new Error("broken"); }; ui.render(<App />, ID);`, "Error: broken"],
  [`ui.render(<ui.GtkWindow />, ID); ui.render(null, ID);`, "Call quit() first"],
  [`ui.render(null, new Gtk.Application(), 4);`, "flags go to the application's constructor"],
  [
    `const app = new Gtk.Application(); ui.render(null, app); ui.quit(); ui.render(null, app);`,
    "runs only once",
  ],
  [
    `ui.render(<ui.GtkWindow />, ID); Gio.Application.getDefault().release();`,
    "there is no hold() to release",
  ],
  [`ui.render(<ui.GtkWindow />, ID);`, "could not open a display", { env: { DISPLAY: "" } }],
];

for (const [source, message, options] of FAILURES) {
  test(`an app that cannot start says why and exits with 1: ${message}`, async () => {
    const app = run(source, options);
    assertEquals(await app.ended(), 1);
    assertStringIncludes(app.stderr, message);
  });
}

test("without --allow-ffi, the error says to add it", async () => {
  const app = start([Deno.execPath(), "run", "--no-prompt", "examples/counter.tsx"]);
  assertEquals(await app.ended(), 1);
  assertStringIncludes(app.stderr, "again with --allow-ffi");
});

const UNDER_WAY = `
  const window = ui.createRef();
  ui.render(
    <ui.AdwApplicationWindow ref={window} defaultWidth={600} defaultHeight={500}>
      <ui.GtkSpinner spinning />
      <ui.AdwAboutDialog />
      <ui.GtkAboutDialog />
    </ui.AdwApplicationWindow>,
    ID,
  );
  new Adw.AlertDialog().chooseAsync(window.current).catch(() => {});
  new Gtk.ColorDialog().chooseRgbaAsync().catch(() => {});
  new Gtk.AlertDialog({ message: "Wait" }).chooseAsync(window.current).catch(() => {});
  Gio.File.newForPath("/dev/zero").readAsync(0).then((stream) => stream.readBytesAsync(1e7, 0)).catch(() => {});
  await new Promise((resolve) => window.current.addTickCallback(() => resolve()));`;

for (
  const [ending, code] of [["Deno.exit(3)", 3], ["throw new Error('late')", 1], ["ui.quit()", 0]]
) {
  test(`${ending} with dialogs, an animation and async calls under way does not crash`, async () => {
    const app = run(`${UNDER_WAY} console.log("under way"); ${ending};`);
    assertEquals([await app.ended(), app.stdout], [code, "under way\n"]);
    assertEquals(app.stderr.match(/.*(CRITICAL|WARNING).*/g), null);
  });
}

for (
  const [where, call] of [["a timer", "setTimeout(again)"], ["a handler", "GLib.idleAdd(0, again)"]]
) {
  test(`after quit in ${where}, render starts the application again at once`, async () => {
    const app = run(
      `const App = ({ title }) => {
        const application = ui.useApplication();
        useEffect(() => () => console.log(title, application.getIsRegistered()), []);
        return <ui.GtkWindow title={title} />;
      };
      const again = () => void (ui.quit(), ui.render(<App title="Second" />, ID));
      ui.render(<App title="First" />, ID);
      ${call};`,
      { env: (await privateBus()).env },
    );
    await closeWindow(app.pid, "Second");
    assertEquals([await app.ended(), app.stdout, app.stderr], [0, "First true\nSecond true\n", ""]);
  });
}

test("the user's locale is in force at the first call of any binding", async () => {
  const app = run(`console.log(GLib.getCharset()[1], Gtk.isInitialized());`, {
    env: { LC_ALL: "C.UTF-8" },
  });
  assertEquals([await app.ended(), app.stdout], [0, "UTF-8 false\n"]);
});
