import type * as Gio from "@mullion/ui/gio";
import { gettext } from "@mullion/ui/i18n";
import { displayName, isFolder, realPath } from "../files/paths.ts";
import { type Document, isUnsaved, titleOf } from "../model/document.ts";
import type { EditorWindow } from "../model/editor-window.ts";

const failure = (name: string) => gettext("Could Not Open “{name}”", { name });

export function newTab(window: EditorWindow): void {
  window.add(window.workspace.newDocument());
}

/** A file that is open already, also through a link, is brought to the front. */
export function openFile(window: EditorWindow, path: string): void {
  const { workspace } = window;
  window.messages.attempt(failure(displayName(path)), () => {
    const real = realPath(path);
    const open = workspace.documents.find(({ state }) =>
      state.path !== null && realPath(state.path) === real
    );
    if (open) {
      const owner = workspace.windowOf(open)!;
      owner.update({ current: open });
      if (owner !== window) owner.widget?.present();
      open.view?.grabFocus();
      return;
    }
    const document = workspace.newDocument();
    document.load(path);
    window.add(document);
  });
}

export function openAll(window: EditorWindow, files: Gio.File[]): void {
  for (const file of files) {
    const path = file.getPath();
    if (path === null) {
      const error = new Error(gettext("Only files on a mounted disk can be opened."));
      window.messages.showError(failure(file.getParseName()), error);
    } else if (isFolder(path)) {
      window.update({ folder: path, showsSidebar: true });
    } else {
      openFile(window, path);
    }
  }
}

/** Reads the file again, in another charset if one is given. */
export async function reload(window: EditorWindow, document: Document, charset?: string) {
  const name = titleOf(document.state);
  if (isUnsaved(document.state)) {
    const { response } = await window.messages.ask({
      heading: gettext("Discard Changes and Reload?"),
      body: gettext("“{name}” has changes that are not saved.", { name }),
      responses: { cancel: gettext("_Cancel"), reload: gettext("_Reload") },
      destructive: "reload",
    });
    if (response !== "reload") return;
  }
  window.messages.attempt(failure(name), () => document.reload(charset));
}
