import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { readdirSync } from "node:fs";
import { CHECKOUT } from "./support/app-process.ts";

/** Each may import only from those before it. */
const LAYERS = ["ffi", "reconciler", "components", "testing", "cli"];

function importsIn(folder: string): [file: string, target: string][] {
  const files = readdirSync(join(CHECKOUT, folder), { recursive: true }) as string[];
  return files.filter((name) => /\.[jt]sx?$/.test(name)).flatMap((name) => {
    const file = join(folder, name), text = Deno.readTextFileSync(join(CHECKOUT, file));
    const specifiers = text.matchAll(/^(?:import|export|\}).*?"(\.[^"]+)";$/gm);
    return [...specifiers].map(([, specifier]) => [file, join(dirname(file), specifier)]);
  });
}

Deno.test("imports run one way, and only ffi/ reaches C memory", () => {
  for (const [height, layer] of LAYERS.entries()) {
    const imports = importsIn(layer), allowed = LAYERS.slice(0, height + 1);
    assert(imports.length > 0);
    const isWrong = (target: string) =>
      !allowed.includes(target.split("/")[0]) || (height > 0 && target.startsWith("ffi/native/"));
    assertEquals(imports.filter(([, target]) => isWrong(target)), []);
  }
});

Deno.test("the examples use only the public API", () => {
  assertEquals(importsIn("examples").filter(([, target]) => !target.startsWith("examples/")), []);
});
