import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { existsSync, readdirSync } from "node:fs";
import { CHECKOUT, temporaryFolder } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import { build, configure, tryToBuild, writeAll } from "./building.ts";
import { addProbe, DENO, edit, launch, newApp, run, succeed, write } from "./support.ts";

const filesIn = (folder: string) => (readdirSync(folder, { recursive: true }) as string[]).sort();

test("a built app runs anywhere, with its own permissions and the user's environment", async () => {
  const folder = await newApp();
  addProbe(folder);
  configure(folder, { mullion: { permissions: ["--allow-ffi", "--allow-run"] } });
  write(
    folder,
    "main.tsx",
    `${
      Deno.readTextFileSync(join(folder, "main.tsx")).replace(/^render\(/m, "if (!Deno.args[0]) $&")
    }
    if (Deno.args[0]) console.log(JSON.stringify({
      args: Deno.args,
      cwd: new TextDecoder().decode(new Deno.Command("/bin/pwd").outputSync().stdout).trim(),
      env: new TextDecoder().decode(new Deno.Command("/usr/bin/env").outputSync().stdout)
        .trim().split("\\n").filter((line) => !/^(PWD|SHLVL|_)=/.test(line)).sort(),
      read: Deno.permissions.querySync({ name: "read" }).state,
    }));
    if (Deno.args[0]) Deno.exit();`,
  );
  await build(folder);
  assertEquals(Deno.readTextFileSync(join(folder, "deno.lock")).match(/rolldown/), null);
  for (const name of filesIn(join(folder, "build")).filter((each) => /\.(mjs|map)$/.test(each))) {
    const text = Deno.readTextFileSync(join(folder, "build", name));
    assert(!text.includes(CHECKOUT) && !text.includes(folder), name);
    // Loading any of Node's modules would slow the start.
    assertEquals(text.match(/(from|import) ?"node:\w+"/), null);
  }

  const elsewhere = Deno.realPathSync(temporaryFolder());
  const prefix = join(elsewhere, `it's "a" $prefix, 100% #1 ü`);
  const command = join(elsewhere, "link");
  Deno.renameSync(join(folder, "build"), prefix);
  Deno.removeSync(folder, { recursive: true });
  Deno.symlinkSync(join(prefix, "bin/my-app"), command);
  writeAll(elsewhere, { "deno.json": "{ broken", "package.json": "{ broken", ".npmrc/a": "" });
  const before = filesIn(prefix);
  const unwritable = { HOME: "/dev/null", XDG_CACHE_HOME: "/dev/null" };
  const app = launch(["env", "-u", "DENO_DIR", command], { cwd: elsewhere, env: unwritable });
  await app.shows("Count: 0");
  await app.addOne("Count: 1");
  assertEquals(await app.close(), 0);
  assertEquals(app.stderr.replace(/^Fontconfig .*\n/gm, ""), "");
  assertEquals(filesIn(prefix), before);

  const args = ["--help", "two words", "", "*", "--"];
  for (const env of [["PATH=/nowhere"], ["DENO_DIR=/a b", `HOME=${elsewhere}`, "NODE_OPTIONS="]]) {
    const { output } = await succeed(["env", "-i", ...env, "./link", ...args], elsewhere);
    assertEquals(JSON.parse(output), { args, cwd: elsewhere, env, read: "prompt" });
  }
});

