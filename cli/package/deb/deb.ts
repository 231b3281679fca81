/** A package for Debian and Ubuntu, under /usr. */

import { createHash } from "node:crypto";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Description } from "../../app/description.ts";
import { dbusService } from "../../desktop/entry.ts";
import { lines } from "../../desktop/texts.ts";
import type { Built } from "../needs.ts";
import { copyFiles, filesIn, packageTime, produce, put, seal, treeOf } from "../staging.ts";
import { runTool } from "../tools.ts";
import { ARCHITECTURE, control, packageName, packageVersion } from "./control.ts";
import { dependsOf } from "./depends.ts";
import { changelog, copyright, lintianOverrides } from "./documents.ts";

/** dpkg's own choice, xz, takes ten times as long over Deno, to save a quarter. */
const QUICK_COMPRESSION = { DPKG_DEB_COMPRESSOR_TYPE: "gzip", DPKG_DEB_COMPRESSOR_LEVEL: "6" };

function stage(app: Description, prefix: string, usr: string, time: number): void {
  const name = packageName(app);
  copyFiles(prefix, usr);
  if (app.dbusActivation) {
    const service = dbusService(app, `/usr/bin/${app.command}`);
    put(usr, `share/dbus-1/services/${app.id}.service`, service);
  }
  put(usr, `share/doc/${name}/copyright`, copyright(app));
  put(usr, `share/doc/${name}/changelog.gz`, gzipSync(changelog(app, time), { level: 9 }));
  put(usr, `share/lintian/overrides/${name}`, lintianOverrides(app));
}

/** In KiB, by dpkg's rule, which does not depend on the file system. */
function installedSize(root: string): number {
  return treeOf(root)
    .map(({ path, isFolder }) => isFolder ? 1 : Deno.statSync(join(root, path)).size / 1024)
    .reduce((sum, size) => sum + Math.ceil(size), 0);
}

function checksums(root: string): string {
  const md5 = (path: string) => createHash("md5").update(Deno.readFileSync(path)).digest("hex");
  return lines(filesIn(root).map((path) => `${md5(join(root, path))}  ${path}`));
}

export function writeDeb(app: Description, { prefix, needs }: Built, dist: string): string {
  const depends = dependsOf(app, needs);
  const time = packageTime(app);
  const file = join(dist, `${packageName(app)}_${packageVersion(app)}_${ARCHITECTURE}.deb`);
  return produce(file, (output, root) => {
    stage(app, prefix, join(root, "usr"), time);
    const fields = control(app, depends, installedSize(root));
    put(root, "DEBIAN/md5sums", checksums(root));
    put(root, "DEBIAN/control", fields);
    seal(root, time);
    runTool("dpkg-deb", ["--root-owner-group", "--build", root, output], {
      ...!Deno.env.has("DPKG_DEB_COMPRESSOR_TYPE") && QUICK_COMPRESSION,
      SOURCE_DATE_EPOCH: String(time),
    });
  });
}
