/** A manifest for flatpak-builder, whose source is the app's tarball. */

import { createHash } from "node:crypto";
import { basename } from "node:path";
import type { Description } from "../app/description.ts";
import type { Built, Needs } from "./needs.ts";
import { put } from "./staging.ts";
import { writeTarball } from "./tarball.ts";

const GNOME_VERSION = "49";

/** Flatpak's rule is stricter than GLib's. */
export function checkFlatpakId({ id, file }: Description): void {
  if (/^(\w+\.){2,}[\w-]+$/.test(id)) return;
  throw new Error(
    `${basename(file)}: for Flatpak, "mullion.id" must have three parts or more, with a dash ` +
      `only in the last, such as "org.example.App"; got "${id}".`,
  );
}

/** Files are not among these: a file dialog hands over what the user chooses. */
function finishArgs(app: Description, { bound }: Needs): string[] {
  const usesNetwork = app.permissions.some((flag) => /^(-[AN]|--allow-(all|net))/.test(flag)) ||
    bound.some((library) => /^lib(soup|webkit)/.test(library));
  const playsSound = bound.some((library) => /^lib(gstreamer|webkit)/.test(library));
  return [
    ...new Set([
      "--socket=wayland",
      "--socket=fallback-x11",
      "--share=ipc",
      "--device=dri",
      ...usesNetwork ? ["--share=network"] : [],
      ...playsSound ? ["--socket=pulseaudio"] : [],
      ...app.flatpak.finishArgs,
    ]),
  ];
}

export function writeFlatpakManifest(app: Description, built: Built, dist: string): string {
  const tarball = writeTarball(app, built, dist);
  const manifest = {
    id: app.id,
    runtime: app.flatpak.runtime ?? "org.gnome.Platform",
    "runtime-version": app.flatpak.runtimeVersion ?? GNOME_VERSION,
    sdk: app.flatpak.sdk ?? "org.gnome.Sdk",
    command: app.command,
    "finish-args": finishArgs(app, built.needs),
    cleanup: [`/lib/${app.command}/uninstall.sh`],
    modules: [...app.flatpak.modules, {
      name: app.command,
      buildsystem: "simple",
      "build-options": { "no-debuginfo": true },
      "build-commands": ["cp -a bin lib share /app"],
      sources: [{
        type: "archive",
        path: basename(tarball),
        sha256: createHash("sha256").update(Deno.readFileSync(tarball)).digest("hex"),
        "only-arches": [Deno.build.arch],
      }],
    }],
  };
  return put(dist, `${app.id}.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
