/** Set MULLION_FLATPAK=1 to run this. It takes a minute or two, and a kernel that lets sandboxes nest. */

import { assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { succeed, write } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { privateBus } from "../../support/bus.ts";
import { test } from "../../support/test.ts";
import { clickAt } from "../../support/x11.ts";
import { cachedRoot } from "../support/clean-root.ts";
import { desktopOf, fullApp, ID, manualBlock, pack, seeIcon, windowTitled } from "./support.ts";

/** Installs the clean Debian root under the names of the manifest's runtime and SDK. */
async function installRuntimes(manifest: Record<string, string>, env: Record<string, string>) {
  const folder = temporaryFolder();
  const repository = join(folder, "repository");
  const tree = join(folder, "tree");
  Deno.mkdirSync(join(tree, "files"), { recursive: true });
  await succeed(["cp", "-a", join(cachedRoot(), "usr"), tree]);
  await succeed(["cp", "-a", join(cachedRoot(), "etc"), join(tree, "usr")]);
  // Flatpak runs it from there, and takes no file with a special mode.
  await succeed(["cp", join(tree, "usr/sbin/ldconfig"), join(tree, "usr/bin")]);
  await succeed(["chmod", "-R", "a-st,go-w", tree]);
  await succeed(["ostree", "init", "--mode=bare-user-only", `--repo=${repository}`]);
  await succeed(["ostree", "config", `--repo=${repository}`, "set", "core.fsync", "false"]);
  const version = manifest["runtime-version"];
  for (const name of [manifest.runtime, manifest.sdk]) {
    write(tree, "metadata", `[Runtime]\nname=${name}\n`);
    await succeed(["flatpak", "build-export", "--runtime", repository, tree, version], folder, env);
    const install = ["flatpak", "install", "--user", "--noninteractive", repository, name];
    await succeed(install, folder, env);
  }
}

const flatpakTest = Deno.env.get("MULLION_FLATPAK") ? test : Deno.test.ignore;

flatpakTest("the manifest builds, and the bus starts the app in its sandbox", async () => {
  const app = await fullApp();
  const [manifest] = await pack(app, ["flatpak"]);
  const home = temporaryFolder();
  const installation = join(home, "flatpak");
  const env = {
    HOME: home,
    XDG_RUNTIME_DIR: temporaryFolder(),
    XDG_DATA_DIRS: `${installation}/exports/share:/usr/share`,
    FLATPAK_USER_DIR: installation,
    FLATPAK_SYSTEM_DIR: join(home, "system"),
    // Flatpak asks there for parental controls, which this machine's own bus must not decide.
    DBUS_SYSTEM_BUS_ADDRESS: (await privateBus()).env.DBUS_SESSION_BUS_ADDRESS,
    LC_ALL: "de_DE.UTF-8",
  };
  await installRuntimes(JSON.parse(Deno.readTextFileSync(manifest)), env);
  // A machine that runs tests may have no FUSE.
  const command = `${manualBlock("sh").trim()} --disable-rofiles-fuse`;
  await succeed(["sh", "-ec", command], app, env);
  const entry = join(installation, `exports/share/applications/${ID}.desktop`);
  assertStringIncludes(Deno.readTextFileSync(entry), "Name[de]=Meine Anwendung");

  const variables = Object.entries(env).map((pair) => pair.join("="));
  const bus = await privateBus({}, (daemon) => ["env", ...variables, ...daemon]);
  await desktopOf(bus).activate();
  const window = await windowTitled("Z.+hler 41");
  await seeIcon(window);
  await clickAt(window, 60, 60);
  await desktopOf(bus).close(await windowTitled("Z.+hler 42"));
});
