import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { start } from "../support/app-process.ts";
import { test, until } from "../support/test.ts";
import {
  addProbe,
  DENO,
  edit,
  launch,
  newApp,
  run,
  task,
  windowsTitled,
  write,
} from "./support.ts";

/** An app under `dev` that has counted to one. */
async function develop(prepare?: (folder: string) => void) {
  const folder = await newApp();
  addProbe(folder);
  prepare?.(folder);
  const app = task(folder, "dev", "first argument");
  await app.shows("Count: 0");
  await app.addOne("Count: 1");
  const window = await app.window();
  return {
    app,
    folder,
    change: (from: string, to: string, file = "counter.tsx") => edit(folder, file, from, to),
    async endsInSameWindow() {
      assertEquals(await windowsTitled("My App"), [window]);
      assertEquals(await app.close(), 0);
      assertEquals(app.stderr.match(/.*(CRITICAL|WARNING).*/g), null);
    },
  };
}

const USE_STATE = "const [count, setCount] = useState(0);";

test("an edit shows with the state kept, however the editor saves; new hooks reset it", async () => {
  const { app, folder, change, endsInSameWindow } = await develop((folder) =>
    edit(folder, "main.tsx", "render(<", 'console.log("entry ran");\nrender(<')
  );
  change("Count:", "Total:");
  await app.shows("Total: 1");
  for (const word of ["Sum:", "Tally:"]) {
    const text = Deno.readTextFileSync(join(folder, "counter.tsx"));
    write(folder, "counter.tmp", text.replace(/\w+: \{count/, `${word} {count`));
    Deno.renameSync(join(folder, "counter.tmp"), join(folder, "counter.tsx"));
    await app.shows(`${word} 1`);
  }
  change("count + 1", "count + 10");
  change("Tally:", "Tens:");
  await app.shows("Tens: 1");
  await app.addOne("Tens: 11");

  change(USE_STATE, `useState("more"); ${USE_STATE}`);
  await app.shows("Tens: 0");
  change(`useState("more"); ${USE_STATE}`, USE_STATE.replace("0", "5"));
  await app.shows("Tens: 5");
  await endsInSameWindow();
  assertStringIncludes(app.stderr, "Reloaded counter.tsx");
  assertEquals(app.stdout.match(/entry ran/g)?.length, 1);
});

test("new files, plain modules, JSON and changed exports reach the screen", async () => {
  const { app, folder, change, endsInSameWindow } = await develop();
  change("Count:", "{word}:");
  change("export function", 'import { word } from "./text/en/words.ts";\nexport function');
  await app.shows("Error");
  write(folder, "text/en/words.ts", 'export const word = "Apples";');
  await app.shows("Apples: 1");
  change("Apples", "Pears", "text/en/words.ts");
  await app.shows("Pears: 1");

  write(folder, "text/en/words.json", '"Plums"');
  const fromJson = 'export { default as word } from "./words.json" with { type: "json" };';
  write(folder, "text/en/words.ts", fromJson);
  await app.shows("Plums: 1");
  change("Plums", "Figs", "text/en/words.json");
  await app.shows("Figs: 1");

  // With an export that is no component, its importers have to run again.
  change("export function", 'export const unit = "kg";\nexport function');
  change("{ Counter }", "{ Counter, unit }", "app.tsx");
  change("<Counter />", "<Counter unit={unit} />", "app.tsx");
  change("Counter()", "Counter(props)");
  change("{count}<", "{count} {props.unit}<");
  await app.shows("Figs: 1 kg");
  change('"kg"', '"lb"');
  await app.shows("Figs: 1 lb");

  change('import { word } from "./text/en/words.ts";', 'const word = "Dates";');
  Deno.removeSync(join(folder, "text"), { recursive: true });
  await app.shows("Dates: 1");
  await endsInSameWindow();
});

test("a custom hook in another file, and a lazy component, reload", async () => {
  const { app, change, endsInSameWindow } = await develop((folder) => {
    write(
      folder,
      "use-count.ts",
      `import { useState } from "react";
      export function useCount() { const [n, set] = useState(0); return [n * 1, set]; }`,
    );
    edit(folder, "counter.tsx", "useState(0)", "useCount()");
    edit(folder, "counter.tsx", '{ useState } from "react"', '{ useCount } from "./use-count.ts"');
    edit(folder, "counter.tsx", "export function", "export default function");
    edit(
      folder,
      "app.tsx",
      'import { Counter } from "./counter.tsx";',
      'import { lazy, Suspense } from "react";\nconst Counter = lazy(() => import("./counter.tsx"));',
    );
    edit(folder, "app.tsx", "<Counter />", "<Suspense><Counter /></Suspense>");
    edit(folder, "counter.tsx", "<GtkButton", "<GtkButton autoFocus");
  });
  change("n * 1", "n * 7", "use-count.ts");
  await app.shows("Count: 7");
  change("export default", "export const unit = 1;\nexport default");
  change("Count:", "Total:");
  await app.shows("Total: 7");
  change("const [n", "useState(); const [n", "use-count.ts");
  await app.shows("Total: 0");
  await endsInSameWindow();
});

test("styles follow edits, and a global rule that is deleted goes", async () => {
  const { app, folder, change, endsInSameWindow } = await develop();
  const styles = (own: string, global: string) =>
    write(
      folder,
      "styles.ts",
      `import { css, globalCss } from "@mullion/ui";
      export const big = css\`${own}\`;
      globalCss\`window { color: rgb(9, 9, 9); } ${global}\`;`,
    );
  styles("color: rgb(1, 2, 3);", "");
  change("export function", 'import { big } from "./styles.ts";\nexport function');
  change('"title-1"', "big");
  await app.shows("Count: 1 rgb(1,2,3)");
  styles("color: rgb(4, 5, 6);", "");
  await app.shows("Count: 1 rgb(4,5,6)");
  styles("margin: 1px;", "label { color: rgb(7, 8, 9); }");
  await app.shows("Count: 1 rgb(7,8,9)");
  styles("margin: 1px;", "");
  await app.shows("Count: 1 rgb(9,9,9)");
  await endsInSameWindow();
});

test("an app in one file reloads, as the main module, with its arguments", async () => {
  const { app, change, endsInSameWindow } = await develop((folder) =>
    write(
      folder,
      "main.tsx",
      `import { GtkApplicationWindow, GtkButton, render } from "@mullion/ui";
      import * as Gio from "@mullion/ui/gio";
      import { useState } from "react";
      import "./probe.ts";
      function App({ unit }: { unit: string }) {
        ${USE_STATE}
        const label = \`Count: \${count} \${unit}\`;
        return <GtkApplicationWindow title="My App">
          <GtkButton label={label} onClicked={() => setCount(count + 1)} />
        </GtkApplicationWindow>;
      }
      if (import.meta.main) render(<App unit="kg" />, "org.example.One");
      await new Promise((resolve) => Gio.Application.getDefault().connect("window-removed", resolve));`,
    )
  );
  change("Count:", "Total:", "main.tsx");
  await app.shows("Total: 1 kg");
  change('"kg"', "{Deno.args.join()}", "main.tsx");
  await app.shows("Total: 1 first argument");
  await endsInSameWindow();
});

test("each kind of mistake shows in the window and the terminal, and its fix recovers", async () => {
  const { app, change, endsInSameWindow } = await develop();
  const mistakes = [
    ["useState(0);", "useState(0;", "SyntaxError: Expected", "[counter.tsx:6:"],
    ["useState(0);", "useState(0); nope();", "ReferenceError: nope", "Counter (counter.tsx:6:"],
    ["export function", "null.early;\nexport function", "TypeError: Cannot read", "counter.tsx:5:"],
    ["spacing={18}", "spasing={18}", "TypeError: <GtkBox>", 'Did you mean "spacing"?'],
    ["function Counter", "function Renamed", "SyntaxError: The requested module", "'Counter'"],
  ];
  for (const [right, wrong, shown, printed] of mistakes) {
    change(right, wrong);
    await app.shows(shown);
    await app.printed(printed);
    change(wrong, right);
    await app.shows("Count: 1");
  }
  assertEquals(app.stderr.match(/ReferenceError: nope/g)?.length, 1);

  change("useState(0);", 'useState(0); setTimeout(() => Promise.reject(new Error("late")));');
  await app.shows("Error: late");
  await endsInSameWindow();
});

test("an error that unmounts the app gets a window, until the fix mounts it again", async () => {
  const { app, change } = await develop();
  change("Count:", "Total:");
  change(USE_STATE, `${USE_STATE} if (count > 1) throw new Error("too many");`);
  await app.shows("Total: 1");
  await app.addOne("Error: too many");
  await app.window("Error");
  change("count > 1", "count > 100");
  await app.shows("Total: 0");
  change("count > 100", "count > 0");
  await until(() => app.stderr.match(/Reloaded/g)!.length >= 3);
  await app.addOne("Error: too many");
  assertEquals(await app.close("Error"), 0);
});

test("an app that is broken from the start waits for its fix", async () => {
  const folder = await newApp();
  addProbe(folder);
  edit(folder, "counter.tsx", "useState(0);", "useState(0;");
  const app = task(folder, "dev");
  await app.window("Error");
  edit(folder, "counter.tsx", "useState(0;", "useState(0); nope();");
  await app.shows("ReferenceError: nope");
  edit(folder, "counter.tsx", "nope();", "");
  await app.shows("Count: 0");
  edit(folder, "deno.json", "{", "{ ");
  await app.printed("Start again to use the new one");
  assertEquals(await app.close(), 0);
});

test("dev says what it lacks", async () => {
  const folder = await newApp(), dev = "@mullion/ui/dev";
  const cases = [
    [["--allow-ffi", dev, "main.tsx"], "again with --allow-read --allow-env"],
    [["-A", dev], "Name the file that calls render()"],
    [["-A", dev, "mian.tsx"], "There is no file mian.tsx"],
  ] as const;
  for (const [args, message] of cases) {
    const { code, output } = await run([DENO, "run", ...args], folder);
    assertStringIncludes(output, message);
    assertEquals(code, 2);
  }
  const { code, output } = await run([DENO, "task", "dev"], folder, { DISPLAY: "" });
  assertStringIncludes(output, "could not open a display");
  assertEquals(code, 1);
});

test("plain --watch restarts, on a session bus, and leaves no window behind", async () => {
  const bus = start(["dbus-daemon", "--session", "--print-address", "--nofork"]);
  const address = (await until(() => bus.stdout.includes("\n") && bus.stdout)).trim();
  const folder = await newApp();
  addProbe(folder);
  const app = launch([DENO, "run", "--watch", "--allow-ffi", "main.tsx"], {
    cwd: folder,
    env: { DBUS_SESSION_BUS_ADDRESS: address },
  });
  await app.shows("Count: 0");
  for (const [from, to] of [["Count", "Total"], ["Total", "Sum"], ["Sum", "Tally"]]) {
    edit(folder, "counter.tsx", `${from}:`, `${to}:`);
    await app.shows(`${to}: 0`, `${from}:`);
    await app.addOne(`${to}: 1`);
    assertEquals((await windowsTitled("My App")).length, 1);
  }
  edit(folder, "counter.tsx", "useState(0);", "useState(0;");
  await app.printed("Process failed");
  await until(async () => (await windowsTitled("My App")).length === 0);
  edit(folder, "counter.tsx", "useState(0;", "useState(3);");
  await app.shows("Tally: 3");
  app.kill("SIGINT");
  await app.ended();
  assertEquals(app.stderr.match(/.*(CRITICAL|WARNING|panic).*/g), null);
});

test("an edited subclass replaces the old one, also with other properties, and state is kept", async () => {
  const { app, change, endsInSameWindow } = await develop((folder) => {
    write(
      folder,
      "badge.ts",
      `import { elementFor } from "@mullion/ui";
      import * as GObject from "@mullion/ui/gobject";
      import * as Gtk from "@mullion/ui/gtk";
      class Badge extends Gtk.Label {
        #word = "first";
        override vfuncMap() { super.vfuncMap(); this.label = this.#word + " " + this.count; }
      }
      GObject.registerClass(Badge, { name: "Badge", properties: { count: "int" } });
      export const BadgeElement = elementFor(Badge);`,
    );
    edit(
      folder,
      "counter.tsx",
      "export function",
      'import { BadgeElement } from "./badge.ts";\nexport function',
    );
    edit(folder, "counter.tsx", "</GtkBox>", "<BadgeElement count={count} /></GtkBox>");
  });
  await app.shows("first 0");
  change("first", "second", "badge.ts");
  await app.shows("second 1");
  change('count: "int"', 'count: "double", unit: { type: "string", default: "third" }', "badge.ts");
  change("this.#word +", "this.unit +", "badge.ts");
  await app.shows("third 1");
  await endsInSameWindow();
});
