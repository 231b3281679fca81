import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";
import { displayPath } from "../../files/paths.ts";
import { markedTitleOf } from "../../model/document.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";

/** Keeps a path's slashes in order in a right-to-left language. */
const LEFT_TO_RIGHT_MARK = "\u200e";

export function useTitle(window: EditorWindow): { title: string; subtitle: string } {
  const document = useStore(useStore(window).current);
  const folder = document?.path && GLib.pathGetDirname(document.path);
  return {
    title: document ? markedTitleOf(document) : gettext("Editor"),
    subtitle: folder ? LEFT_TO_RIGHT_MARK + displayPath(folder) : "",
  };
}
