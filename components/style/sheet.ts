/**
 * The one sheet that holds every style. Between providers GTK ignores specificity, so there is one
 * only. Loading it restyles every widget, so that happens once for all that a commit adds.
 */

import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { whenToolkitStarts } from "../../ffi/gtk/toolkit.ts";
import { Provider } from "./provider.ts";
import { currentScheme, watchScheme } from "./scheme.ts";
import type { Output, Style } from "./style.ts";

const included = new Map<Style, Output[]>();
let providers: { shown: Provider; checker: Provider } | undefined;
let isStale = false;

function createProviders() {
  const shown = new Provider(), display = Gdk.Display.getDefault()!;
  const priority = Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION;
  Gtk.StyleContext.addProviderForDisplay(display, shown.gtk, priority);
  const stopWatching = watchScheme(load);
  // The display outlives the isolate under `deno test` and `--watch`.
  addEventListener("unload", () => {
    stopWatching();
    Gtk.StyleContext.removeProviderForDisplay(display, shown.gtk);
  });
  return { shown, checker: new Provider() };
}

function byPrecedence(one: Style, other: Style): number {
  return +other.site.isGlobal - +one.site.isGlobal ||
    +one.site.isInline - +other.site.isInline || one.site.id - other.site.id ||
    one.id - other.id;
}

function load(): void {
  const { shown, checker } = providers ??= createProviders(), scheme = currentScheme();
  const lines = [...included.keys()].sort(byPrecedence).flatMap((style) => included.get(style)!);
  const applies = ({ line }: Output) => (line.scheme ?? scheme) === scheme;
  // A mistake in the other scheme's rules should not wait for nightfall to show.
  checker.load(lines.filter((output) => !applies(output) && !output.style.isChecked));
  for (const style of included.keys()) style.isChecked = true;
  shown.load(lines.filter(applies));
}

/** Gives GTK the changes to the sheet, if there are any. */
export function updateSheet(): void {
  if (!isStale) return;
  isStale = false;
  load();
}

function markStale(): void {
  if (isStale) return;
  isStale = true;
  // A commit gets there first, if one is under way.
  if (!whenToolkitStarts(updateSheet)) queueMicrotask(updateSheet);
}

export function isSheetStale(): boolean {
  return isStale;
}

export function include(style: Style): void {
  if (included.has(style)) return;
  included.set(style, style.output());
  markStale();
}

/** Without `isUrgent`, its rules stay until the sheet is loaded for another reason. */
export function exclude(style: Style, isUrgent: boolean): void {
  if (included.delete(style) && isUrgent) markStale();
}

/** The provider that is on the display, once there is one. */
export function sheetProvider(): Gtk.CssProvider | undefined {
  return providers?.shown.gtk;
}
