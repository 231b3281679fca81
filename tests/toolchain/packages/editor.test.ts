import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { readDescription } from "../../../cli/app/description.ts";
import { cloneCheckout, write } from "../../cli/support.ts";
import { test, until } from "../../support/test.ts";
import { xdotool } from "../../support/x11.ts";
import { cleanRoot } from "../support/clean-root.ts";
import { desktopOf, pack, printedByApps, UNCOMPRESSED, windowTitled } from "./support.ts";

test("the editor installs from its own package, and opens, edits and saves a file", async () => {
  const [clone, root] = await Promise.all([cloneCheckout(), cleanRoot()]);
  const editor = readDescription(join(clone, "examples/editor"));
  const [deb] = await pack(editor.folder, ["deb"], UNCOMPRESSED);
  await root.install(deb);
  const bus = await root.bus();
  const desktop = desktopOf(bus, editor.id);

  write(root.path, "tmp/notes.ts", "\n");
  await desktop.open("/tmp/notes.ts");
  const window = await windowTitled(".*notes[.]ts.*");
  await xdotool("windowactivate", "--sync", window, "key", "x", "ctrl+s");
  await until(() => Deno.readTextFileSync(join(root.path, "tmp/notes.ts")) === "x\n");
  await desktop.close(window);
  assertEquals(printedByApps(bus), "");
});
