import * as Gio from "@mullion/ui/gio";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { readDescription } from "../../cli/app/description.ts";
import manifest from "../../deno.json" with { type: "json" };
import { CHECKOUT, temporaryFolder } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import { DENO, init, newApp, run, succeed, write } from "./support.ts";

const read = (...path: string[]) => Deno.readTextFileSync(join(...path));
const namesIn = (folder: string) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

test("a new app is formatted, passes the linter and asks for the package's own versions", async () => {
  const app = await newApp(), { imports, links } = JSON.parse(read(app, "deno.json"));
  assertEquals(imports, {
    "@mullion/ui": `jsr:@mullion/ui@^${manifest.version}`,
    "@types/react": manifest.imports["@types/react"],
    react: manifest.imports.react,
  });
  assertEquals(Deno.realPathSync(`${app}/${links[0]}`), Deno.realPathSync(CHECKOUT));
  await succeed([DENO, "fmt", "--check"], app);
  await succeed([DENO, "lint"], app);
});

test("it writes nothing where a file is in the way, and keeps a .gitignore", async () => {
  for (const name of ["counter.tsx", "deno.jsonc"]) {
    const folder = temporaryFolder();
    write(folder, name, "{}");
    const { code, output } = await init(["."], folder);
    assertStringIncludes(output, `already has ${name}, so nothing was written`);
    assertEquals([code, namesIn(folder), read(folder, name)], [1, [name], "{}"]);
  }
  const folder = temporaryFolder();
  write(folder, ".gitignore", "mine");
  assertStringIncludes((await init(["."], folder)).output, "Kept .gitignore");
  assertEquals([read(folder, ".gitignore"), namesIn(folder).length], ["mine", 7]);
});

test("any folder name gives an id that GLib takes, and --id sets it", async () => {
  const parent = temporaryFolder();
  const cases = [
    [["2048"], "org.example.App2048"],
    [['deep/er/café "menu" $1'], "org.example.CafeMenu1"],
    [["地図"], "org.example.App"],
    [["___"], "org.example.App"],
    [["given", "--id", "net.example.my-maps"], "net.example.my-maps"],
  ] as const;
  for (const [args, id] of cases) {
    await init([...args], parent);
    assertStringIncludes(read(parent, args[0], "main.tsx"), `"${id}"`);
    assert(Gio.Application.idIsValid(id));
    assertEquals(readDescription(join(parent, args[0])).id, id);
  }
  assertStringIncludes(read(parent, cases[1][0][0], "app.tsx"), 'title="Café Menu 1"');
  assertEquals(readDescription(join(parent, cases[1][0][0])).command, "cafe-menu-1");
});

test("bad arguments get a short error, and nothing is written", async () => {
  const folder = temporaryFolder();
  write(folder, "file", "");
  const cases = [
    [[], 2, "Name one folder"],
    [["a", "b"], 2, "Name one folder"],
    [["a", "--force"], 2, "Unknown option '--force'"],
    [["a", "--id=notes"], 1, "--id must be a reverse domain name"],
    [["a", "--id=org.7zip.App"], 1, "--id must be a reverse domain name"],
    [["file"], 1, "file is a file"],
    [["file/a"], 1, "Not a directory"],
    [["--help"], 0, "Usage: init FOLDER"],
  ] as const;
  for (const [args, expected, message] of cases) {
    const { code, output } = await init([...args], folder);
    assertStringIncludes(output, message);
    assertEquals([code, output.includes("    at "), namesIn(folder)], [expected, false, ["file"]]);
  }
  const denied = await run([DENO, "run", "-R", join(CHECKOUT, "cli/init.ts"), "a"], folder);
  assertStringIncludes(denied.output, "--allow-write");
});
