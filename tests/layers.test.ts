import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { readdirSync } from "node:fs";
import { CHECKOUT } from "./support/app-process.ts";

/** Each may import only from those before it. */
const LAYERS = ["ffi", "reconciler", "components", "testing", "cli"];

const HANDLES_POINTERS = /^ffi\/native\/(?!libraries|log|preload|signals|versions)/;
const ANY_IMPORT = /^(?:import|export|\}).*?"(\.[^"]+)";$/gm;
const RUN_TIME_IMPORT = /^(?:import|export) (?!type )[^;=(]*?"(\.[^"]+)";$/gm;

function sourcesIn(folder: string): [file: string, text: string][] {
  const names = readdirSync(join(CHECKOUT, folder), { recursive: true }) as string[];
  return names.filter((name) => /\.[jt]sx?$/.test(name))
    .map((name) => [join(folder, name), Deno.readTextFileSync(join(CHECKOUT, folder, name))]);
}

function importsIn(folder: string, pattern = ANY_IMPORT): [file: string, target: string][] {
  return sourcesIn(folder).flatMap(([file, text]) =>
    [...text.matchAll(pattern)].map(([, specifier]) => [file, join(dirname(file), specifier)])
  );
}

Deno.test("imports run one way, and only ffi/ reaches C memory", () => {
  for (const [height, layer] of LAYERS.entries()) {
    const imports = importsIn(layer), allowed = LAYERS.slice(0, height + 1);
    assert(imports.length > 0);
    const isWrong = (target: string) =>
      !allowed.includes(target.split("/")[0]) || (height > 0 && HANDLES_POINTERS.test(target));
    assertEquals(imports.filter(([, target]) => isWrong(target)), []);
  }
});

Deno.test("the examples use only the public API", () => {
  assertEquals(importsIn("examples").filter(([, target]) => !target.startsWith("examples/")), []);
});

/** What ffi/ holds. Each may load only those before it. */
const FFI_LAYERS = [
  "base",
  "native",
  "app",
  "loop",
  "object",
  "marshal",
  "classes",
  "extensions",
  "namespace.ts",
  "subclass",
  "app-namespace.ts",
  "gtk",
];

Deno.test("inside ffi/, what is loaded at run time runs one way, with no circle", () => {
  const isWritten = (file: string) => !file.includes("/generated/");
  const imports = importsIn("ffi", RUN_TIME_IMPORT).filter((pair) => pair.every(isWritten));
  const heightOf = (file: string) => FFI_LAYERS.indexOf(file.split("/")[1]);
  assert(imports.length > 100);
  assertEquals(
    imports.filter(([file, target]) => heightOf(target) < 0 || heightOf(target) > heightOf(file)),
    [],
  );
  // Taking away the imports of files that import nothing leaves only circles.
  let left = imports;
  for (let before = Infinity; left.length < before;) {
    before = left.length;
    const importers = new Set(left.map(([file]) => file));
    left = left.filter(([, target]) => importers.has(target));
  }
  assertEquals(left, []);
});

/** What every element is, has or belongs to. */
const GENERAL = /^Gtk(Widget|Root|Application|LayoutManager)$/;

Deno.test("the reconciler names no particular widget, unless a comment above says why", () => {
  const unexplained = sourcesIn("reconciler").flatMap(([file, text]) =>
    text.split("\n").flatMap((line, at, lines) => {
      if (/^\s*(\/\/|\/?\*)/.test(line) || lines[at - 1]?.includes("It names a widget")) return [];
      const names = (line.match(/\b(Gtk|Adw)\.?[A-Z]\w+/g) ?? []).map((name) =>
        name.replace(".", "")
      );
      return names.filter((name) => !GENERAL.test(name)).map((name) => `${file}: ${name}`);
    })
  );
  assert(sourcesIn("reconciler").length > 20);
  assertEquals(unexplained, []);
});
