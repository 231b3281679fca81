/** What the packages hold, as the standard tools read it. */

import * as GLib from "@mullion/ui/glib";
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { DENO, edit, newApp, run, succeed, write } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { test } from "../../support/test.ts";
import { bind } from "../support/bindings.ts";
import { catalogue, describe, ID, manualBlock, pack, UNCOMPRESSED } from "./support.ts";

const ODD = `Tom's "ünï" 100% $HOME \`id\` <b>&amp; a\\nb \\ %U\n[Desktop Action x]\nExec=false`;
const FLAT = ODD.replaceAll("\n", " ");

const field = async (deb: string, name: string) =>
  (await succeed(["dpkg-deb", "--field", deb, name])).stdout.trimEnd();

const packageTask = (app: string, args: string[], env?: Record<string, string>) =>
  run([DENO, "task", "--quiet", "package", ...args], app, { ...UNCOMPRESSED, ...env });

test("odd texts stay text in every file, and another folder and umask give the same bytes", async () => {
  const apps = await Promise.all([newApp(), newApp()]);
  for (const app of apps) {
    describe(app, {
      ...JSON.parse(manualBlock("json")).mullion,
      name: `N ${ODD}`,
      summary: `S ${ODD}`,
      description: [`D ${ODD}`, ".", "Essential: yes"],
      keywords: [ODD.replace(";", "")],
      version: "2.0.0-beta.1",
      license: "MIT",
      developer: { name: ODD, email: "apps@example.org" },
      actions: [{ name: "reset", label: ODD }],
    });
    const latin1 = Uint8Array.from("© Zoë\r\n", (character) => character.charCodeAt(0));
    Deno.writeFileSync(join(app, "LICENSE"), latin1);
    write(app, "po/pt_BR.po", catalogue({ [`N ${ODD}`]: `P ${ODD}` }));
  }
  Deno.chmodSync(join(apps[1], `data/icons/${ID}.svg`), 0o700);
  const privately = 'umask 077 && exec "$0" task package deb tar';
  const [files] = await Promise.all([
    pack(apps[0], ["deb", "tar"], UNCOMPRESSED),
    succeed(["sh", "-c", privately, DENO], apps[1], { ...UNCOMPRESSED, TZ: "Asia/Tokyo" }),
  ]);
  for (const file of files) await succeed(["cmp", file, file.replace(apps[0], apps[1])]);

  const [deb] = files;
  const listing = (await succeed(["dpkg-deb", "--contents", deb])).stdout;
  assertEquals(
    [...new Set(listing.match(/^\S+ \S+/gm))].sort(),
    ["-rw-r--r-- root/root", "-rwxr-xr-x root/root", "drwxr-xr-x root/root"],
  );
  assertEquals([await field(deb, "Version"), await field(deb, "Essential")], [
    "2.0.0~beta.1",
    "no",
  ]);
  assertEquals(
    (await field(deb, "Description")).replace(/\s+/g, " "),
    `S ${FLAT} D ${FLAT} . . . Essential: yes`,
  );

  const root = temporaryFolder();
  await succeed(["dpkg-deb", "--extract", deb, root]);
  const copyright = Deno.readTextFileSync(join(root, "usr/share/doc/my-app/copyright"));
  assertStringIncludes(copyright, "\n© Zoë\n");
  const notices = join(root, copyright.match(/\/usr\/lib\S+\.txt/)![0]);
  assertStringIncludes(Deno.readTextFileSync(notices), "\nreact 19.");

  const share = join(apps[0], "build/share");
  const entry = new GLib.KeyFile();
  entry.loadFromFile(`${share}/applications/${ID}.desktop`, GLib.KeyFileFlags.KEEP_TRANSLATIONS);
  assertEquals(
    ["Name", "Name[pt_BR]", "Comment", "Exec"].map((key) => entry.getString("Desktop Entry", key)),
    [`N ${ODD}`, `P ${ODD}`, `S ${ODD}`, "my-app %U"],
  );
  assertEquals(entry.getStringList("Desktop Entry", "Keywords"), [ODD.replace(";", "")]);
  assertEquals(entry.getString("Desktop Action reset", "Name"), ODD);
  await succeed(["desktop-file-validate", `${share}/applications/${ID}.desktop`]);

  const metainfo = `${share}/metainfo/${ID}.metainfo.xml`;
  const names = (parseXml(Deno.readTextFileSync(metainfo)).root!.children as XmlElement[])
    .filter(({ name }) => name === "name");
  assertEquals(names.map(({ attributes, text }) => [attributes["xml:lang"], text]), [
    [undefined, `N ${FLAT}`],
    ["pt-BR", `P ${FLAT}`],
  ]);
  const { output } = await run(["appstreamcli", "validate", "--no-net", metainfo]);
  assertEquals(output.match(/(?<=^[EW]: \S+ )\S+/gm), ["component-name-too-long"]);
});

test("dependencies follow from the elements and the libraries that the app uses", async () => {
  const app = await newApp();
  assertEquals((await bind(app, ["Gst-1.0", "--out=native"])).code, 0);
  write(
    app,
    "counter.tsx",
    `import { AdwToolbarView } from "@mullion/ui";
    import "./native/gst.ts";
    // AdwToggleGroup would need a later version.
    export const Counter = () => <AdwToolbarView />;`,
  );
  describe(app, { deb: { depends: ["libgtk-4-1 (>= 4.14)", "git"] } });
  const depends = (await field((await pack(app, ["deb"], UNCOMPRESSED))[0], "Depends")).split(", ");
  assertEquals(
    depends.map((each) => each.replace(/(libc6|gstreamer.*) \(>= [\d.]+\)/, "$1 (>=)")),
    [
      "git",
      "libadwaita-1-0 (>= 1.4)",
      "libc6 (>=)",
      "libgcc-s1",
      "libgstreamer1.0-0 (>=)",
      "libgtk-4-1 (>= 4.14)",
      "librsvg2-common",
    ],
  );

  edit(app, "native/bindings.json", "libgstreamer-1.0.so.0", "libown2.so.1");
  const { code, output } = await packageTask(app, ["deb"]);
  assertStringIncludes(output, '"deb": { "libraries": { "libown2.so.1": ["libown2-1"] } }');
  assertEquals(code, 1);
});

test("a mistake gets a short error that names the cure, and no package", async () => {
  const app = await newApp();
  const refuses = async (args: string[], message: string, env?: Record<string, string>) => {
    const { code, output } = await run(
      [DENO, "run", "-qA", "@mullion/ui/package", ...args],
      app,
      env,
    );
    assertStringIncludes(output, message);
    assert(code > 0 && !output.includes("    at "), output);
  };
  await refuses([], "Name a format.");
  await refuses(["flatpack"], 'Did you mean "flatpak"?');
  await refuses(["deb"], 'Install the package "dpkg"', { PATH: temporaryFolder() });
  describe(app, { id: "org.my-site.App" });
  await refuses(["flatpak"], "with a dash only in the last");
  await refuses(["tar"], `The app gives render the id "${ID}", and "mullion.id"`);
  assertEquals([...Deno.readDirSync(app)].filter(({ name }) => name === "dist"), []);
});
