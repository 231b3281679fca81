/** What the file tree's menus do. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";
import { type Entry, problemWithName } from "../files/folders.ts";
import { childOf, isWithin } from "../files/paths.ts";
import type { EditorWindow } from "../model/editor-window.ts";
import { openFile } from "./opening.ts";

interface Naming {
  heading: string;
  verb: string;
  folder: string;
  name?: string;
}

/** Null if the user cancels, or keeps the name. */
async function askForPath(window: EditorWindow, { heading, verb, folder, name = "" }: Naming) {
  const check = (text: string) => text === name ? null : problemWithName(text, folder);
  const { response, text } = await window.messages.ask({
    heading,
    responses: { cancel: gettext("_Cancel"), accept: verb },
    suggested: "accept",
    entry: { label: gettext("Name"), text: name, check },
  });
  return response === "accept" && text !== name ? childOf(folder, text) : null;
}

function expand(window: EditorWindow, folder: string): void {
  window.update({ expandedFolders: [...new Set([...window.state.expandedFolders, folder])] });
}

export async function newFile(window: EditorWindow, folder: string): Promise<void> {
  const heading = gettext("New File");
  const path = await askForPath(window, { heading, verb: gettext("C_reate"), folder });
  if (!path) return;
  const create = () => Gio.File.newForPath(path).create(Gio.FileCreateFlags.NONE).close();
  if (!window.messages.attempt(gettext("Could Not Create the File"), create)) return;
  expand(window, folder);
  openFile(window, path);
}

export async function newFolder(window: EditorWindow, folder: string): Promise<void> {
  const heading = gettext("New Folder");
  const path = await askForPath(window, { heading, verb: gettext("C_reate"), folder });
  if (!path) return;
  const create = () => Gio.File.newForPath(path).makeDirectory();
  if (window.messages.attempt(gettext("Could Not Create the Folder"), create)) {
    expand(window, folder);
  }
}

/** Open documents and open branches follow. */
export async function rename(window: EditorWindow, { path, name }: Entry): Promise<void> {
  const folder = GLib.pathGetDirname(path);
  const heading = gettext("Rename");
  const target = await askForPath(window, { heading, verb: gettext("_Rename"), folder, name });
  if (!target) return;
  const follow = (old: string) => isWithin(old, path) ? target + old.slice(path.length) : old;
  window.messages.attempt(gettext("Could Not Rename “{name}”", { name }), () => {
    const { NO_FALLBACK_FOR_MOVE } = Gio.FileCopyFlags;
    Gio.File.newForPath(path).move(Gio.File.newForPath(target), NO_FALLBACK_FOR_MOVE);
    for (const document of window.workspace.documents) {
      const old = document.state.path;
      if (old && isWithin(old, path)) document.setPath(follow(old));
    }
    window.update({ expandedFolders: window.state.expandedFolders.map(follow) });
  });
}

/** The tabs of its files close, but for those with edits, which are now the only copy. */
export function trash({ messages, workspace }: EditorWindow, { path, name }: Entry): void {
  messages.attempt(gettext("Could Not Move “{name}” to the Trash", { name }), () => {
    Gio.File.newForPath(path).trash();
    for (const document of workspace.documents) {
      if (!isWithin(document.state.path ?? "", path)) continue;
      if (document.state.isEdited) document.checkDisk();
      else workspace.removeDocument(document);
    }
    messages.toast(gettext("“{name}” moved to the trash", { name }));
  });
}