const MODULES = {
  "main.tsx": `
    import { GtkLabel, GtkWindow, quit, render } from "@mullion/ui";
    import { join } from "node:path";
    import { useEffect, useState } from "react";
    import ws from "ws";
    import { fail, Named, state } from "~/shared.ts";
    import config from "./src/config.json" with { type: "json" };
    import old from "./src/old.cjs";
    import note from "./assets/note.txt" with { type: "text" };

    const read = Deno.readTextFileSync;
    console.log(config.answer, note, old.default, typeof ws.Server, new Named().name(), typeof Deno.openKv);
    console.log(import.meta.main, read(new URL("assets/logo.txt", import.meta.url)));
    console.log(read(join(import.meta.dirname!, "assets", "joined.txt")));

    state.count++;
    console.log("before", (await import("./src/lazy.ts")).count);
    const [plugin, listed, listedWorker] = Deno.args;
    console.log((await import(\`./src/plugins/\${plugin}.ts\`)).default, (await import(listed)).default);

    const options = { type: "module" } as const;
    for (const start of [
      () => new Worker(new URL("./src/worker.ts", import.meta.url), options),
      () => new Worker(import.meta.resolve("~/mapped.ts"), options),
      () => new Worker(new URL(listedWorker, import.meta.url), options),
    ]) {
      const worker = start();
      worker.postMessage(20);
      console.log(await new Promise((done) => worker.onmessage = ({ data }) => done(data)));
      worker.terminate();
    }

    try {
      fail();
    } catch (error) {
      console.log((error as Error).stack!.match(/at fail|\\w+\\/shared.ts:\\d+/g)!.join());
    }

    let renders = 0;
    const countRender = () => renders++;
    function Child() {
      countRender();
      return <GtkLabel />;
    }
    function App() {
      const [step, setStep] = useState(0);
      useEffect(() => void (step < 2 ? setStep(step + 1) : quit()), [step]);
      return <GtkWindow title={\`\${step}\`}><Child /></GtkWindow>;
    }
    addEventListener("unload", () => console.log("renders", renders));
    render(<App />, "org.example.MyApp", 8);`,
  "src/shared.ts": `export const state = { count: 0 };
    export function fail(): never {
      throw new Error("Failed");
    }
    const named = (_: unknown, { name }: ClassMethodDecoratorContext) => () => String(name);
    export class Named {
      @named name() { return ""; }
    }`,
  "src/lazy.ts": `import { state } from "./shared.ts";
    console.log("lazy", import.meta.main);
    export const count = state.count;`,
  "src/worker.ts": `import * as GLib from "@mullion/ui/glib";
    onmessage = ({ data }) => postMessage(GLib.markupEscapeText(\`<\${data + 1}>\`, -1));`,
  "src/mapped.ts": "onmessage = ({ data }) => postMessage(-data);",
  "src/other worker.js": "onmessage = ({ data }) => postMessage(data * 2);",
  "src/plugins/one.ts": 'export default "one";',
  "src/old.cjs": `exports.__esModule = true;
    exports.default = require("path").basename(__filename);`,
  "src/listed.ts": 'export default "listed";',
  "src/config.json": '{ "answer": 42 }',
  "assets/note.txt": "note",
  "assets/logo.txt": "logo",
  "assets/joined.txt": "joined",
};

test("modules do in a build what they do from source, and the React Compiler spares renders", async () => {
  const folder = await newApp();
  writeAll(folder, MODULES);
  const workers = ["src/other worker.js"];
  configure(folder, {
    imports: { "~/": "./src/", ws: "npm:ws@^7.5.10" },
    unstable: ["kv", "raw-imports"],
    mullion: {
      permissions: ["--allow-ffi", "--allow-env", "--allow-read=assets"],
      reactCompiler: true,
      modules: ["src/listed.ts"],
      workers,
    },
  });
  const args = ["one", "./src/listed.ts", ...workers];
  const expected = (renders: number) =>
    "42 note old.cjs function name function\ntrue logo\njoined\nlazy false\nbefore 1\none listed\n" +
    `&lt;21&gt;\n-20\n40\nat fail,src/shared.ts:3\nrenders ${renders}\n`;
  const fromSource = await succeed([DENO, "run", "-qA", "main.tsx", ...args], folder);
  assertEquals(fromSource.output, expected(3));

  await build(folder);
  const prefix = join(temporaryFolder(), "a b");
  Deno.renameSync(join(folder, "build"), prefix);
  Deno.removeSync(folder, { recursive: true });
  const built = await succeed([join(prefix, "bin/my-app"), ...args], "/");
  assertEquals(built.output, expected(1));
});

