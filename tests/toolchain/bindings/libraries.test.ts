import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { boundLibraries } from "../../../cli/bindings/manifest.ts";
import { DENO, newApp, succeed, write } from "../../cli/support.ts";
import { test } from "../../support/test.ts";
import { appWithBindings, bind } from "../support/bindings.ts";
import { passIn, SYSTEM_GIRS } from "./support.ts";

const NO_DISPLAY = { DISPLAY: "", WAYLAND_DISPLAY: "" };

test("an app generates and uses GtkSourceView, Vte, libportal and GStreamer", async () => {
  const app = await newApp();
  for (const libraries of [["GtkSource-5", "Vte-3.91", "XdpGtk4-1.0"], ["Gst-1.0"]]) {
    const { code, output } = await bind(app, libraries, NO_DISPLAY);
    assertEquals(code, 0, output);
  }
  assertEquals(boundLibraries(join(app, "bindings")), [
    "libgmodule-2.0.so.0",
    "libgstreamer-1.0.so.0",
    "libgtksourceview-5.so.0",
    "libportal-gtk4.so.1",
    "libportal.so.1",
    "libvte-2.91-gtk4.so.0",
  ]);
  await passIn(app, ["gtksource.tsx", "vte.tsx", "portal.tsx"]);
  await passIn(app, ["gstreamer.ts"], NO_DISPLAY);
  await succeed([DENO, "lint", "bindings"], app);
  await succeed([DENO, "fmt", "--check", "bindings"], app);
});

test("an app generates and uses WebKitGTK", async () => {
  await passIn(await appWithBindings("WebKit-6.0"), ["webkit.tsx"]);
});

test("the bindings of every GIR file on the machine have sound types, and load", async () => {
  const ids = [...Deno.readDirSync(SYSTEM_GIRS)].flatMap(({ name }) =>
    /^(.*)\.gir$/.exec(name)?.[1] ?? []
  );
  const app = await newApp();
  const { code, output } = await bind(app, ids);
  assertEquals(code, 0, output);
  assertEquals(output.match(/has nothing that Mullion's own bindings lack/g)?.length, 12);
  for (const { name } of Deno.readDirSync(join(app, "bindings/generated"))) {
    const file = join("bindings/generated", name);
    write(app, file, Deno.readTextFileSync(join(app, file)).replace("// @ts-nocheck", ""));
  }
  const config = Deno.readTextFileSync(join(app, "deno.json"));
  write(app, "deno.json", config.replace('"skipLibCheck": true', '"skipLibCheck": false'));
  const imports = [...output.matchAll(/^Wrote (.*)/gm)].map(([, file]) => `import "./${file}";`);
  write(app, "all.ts", `${imports.join("\n")}\nconsole.log("loaded", ${imports.length} > 50);`);
  assertStringIncludes(
    (await succeed([DENO, "run", "--check", "all.ts"], app)).stdout,
    "loaded true",
  );
});
