import { dataPath } from "@mullion/ui";
import { assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { existsSync, readdirSync } from "node:fs";
import { CHECKOUT, temporaryFolder } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import { build, configure, ID, tryToBuild, writeAll } from "./building.ts";
import { DENO, edit, launch, newApp, run, succeed, write } from "./support.ts";

const square = (fill: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">
    <rect width="16" height="16" fill="${fill}"/></svg>`;

const SCHEMA_FILE = `data/${ID}.gschema.xml`;
const SCHEMA = `<schemalist>
  <schema id="${ID}" path="/org/example/my-app/">
    <key name="word" type="s"><default>"süß"</default></key>
  </schema>
  <schema id="${ID}.Pane"><key name="width" type="i"><default>7</default></key></schema>
</schemalist>`;

const FILES = {
  [SCHEMA_FILE]: SCHEMA,
  [`data/${ID}.svg`]: square("#00f"),
  "data/plain-symbolic.svg": square("#000"),
  "data/icons/loose-symbolic.svg": square("#000"),
  "data/icons/hicolor/scalable/actions/themed-symbolic.svg": square("#000"),
  "data/texts/hello.txt": "hello",
  "src/pixels.ts": Deno.readTextFileSync(join(CHECKOUT, "tests/support/pixels.ts")),
  "src/probe.tsx": `
    import { css, dataPath, GtkBox, GtkImage, GtkWindow, useSetting } from "@mullion/ui";
    import * as Gio from "@mullion/ui/gio";
    import type * as Gtk from "@mullion/ui/gtk";
    import { useEffect, useRef } from "react";
    import { pixelsOf } from "./pixels.ts";

    const ICONS = ["plain-symbolic", "loose-symbolic", "themed-symbolic", "${ID}"];
    const [contents] = Gio.File.newForPath(dataPath("texts/hello.txt")).loadContents(null);

    export function Probe({ onDone }: { onDone(): void }) {
      const [word] = useSetting("${ID}", "word", "s");
      const box = useRef<Gtk.Box>(null);
      useEffect(() => {
        const timer = setInterval(() => {
          const pixel = box.current!.getWidth() > 0 && pixelsOf(box.current!);
          if (!pixel || pixel(8, 8)[3] === 0) return;
          const width = Gio.Settings.newWithPath("${ID}.Pane", "/left/").getInt("width");
          const colours = ICONS.map((_, index) => pixel(8 + 16 * index, 8).slice(0, 3));
          console.log("found", word, width, new TextDecoder().decode(contents), ...colours.map(String));
          clearInterval(timer);
          onDone();
        }, 10);
      }, []);
      return (
        <GtkWindow>
          <GtkBox ref={box} valign="start" cssClasses={[css\`color: #f00;\`]}>
            {ICONS.map((name) => <GtkImage key={name} iconName={name} />)}
          </GtkBox>
        </GtkWindow>
      );
    }`,
  "src/main.tsx": `import { quit, render } from "@mullion/ui";
    import { Probe } from "./probe.tsx";
    render(<Probe onDone={quit} />, "${ID}");`,
  "tests/deep/probe.test.tsx": `import { render } from "@mullion/ui/testing";
    import { Probe } from "../../src/probe.tsx";
    Deno.test("data", () => new Promise<void>((done) => void render(<Probe onDone={done} />)));`,
};

const FOUND = "found süß 7 hello 255,0,0 255,0,0 255,0,0 0,0,255\n";

test("icons, schemas and files are found under every task, and once installed", async () => {
  const folder = await newApp();
  writeAll(folder, FILES);
  const env = { XDG_CACHE_HOME: temporaryFolder() };
  const config = `--config=${join(folder, "deno.json")}`;
  const main = join(folder, "src/main.tsx");
  const outputOf = async (...args: string[]) => (await succeed([DENO, ...args], "/", env)).output;
  assertEquals(await outputOf("run", "-q", "--allow-ffi", main), FOUND);
  assertEquals(await outputOf("run", "-qA", config, "@mullion/ui/dev", main), FOUND);
  const tests = join(folder, "tests");
  assertStringIncludes(await outputOf("test", "--no-check", "--allow-ffi", config, tests), FOUND);

  configure(folder, { mullion: { main: "src/main.tsx" } });
  await build(folder);
  const prefix = join(temporaryFolder(), "any prefix");
  Deno.renameSync(join(folder, "build"), prefix);
  Deno.removeSync(folder, { recursive: true });
  assertEquals((await succeed([join(prefix, "bin/my-app")], "/", env)).output, FOUND);

  const shared = readdirSync(join(prefix, "share"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(`${prefix}/share/`.length));
  assertEquals(shared.filter((path) => !path.startsWith(`${ID}/`)).sort(), [
    `applications/${ID}.desktop`,
    `dbus-1/services/${ID}.service`,
    `glib-2.0/schemas/${ID}.gschema.xml`,
    `icons/hicolor/scalable/apps/${ID}.svg`,
    `metainfo/${ID}.metainfo.xml`,
  ]);
});

test("a schema is compiled again when it changes, and a bad one is named with its line", async () => {
  const folder = await newApp();
  write(folder, SCHEMA_FILE, SCHEMA);
  write(
    folder,
    "main.tsx",
    `import * as Gio from "@mullion/ui/gio";
    import * as GObject from "@mullion/ui/gobject";
    class Own extends Gio.Settings {}
    GObject.registerClass(Own);
    const all = [Gio.Settings.new("${ID}"), new Own({ schemaId: "${ID}" })];
    console.log(...new Set(all.map((settings) => settings.getString("word"))));`,
  );
  const cache = temporaryFolder();
  const word = async (XDG_CACHE_HOME = cache) =>
    (await run([DENO, "task", "--quiet", "start"], folder, { XDG_CACHE_HOME, TMPDIR: cache }))
      .output;
  assertEquals(await word(), "süß\n");
  const dev = launch([DENO, "task", "--quiet", "dev"], {
    cwd: folder,
    env: { XDG_CACHE_HOME: cache },
  });
  await dev.printed("süß");

  const path = join(folder, SCHEMA_FILE);
  const { mtime } = Deno.statSync(path);
  edit(folder, SCHEMA_FILE, "süß", "müß");
  Deno.utimeSync(path, mtime!, mtime!);
  await dev.printed("GLib reads a settings schema once. Start again");
  assertEquals(await word(), "müß\n");
  assertEquals(await word("/dev/null"), "müß\n");

  const asWindowsSaves = `\ufeff${SCHEMA.replaceAll("\n", "\r\n")}`;
  const units = Uint16Array.from(asWindowsSaves, (character) => character.charCodeAt(0));
  Deno.writeFileSync(path, new Uint8Array(units.buffer));
  assertEquals(await word(), "süß\n");

  write(folder, SCHEMA_FILE, SCHEMA.replace('type="s"', 'type="i"'));
  configure(folder, {});
  for (const output of [await word(), (await tryToBuild(folder)).output]) {
    assertMatch(output, /data\/org.example.MyApp.gschema.xml:3:\d+: Failed to parse <default>/);
  }
});

test("a build names each icon that is no image", async () => {
  const folder = await newApp();
  configure(folder, {});
  writeAll(folder, {
    "main.tsx": "",
    "data/icons/cut.svg": square("red").slice(0, -6),
    "data/icons/page.svg": "<html/>",
    "data/icons/renamed.png": square("red"),
    "data/icons/whole.svg": `\ufeff<?xml version="1.0"?>
      <!DOCTYPE svg [<!ENTITY red "#f00">]>${square("&red;")}`,
  });
  const { code, output } = await tryToBuild(folder);
  assertEquals(code, 0);
  assertEquals(output.match(/(?<=^build: data\/icons\/)\S+(?= is not)/gm), [
    "cut.svg",
    "page.svg",
    "renamed.png",
  ]);
});

test("apps with one id share a cache at once, apart from that of ./dev", async () => {
  const env = { XDG_CACHE_HOME: temporaryFolder() };
  const folders = await Promise.all([newApp(), newApp()]);
  for (const folder of folders) writeAll(folder, FILES);
  edit(folders[1], SCHEMA_FILE, "süß", "müß");
  const start = async (folder: string) =>
    (await succeed([DENO, "run", "-q", "--allow-ffi", "src/main.tsx"], folder, env)).output;
  const other = FOUND.replace("süß", "müß");
  assertEquals(await Promise.all([...folders, folders[0]].map(start)), [FOUND, other, FOUND]);
  assertEquals(readdirSync(env.XDG_CACHE_HOME).filter((name) => name.startsWith("mullion")), [
    "mullion-apps",
  ]);
});

test("what a test runs has a cache that goes with its desktop", async () => {
  const cache = temporaryFolder();
  const script = 'mkdir -p "$XDG_CACHE_HOME/left" && echo "$XDG_CACHE_HOME"';
  const { stdout } = await succeed(["tools/with-xvfb", "sh", "-c", script], CHECKOUT, {
    XDG_CACHE_HOME: cache,
  });
  assertEquals([readdirSync(cache), existsSync(stdout.trim())], [[], false]);
});

test("dataPath takes only a path inside data/", () => {
  assertEquals(dataPath("a/b..c"), join(CHECKOUT, "data/a/b..c"));
  for (const name of ["/etc/passwd", "../deno.json", "a/..", "a\0", 1 as never]) {
    assertThrows(() => dataPath(name), TypeError, "a path inside data/");
  }
});
