import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { run, succeed, write } from "../../cli/support.ts";
import { start, temporaryFolder } from "../../support/app-process.ts";
import { privateBus } from "../../support/bus.ts";
import { test } from "../../support/test.ts";
import { desktopOf, fullApp, ID, pack, seeIcon, windowTitled } from "./support.ts";

test("the archive installs under any prefix, replaces itself, and leaves only what was there", async () => {
  const [tarball] = await pack(await fullApp(), ["tar"]);
  const home = temporaryFolder();
  await succeed(["tar", "-xf", tarball], home);
  const unpacked = join(home, "my-app-0.1.0");
  assertStringIncludes(Deno.readTextFileSync(join(unpacked, "README")), "./install.sh");
  const prefix = join(home, `it's a "prefix" 100% $HOME \`id\` a=b \\ ü`);
  const install = () => run([join(unpacked, "install.sh"), prefix], home);
  const contents = async () =>
    (await succeed(["find", ".", "-mindepth", "1"], prefix)).stdout.trim().split("\n").sort();

  write(prefix, "bin/my-app", "another program");
  assertStringIncludes((await install()).output, "belongs to something else");
  assertEquals(await contents(), ["./bin", "./bin/my-app"]);
  Deno.renameSync(join(prefix, "bin/my-app"), join(prefix, "bin/another"));

  write(unpacked, "lib/my-app/outdated.mjs", "");
  assertEquals((await install()).code, 0);
  Deno.removeSync(join(unpacked, "lib/my-app/outdated.mjs"));
  assertStringIncludes((await install()).output, "XDG_DATA_DIRS");
  assertEquals((await contents()).filter((path) => path.includes("outdated")), []);
  Deno.removeSync(unpacked, { recursive: true });

  const env = { XDG_DATA_DIRS: `${prefix}/share:/usr/share`, XDG_CACHE_HOME: join(home, "cache") };
  const variables = Object.entries(env).map((pair) => pair.join("="));
  const bus = await privateBus({}, (daemon) => ["env", ...variables, ...daemon]);
  const desktop = desktopOf(bus);
  await desktop.activate();
  const window = await windowTitled("Clicks 41");
  await seeIcon(window);
  await desktop.close(window);
  const entry = join(prefix, `share/applications/${ID}.desktop`);
  await succeed(["desktop-file-validate", entry]);
  start(["gio", "launch", entry, "/tmp/a file"], { env: { ...env, ...bus.env } });
  await desktop.close(await windowTitled("/tmp/a file"));

  await succeed([join(prefix, "lib/my-app/uninstall.sh")]);
  assertEquals(await contents(), ["./bin", "./bin/another"]);
});
