/** A Debian 13 that has no Deno, in which a test installs a .deb and uses it on the test's display. */

import { assert, assertEquals } from "@std/assert";
import { basename, dirname, join } from "@std/path";
import { run, succeed } from "../../cli/support.ts";
import { privateBus } from "../../support/bus.ts";
import { afterTest } from "../../support/test.ts";

/** `./dev test` makes it, of Debian's base and the packages in its file `packages`. */
export function cachedRoot(): string {
  const root = Deno.env.get("MULLION_CLEAN_ROOT");
  assert(root, "Run this test with ./dev test, which makes the root that it installs in.");
  return root;
}

const PASSED_ON = [
  "DISPLAY",
  "GDK_BACKEND",
  "GDK_DISABLE",
  "GSK_RENDERER",
  "GTK_A11Y",
  "http_proxy",
];

/** A copy for one test. The system's files are hard links, as dpkg never writes into a file. */
async function copyOfRoot(): Promise<string> {
  const cached = cachedRoot();
  const root = Deno.makeTempDirSync({ dir: dirname(cached), prefix: "installed-" });
  afterTest(() => Deno.removeSync(root, { recursive: true }));
  Deno.chmodSync(root, 0o755);
  for (const { name } of Deno.readDirSync(cached)) {
    await succeed(["cp", name === "usr" ? "-al" : "-a", join(cached, name), root]);
  }
  return root;
}

/** Makes the root. `variables` are those of the user's session, such as `LANG`. */
export async function cleanRoot(variables: Record<string, string> = {}) {
  const root = await copyOfRoot();
  // What apt downloads is kept for the next run.
  const [lists, archives] = ["lists", "archives"].map((name) => `${cachedRoot()}-apt/${name}`);
  for (const folder of [lists, archives]) Deno.mkdirSync(`${folder}/partial`, { recursive: true });
  const environment = {
    ...Object.fromEntries(PASSED_ON.map((name) => [name, Deno.env.get(name) ?? ""])),
    PATH: "/usr/bin:/usr/sbin",
    HOME: "/root",
    DEBIAN_FRONTEND: "noninteractive",
    LANG: "C.UTF-8",
    ...variables,
  };

  /** The command that runs another inside. `shared` are folders that both sides see. */
  const inside = (command: string[], shared: string[] = []) =>
    [
      ["bwrap", "--unshare-user", "--uid", "0", "--gid", "0", "--die-with-parent", "--clearenv"],
      ["--bind", root, "/", "--dev-bind", "/dev", "/dev", "--bind", "/proc", "/proc"],
      ["--bind", lists, "/var/lib/apt/lists", "--bind", archives, "/var/cache/apt/archives"],
      ...["/etc/resolv.conf", "/etc/hosts", "/tmp/.X11-unix"]
        .map((path) => ["--ro-bind-try", path, path]),
      ...shared.map((path) => ["--bind", path, path]),
      ...Object.entries(environment).map((pair) => ["--setenv", ...pair]),
      ["--chdir", "/", ...command],
    ].flat();

  // There is only one user in here, so apt cannot become another to download.
  const apt = (
    ...args: string[]
  ) => [
    "flock",
    dirname(lists),
    ...inside(["apt-get", "-y", "-o", "APT::Sandbox::User=root", ...args]),
  ];

  return {
    /** Where its files are, seen from outside. */
    path: root,
    inside,

    /** Installs a package with what it depends on, and nothing that it only recommends. */
    async install(deb: string): Promise<void> {
      const { stdout } = await succeed(["dpkg-deb", "--field", deb, "Depends"]);
      const depends = stdout.split(",").map((relation) => relation.trim().split(" ")[0]);
      const present = Deno.readTextFileSync(join(root, "packages")).trim().split(" ");
      assertEquals(present.filter((name) => !depends.includes(name)), [], "Not in its Depends");
      Deno.copyFileSync(deb, join(root, "tmp", basename(deb)));
      const install = apt("install", "--no-install-recommends", `/tmp/${basename(deb)}`);
      if ((await run(install)).code === 0) return;
      await succeed(apt("update"));
      await succeed(install);
    },

    /** A plain removal, which is no purge. It gives what dpkg printed. */
    remove: async (name: string) => (await succeed(inside(["dpkg", "--remove", name]))).output,

    /** Starts a session bus inside, which can start the services that are installed there. */
    bus: () => privateBus({}, inside),
  };
}
