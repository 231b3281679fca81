import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { readDescription } from "../../cli/app/description.ts";
import { temporaryFolder } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import { write } from "./support.ts";

const LEAST = { format: 1, id: "org.example.PDFReader2", name: "Reader" };

function read(config: unknown, name = "deno.json") {
  const folder = temporaryFolder();
  write(folder, name, typeof config === "string" ? config : JSON.stringify(config));
  return readDescription(folder);
}

test("the least description gets its defaults, also from the rest of deno.json", () => {
  const { command, main, permissions, version, license, summary, categories } = read({
    mullion: LEAST,
  });
  assertEquals(
    [command, main, permissions, version, license, summary, categories],
    ["pdf-reader2", "main.tsx", ["--allow-ffi"], "0.1.0", "LicenseRef-proprietary", "Reader", [
      "Utility",
    ]],
  );
  const start =
    `A=1 deno run --watch -RW --allow-net='a.example,b.example' src/app.tsx --allow-run`;
  const app = read({ version: "2.1.0", license: "MIT", tasks: { start }, mullion: LEAST });
  assertEquals(
    [app.main, app.permissions, app.version, app.license],
    ["src/app.tsx", ["--allow-ffi", "-R", "-W", "--allow-net=a.example,b.example"], "2.1.0", "MIT"],
  );
});

// A stored format: add to this test, and change nothing in it.
test("format 1 opens, with comments, a byte-order mark and Windows line ends", () => {
  const source = `\ufeff{ // An app
    "mullion": {
      "format": 1, "id": "net.example.Maps", "command": "maps", "main": "src/main.tsx",
      "permissions": ["--allow-net"], "reactCompiler": true,
      "name": "Maps", "summary": "Find places", "description": "One\\ntext.\\r\\n\\r\\nAnother.",
      "license": "MIT OR Apache-2.0", "homepage": "https://example.net/maps",
      "developer": { "name": "Example", "email": "maps@example.net" },
      "categories": ["Utility", "Maps"], "keywords": ["atlas"], "mimeTypes": ["text/plain"],
      "actions": [{ "name": "new-window", "label": "New Window" }],
      "screenshots": [{ "url": "https://example.net/1.png", "caption": "A map" }],
      "contentRating": { "social-location": "intense" },
      "releases": [
        { "version": "1.0.0", "date": "2026-01-31" },
        { "version": "1.1.0-rc.1", "date": "2026-03-01", "description": ["Faster."] },
      ],
      "deb": { "name": "example-maps", "depends": ["git (>= 1:2.40) | mercurial"],
        "recommends": ["less"], "libraries": { "libmap.so.1": ["libmap1"] } },
      "flatpak": { "runtime": "a.b.Platform", "runtimeVersion": "1", "sdk": "a.b.Sdk",
        "finishArgs": ["--filesystem=home"], "modules": [{ "name": "map" }] },
    },
  }`;
  const app = read(source.replaceAll("\n", "\r\n"), "deno.jsonc");
  assertEquals(
    [app.version, app.description, app.permissions, app.deb.libraries, app.flatpak.modules],
    ["1.1.0-rc.1", ["One\ntext.", "Another."], ["--allow-ffi", "--allow-net"], {
      "libmap.so.1": ["libmap1"],
    }, [{ name: "map" }]],
  );
});

test("a mistake is named by its key, with the cure", () => {
  const cases: [object, string][] = [
    [{ licence: "MIT" }, '"mullion" has the unknown key "licence". Did you mean "license"?'],
    [
      { developer: { mail: "a@example.org" } },
      '"mullion.developer" has the unknown key "mail". Did',
    ],
    [{ format: 2, later: true }, "this Mullion reads up to 1. Update Mullion."],
    [{ format: undefined }, '"mullion.format" is missing. It must be the number 1.'],
    [{ id: "notes" }, '"mullion.id" must be the id that the app gives to render'],
    [{ name: " " }, '"mullion.name" must be a text that is not empty'],
    [{ name: "a\0b" }, '"mullion.name" must be a text with no control character'],
    [{ command: "../a" }, '"mullion.command" must be a name of ASCII letters'],
    [{ version: 1 }, '"mullion.version" must be a version that starts with a digit'],
    [{ keywords: "a" }, '"mullion.keywords" must be a list'],
    [{ categories: ["Utilities"] }, 'Did you mean "Utility"?'],
    [{ permissions: ["read"] }, '"mullion.permissions[0]" must be one permission flag'],
    [{ actions: [{ name: "app.new", label: "New" }] }, '"mullion.actions[0].name" must be'],
    [{ actions: ["A", "B"].map((label) => ({ name: "a", label })) }, 'has "a" twice'],
    [{ releases: [{ version: "1", date: "2026-02-30" }] }, '"mullion.releases[0].date" must be'],
    [{ deb: { depends: ["git\nEssential: yes"] } }, '"mullion.deb.depends[0]" must be one'],
  ];
  for (const [wrong, message] of cases) {
    assertThrows(() => read({ mullion: { ...LEAST, ...wrong } }), Error, message);
  }
  assertThrows(() => read('{\n"a": 1\n"b": 2 }'), Error, "deno.json: line 3 is not JSON");
  const folder = temporaryFolder();
  assertThrows(() => readDescription(folder), Error, "has no deno.json");
  Deno.writeFileSync(`${folder}/deno.json`, Buffer.from('{\n"name": "Café" }', "latin1"));
  assertThrows(() => readDescription(folder), Error, "line 2 is not UTF-8");
  const tasks = { start: "deno run --allow-read=$HOME main.tsx" };
  assertThrows(() => read({ tasks, mullion: LEAST }), Error, '"mullion.permissions"');
});

test("an app with no description is told what to add, and that is enough", () => {
  const folder = temporaryFolder();
  write(folder, "deno.json", "{}");
  write(folder, "main.tsx", 'render(<App />, "net.example.Old");');
  const { message } = assertThrows(() => readDescription(folder), Error) as Error;
  assertStringIncludes(message, "the app has no description");
  write(folder, "deno.json", `{${message.slice(message.indexOf('"mullion": {'))}}`);
  assertEquals(readDescription(folder).id, "net.example.Old");
});
