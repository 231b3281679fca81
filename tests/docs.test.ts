import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { existsSync } from "node:fs";
import { CHECKOUT, start, temporaryFolder } from "./support/app-process.ts";
import { BLOCKS, PAGES } from "./support/docs.ts";
import { test } from "./support/test.ts";

test("every TypeScript block in the docs type-checks", async () => {
  const folder = temporaryFolder();
  const files = BLOCKS.filter(({ language }) => /^tsx?$/.test(language)).map((block, index) => {
    const file = join(folder, `${block.path.replace(/\W/g, "-")}-${index}.${block.language}`);
    const code = block.code.replaceAll('from "./bindings/', 'from "../examples/editor/generated/')
      .replaceAll('from "../', `from "${CHECKOUT}`);
    Deno.writeTextFileSync(file, code);
    return file;
  });
  assert(files.length > 30);
  const check = start([Deno.execPath(), "check", "--quiet", "--config=deno.json", ...files]);
  assertEquals([await check.ended(), check.stderr], [0, ""]);
});

test("every link in the docs leads to a file and a heading", () => {
  const anchorOf = (heading: string) =>
    heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  for (const { path, text } of PAGES) {
    for (const [link, file, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = join(CHECKOUT, file ? join(dirname(path), file) : path);
      assert(existsSync(target), `${path}: ${link}`);
      if (!anchor) continue;
      const headings = Deno.readTextFileSync(target).match(/(?<=^#+ ).*/gm)!;
      assert(headings.map(anchorOf).includes(anchor), `${path}: ${link}`);
    }
  }
});
