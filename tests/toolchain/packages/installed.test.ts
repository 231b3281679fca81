/** From `init` to an app that a user installs, uses and removes. */

import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { init, newApp, run, succeed } from "../../cli/support.ts";
import { start, temporaryFolder } from "../../support/app-process.ts";
import { test, until } from "../../support/test.ts";
import { clickAt } from "../../support/x11.ts";
import { cleanRoot } from "../support/clean-root.ts";
import {
  desktopOf,
  fullApp,
  ID,
  pack,
  printedByApps,
  seeIcon,
  UNCOMPRESSED,
  windowTitled,
} from "./support.ts";

const GERMAN = { LANGUAGE: "de" };
const OTHER_ID = "net.example.other-app";

/** It has an icon of the same name as the first one's. */
async function otherApp(): Promise<string> {
  const parent = temporaryFolder();
  await init(["other", `--id=${OTHER_ID}`], parent);
  const icons = join(parent, "other/data/icons");
  Deno.copyFileSync(join(icons, `${OTHER_ID}.svg`), join(icons, `${ID}.svg`));
  return join(parent, "other");
}

test("a .deb installs on a Debian with no Deno, is started by the bus, and leaves nothing", async () => {
  const [[deb], root] = await Promise.all([
    fullApp().then((app) => pack(app, ["deb"], UNCOMPRESSED)),
    cleanRoot(GERMAN),
  ]);
  assertEquals((await succeed(["find", root.path, "-name", "deno*"])).stdout, "");
  await root.install(deb);
  const bus = await root.bus();
  const desktop = desktopOf(bus);

  await desktop.activate();
  const window = await windowTitled("Z.+hler 41");
  await seeIcon(window);
  await clickAt(window, 60, 60);
  await desktop.close(await windowTitled("Z.+hler 42"));
  const inSession = (...command: string[]) =>
    root.inside(
      ["env", `DBUS_SESSION_BUS_ADDRESS=${bus.env.DBUS_SESSION_BUS_ADDRESS}`, ...command],
      [
        bus.folder,
      ],
    );
  assertEquals((await succeed(inSession("gsettings", "get", ID, "count"))).stdout, "42\n");

  await desktop.action("reset");
  await desktop.close(await windowTitled("Z.+hler 0"));
  await desktop.open("/tmp/a 100% file");
  await desktop.close(await windowTitled("/tmp/a 100% file"));
  // A desktop that does not call the bus runs the desktop file's commands.
  const entry = `/usr/share/applications/${ID}.desktop`;
  start(inSession("gio", "launch", entry, "/tmp/one file", "/tmp/two"));
  await desktop.close(await windowTitled("/tmp/one file,/tmp/two"));
  const [, action] = Deno.readTextFileSync(join(root.path, entry)).match(/(?<=^Exec=).*/gm)!;
  await succeed(inSession(...action.split(" ")));
  await desktop.close(await windowTitled("Z.+hler 0"));

  // A service that nobody asks for anything shows nothing, and ends.
  const idle = start(inSession("my-app", "--gapplication-service"));
  await until(() => bus.hasOwner(ID), 60_000);
  assertEquals(await idle.ended(), 0);
  assertEquals([printedByApps(bus), idle.stderr], ["", ""]);

  assert(!(await root.remove("my-app")).includes("warning"));
  const system = ["usr", "etc", "var/lib/dpkg/info"].map((name) => join(root.path, name));
  assertEquals((await succeed(["find", ...system, "-iname", "*my*app*"])).stdout, "");
  const caches = ["glib-2.0/schemas", "icons/hicolor"].map((name) => `/usr/share/${name}`);
  assertEquals((await run(root.inside(["grep", "-rl", "MyApp", ...caches]))).output, "");
});

test("a new app needs no edit, passes the validators, and installs beside another", async () => {
  const [app, other, root] = await Promise.all([newApp(), otherApp(), cleanRoot()]);
  const [[deb], [otherDeb]] = await Promise.all([
    pack(app, ["deb"]),
    pack(other, ["deb"], UNCOMPRESSED),
  ]);
  const lintian = succeed(["lintian", "--fail-on=error", "--show-overrides", deb]);
  await root.install(deb);
  await root.install(otherDeb);
  const share = join(root.path, "usr/share");
  const entry = join(share, `applications/${ID}.desktop`);
  assertEquals((await succeed(["desktop-file-validate", entry])).output, "");
  await succeed(["appstreamcli", "validate", "--no-net", `${share}/metainfo/${ID}.metainfo.xml`]);

  const bus = await root.bus();
  await desktopOf(bus).activate();
  await desktopOf(bus).close(await windowTitled("My App"));
  await root.remove("my-app");
  await desktopOf(bus, OTHER_ID).activate();
  await desktopOf(bus, OTHER_ID).close(await windowTitled("Other"));

  // The one exception, which the package explains.
  const overridden = (await lintian).stdout.match(/(?<=^O: my-app: )\S+/gm);
  assertEquals([...new Set(overridden)], ["embedded-library"]);
});
