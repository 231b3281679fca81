/** Runs the blocks of the manual's page on other libraries, as they are written. */

import { assertEquals } from "@std/assert";
import { newApp, succeed, write } from "../../cli/support.ts";
import { BLOCKS } from "../../support/docs.ts";
import { test } from "../../support/test.ts";
import { passIn } from "./support.ts";

test("the manual's command, editor, container and corrections work", async () => {
  const blocks = BLOCKS.filter(({ path }) => path === "docs/other-libraries.md");
  assertEquals(blocks.map(({ language }) => language), ["sh", "tsx", "ts", "json"]);
  const [command, editor, container, corrections] = blocks.map(({ code }) => code);
  const app = await newApp();
  write(app, "code-editor.tsx", editor);
  write(app, "container.ts", container);
  write(app, "bindings/corrections.json", corrections);
  await succeed(["sh", "-ec", command], app);
  await passIn(app, ["manual.tsx"]);
});