test("a failed build names the file and the line, and leaves the old one whole", async () => {
  const folder = await newApp();
  write(folder, "main.tsx", 'import "./part.tsx";\nconsole.log("old");');
  write(folder, "part.tsx", "");
  const command = await build(folder);
  const before = filesIn(folder);
  const mistakes: [code: string, message: RegExp][] = [
    ["const broken = <a;", /Unexpected token/],
    ['import "./missing.ts";', /cannot import ".\/missing.ts"/],
    ['import "unknown";', /cannot import "unknown"/],
    ['import { nope } from "./main.tsx"; nope();', /"nope" is not exported/],
    ['new Worker(new URL("./gone.ts", import.meta.url));', /no .\/gone.ts for the worker/],
  ];
  for (const [code, message] of mistakes) {
    write(folder, "part.tsx", `\n\n${code}`);
    const { code: status, output } = await tryToBuild(folder);
    assertEquals(status, 1);
    assertMatch(output, /^build: part\.tsx:3: /);
    assertMatch(output, message);
  }
  assertEquals(filesIn(folder), before);
  assertEquals((await run([command])).output, "old\n");

  write(folder, "part.tsx", "");
  write(folder, "build/notes.txt", "mine");
  assertStringIncludes((await tryToBuild(folder)).output, '"notes.txt" is not of an earlier build');
  assert(existsSync(join(folder, "build/notes.txt")));
});

test("what a built app stores outlasts its cache", async () => {
  const folder = await newApp(), home = temporaryFolder();
  write(folder, "main.tsx", "console.log(localStorage.runs = Number(localStorage.runs ?? 0) + 1);");
  await build(folder);
  for (const count of ["1", "2"]) {
    const { output } = await succeed(["env", "-i", `HOME=${home}`, "build/bin/my-app"], folder);
    assertEquals(output.trim(), count);
    Deno.removeSync(join(home, ".cache"), { recursive: true });
  }
});

test("a build has the licences of what it bundles, also for a worker or a lazy module", async () => {
  const folder = await newApp();
  configure(folder, { imports: { ws: "npm:ws@^7.5.10", xml: "npm:@rgrove/parse-xml@^4.2.3" } });
  write(folder, "work.ts", 'console.log(await import("ws"));');
  write(folder, "lazy.ts", 'export * from "xml";');
  edit(
    folder,
    "main.tsx",
    "render(",
    `new Worker(new URL("./work.ts", import.meta.url));
    console.log(await import("./lazy.ts"));
    render(`,
  );
  await build(folder);
  const text = Deno.readTextFileSync(join(folder, "build/lib/my-app/third-party.txt"));
  const [, ...parts] = text.split(/^={72}\n/m);
  const titles = parts.filter((_, index) => index % 2 === 0).map((title) => title.split(/\s/)[0]);
  assertEquals(
    titles,
    ["Deno", "Mullion", "@rgrove/parse-xml", "react", "react-reconciler", "scheduler", "ws"],
  );
  for (const body of parts.filter((_, index) => index % 2 === 1)) {
    assertMatch(body, /Copyright.*Permission/s);
  }
  assertEquals(parts[3].trim(), Deno.readTextFileSync(join(CHECKOUT, "LICENSE")).trim());
});

test("a built app that lacks a permission says where to grant it", async () => {
  const folder = await newApp();
  write(folder, "main.tsx", '\nDeno.readTextFileSync("deno.json");');
  const { code, output } = await run([await build(folder)], folder);
  assertEquals(code, 1);
  assertMatch(output, /NotCapable: .*"deno.json".* Add --allow-read to its "start" task/);
  assertStringIncludes(output, "main.tsx:2:");
});
