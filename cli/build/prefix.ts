/** Lays an app out as a prefix, with `bin/`, `lib/` and `share/`. */

import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { builtLayout } from "../../ffi/app/folders.ts";
import type { Description } from "../app/description.ts";
import { writeDesktopFiles } from "../desktop/files.ts";
import { compileCatalogues, readTranslations } from "../translate/catalogues.ts";
import { bundle } from "./bundle.ts";
import { copyFile, writeFile } from "./copy.ts";
import { installData } from "./data.ts";
import { launcher } from "./launcher.ts";

const PARTS = ["bin", "lib", "share"];

/** A build is replaced whole, so a folder that holds anything else must not be taken for one. */
function checkReplaceable(prefix: string): void {
  if (!existsSync(prefix)) return;
  const names = Deno.statSync(prefix).isDirectory
    ? [...Deno.readDirSync(prefix)].map(({ name }) => name).filter((name) => name[0] !== ".")
    : [basename(prefix)];
  const isBuild = existsSync(join(prefix, "lib")) &&
    [...Deno.readDirSync(join(prefix, "lib"))]
      .some(({ name }) => existsSync(join(prefix, "lib", name, "deno")));
  const foreign = names.find((name) => !isBuild || !PARTS.includes(name));
  if (foreign) {
    throw new Error(
      `${prefix} would be replaced, and "${foreign}" is not of an earlier build. Move it away.`,
    );
  }
}

function checkScripts({ folder, file, main, workers, modules }: Description): void {
  for (const [key, names] of Object.entries({ main: [main], workers, modules })) {
    const isFile = (name: string) =>
      statSync(resolve(folder, name), { throwIfNoEntry: false })?.isFile();
    const missing = names.find((name) => !isFile(name));
    if (missing) throw new Error(`There is no file ${missing}. Set "mullion.${key}" in ${file}.`);
  }
}

async function fill(prefix: string, app: Description): Promise<void> {
  const share = join(prefix, "share");
  const lib = join(prefix, "lib", app.command);
  installData(app, share);
  compileCatalogues(app, share);
  writeDesktopFiles(share, app, readTranslations(app));
  const { hasWorkers } = await bundle({ app, lib, files: builtLayout(share, app.id).files });
  const hasStorage = (readdirSync(lib, { recursive: true }) as string[]).some((name) =>
    name.endsWith(".mjs") && /localStorage|openKv/.test(Deno.readTextFileSync(join(lib, name)))
  );
  copyFile(Deno.execPath(), join(lib, "deno"));
  writeFile(join(prefix, "bin", app.command), launcher(app, { hasWorkers, hasStorage }), 0o755);
}

/**
 * Builds an app into a folder, and gives its absolute path. The command is `bin/<command>`, which
 * finds the rest from where it lies. What was there stays until the new build is whole.
 */
export async function buildApp(app: Description, to = join(app.folder, "build")): Promise<string> {
  const prefix = resolve(to);
  checkScripts(app);
  checkReplaceable(prefix);
  const real = existsSync(prefix) ? Deno.realPathSync(prefix) : prefix;
  Deno.mkdirSync(dirname(real), { recursive: true });
  const work = Deno.makeTempDirSync({ dir: dirname(real), prefix: ".building-" });
  const cleanUp = () => Deno.removeSync(work, { recursive: true });
  const onInterrupt = () => {
    cleanUp();
    Deno.exit(130);
  };
  // Installed files must be readable by every user.
  const umask = Deno.umask(0o022);
  Deno.addSignalListener("SIGINT", onInterrupt);
  try {
    await fill(join(work, "new"), app);
    if (existsSync(real)) Deno.renameSync(real, join(work, "old"));
    Deno.renameSync(join(work, "new"), real);
  } finally {
    Deno.removeSignalListener("SIGINT", onInterrupt);
    Deno.umask(umask);
    cleanUp();
  }
  return prefix;
}
