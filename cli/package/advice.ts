/** What does not stop a package, but should be mended before it is published. */

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import type { Description } from "../app/description.ts";
import type { Built } from "./needs.ts";
import type { Source } from "./source.ts";
import { filesIn } from "./staging.ts";

/** The libraries of GNOME's runtime that apps often bind. */
const IN_GNOME_RUNTIME =
  /^lib(gtksourceview-5|webkit|javascriptcore|gst|soup-3|secret|json-glib|rsvg|harfbuzz|gmodule)/;

function hasIcon(id: string, prefix: string): boolean {
  const icons = join(prefix, "share/icons");
  return existsSync(icons) && filesIn(icons).some((path) => basename(path).slice(0, -4) === id);
}

/** These go by the source's text, which can only suggest what the app does. */
function* mismatches(app: Description, { text }: Source): Generator<string> {
  if (app.dbusActivation && /\bNON_UNIQUE\b|["']non-unique["']/.test(text)) {
    yield 'the bus cannot start an app that is NON_UNIQUE. Set "mullion.dbusActivation" to false.';
  }
  const takesFiles = /\bHANDLES_OPEN\b|["']handles-open["']/.test(text);
  if (app.dbusActivation && app.mimeTypes.length > 0 && !takesFiles) {
    yield 'the app has "mimeTypes", but gets no file from the desktop until it gives ' +
      'Gio.ApplicationFlags.HANDLES_OPEN to render, and listens for "open".';
  }
  for (const { name } of app.actions) {
    if (new RegExp(`["'\`](app\\.)?${name}["'\`]`).test(text)) continue;
    yield `the desktop action "${name}" does nothing until the app has <x.Action name="app.${name}">.`;
  }
}

export function* advice(
  app: Description,
  source: Source,
  { prefix, needs }: Built,
  formats: string[],
): Generator<string> {
  yield* mismatches(app, source);
  if (!hasIcon(app.id, prefix)) {
    yield `the app has no icon, and Flatpak takes none without. Add data/icons/${app.id}.svg.`;
  }
  if (/^(org|com|net)\.example\./.test(app.id)) {
    yield `the id ${app.id} is an example. Give the app one under a domain of your own.`;
  }
  if (!app.homepage || /(^|\.)example\.(org|com|net)$/.test(new URL(app.homepage).hostname)) {
    yield `software centres ask for the address of the app's site, in "mullion.homepage".`;
  }
  if (formats.includes("deb") && !app.developer.email) {
    yield "the package names no maintainer that users can reach. Add " +
      '"developer": { "name": …, "email": … } under "mullion".';
  }
  const lacking = needs.bound.filter((library) => !IN_GNOME_RUNTIME.test(library));
  const hasOwnPlan = app.flatpak.runtime || app.flatpak.modules.length > 0;
  if (formats.includes("flatpak") && lacking.length > 0 && !hasOwnPlan) {
    yield `GNOME's runtime may lack ${lacking.join(" and ")}. If so, add a module that builds it ` +
      'to "mullion.flatpak.modules".';
  }
}
