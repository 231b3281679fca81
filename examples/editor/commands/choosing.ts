/** The desktop's file choosers. Each gives nothing if the user cancels. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { gettext } from "@mullion/ui/i18n";
import { type Document, titleOf } from "../model/document.ts";
import type { EditorWindow } from "../model/editor-window.ts";

async function choose(
  window: EditorWindow,
  show: (dialog: Gtk.FileDialog) => Promise<Gio.File[]>,
): Promise<Gio.File[]> {
  const { current, folder } = window.state;
  const start = current?.state.path ? GLib.pathGetDirname(current.state.path) : folder;
  const dialog = new Gtk.FileDialog();
  if (start) dialog.setInitialFolder(Gio.File.newForPath(start));
  try {
    return await show(dialog);
  } catch (error) {
    const isCancelled = error instanceof GLib.Error && error.cancelled;
    if (!isCancelled) window.messages.showError(gettext("Could Not Choose a File"), error);
    return [];
  }
}

export function chooseFiles(window: EditorWindow): Promise<Gio.File[]> {
  return choose(window, async (dialog) => {
    const files = await dialog.openMultipleAsync(window.widget);
    return Array.from({ length: files.getNItems() }, (_, at) => files.getItem(at) as Gio.File);
  });
}

export function chooseFolder(window: EditorWindow): Promise<Gio.File[]> {
  return choose(window, async (dialog) => [await dialog.selectFolderAsync(window.widget)]);
}

export async function chooseTarget(window: EditorWindow, document: Document) {
  const [file] = await choose(window, async (dialog) => {
    dialog.setInitialName(titleOf(document.state));
    return [await dialog.saveAsync(window.widget)];
  });
  return file?.getPath();
}
