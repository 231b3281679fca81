/** An archive that runs where it is unpacked, and installs under any prefix. */

import { join } from "node:path";
import type { Description } from "../app/description.ts";
import { NOTICES } from "../build/notices.ts";
import { lines, oneLine } from "../desktop/texts.ts";
import { installScript, uninstallScript } from "./install-scripts.ts";
import { licenseText } from "./license.ts";
import type { Built, Needs } from "./needs.ts";
import { copyFiles, packageTime, produce, put, seal } from "./staging.ts";
import { runTool } from "./tools.ts";

function readme({ name, version, summary, command }: Description, needs: Needs): string {
  return lines([
    `${oneLine(name)} ${version}`,
    ...summary === name ? [] : [oneLine(summary)],
    "",
    `It needs GTK ${needs.gtk} and libadwaita ${needs.adwaita}, or later versions.`,
    ...needs.bound.map((library) => `It also needs ${library}.`),
    "",
    `Run it from this folder:    bin/${command}`,
    "Install it in ~/.local:     ./install.sh",
    "Install it for all users:   sudo ./install.sh /usr/local",
    `Remove it from a prefix:    PREFIX/lib/${command}/uninstall.sh`,
    "",
    `The licences of what it bundles are in lib/${command}/${NOTICES}.`,
  ]);
}

export function writeTarball(app: Description, { prefix, needs }: Built, dist: string): string {
  const name = `${app.command}-${app.version}`;
  return produce(join(dist, `${name}-linux-${Deno.build.arch}.tar.gz`), (output, scratch) => {
    const top = join(scratch, name);
    copyFiles(prefix, top);
    Deno.chmodSync(put(top, "install.sh", installScript(app)), 0o755);
    Deno.chmodSync(put(top, `lib/${app.command}/uninstall.sh`, uninstallScript(app)), 0o755);
    put(top, "README", readme(app, needs));
    const license = licenseText(app);
    if (license) put(top, "LICENSE", `${license}\n`);
    seal(top, packageTime(app));
    runTool("tar", [
      "--create",
      "--force-local",
      `--file=${output}`,
      "--use-compress-program=gzip -n",
      "--format=gnu",
      "--sort=name",
      "--owner=root:0",
      "--group=root:0",
      `--directory=${scratch}`,
      name,
    ]);
  });
}
