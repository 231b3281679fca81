/** The fixtures use the test kit, in a process that has the editor's schema and a home of its own. */

import { assertEquals } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import { succeed } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { runKitTests } from "../../support/kit-process.ts";
import { test } from "../../support/test.ts";
import { EDITOR } from "./process.ts";

for (const topic of ["saving", "tabs", "search", "file-tree", "session"]) {
  test(`the editor, through the test kit: ${topic}`, async () => {
    const home = temporaryFolder();
    await succeed(["glib-compile-schemas", "--strict", "--targetdir", home, join(EDITOR, "data")]);
    const fixture = fromFileUrl(import.meta.resolve(`./${topic}.fixture.ts`));
    const { code, output, errors } = await runKitTests(["-RW", fixture], {
      env: { GSETTINGS_SCHEMA_DIR: home, XDG_DATA_HOME: home, TMPDIR: home, HOME: home },
    });
    assertEquals([code, errors], [0, ""], output + errors);
  });
}
