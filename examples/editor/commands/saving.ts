/** Each of these resolves with whether the document was saved. */

import { gettext } from "@mullion/ui/i18n";
import { UTF_8 } from "../files/encodings.ts";
import { displayName } from "../files/paths.ts";
import { EncodingError } from "../files/text-file.ts";
import { type Document, titleOf } from "../model/document.ts";
import type { EditorWindow } from "../model/editor-window.ts";
import { chooseTarget } from "./choosing.ts";

async function write(
  window: EditorWindow,
  document: Document,
  path: string,
  format = document.state.format,
): Promise<boolean> {
  // If the app dies in the middle, the file is as it was, and the edits are in a draft.
  window.workspace.session.writeNow();
  try {
    document.save(path, format);
    return true;
  } catch (error) {
    const isEncoding = error instanceof EncodingError;
    const { response } = await window.messages.ask({
      heading: gettext("Could Not Save “{name}”", { name: displayName(path) }),
      body: (error as Error).message,
      responses: {
        cancel: gettext("_Cancel"),
        retry: isEncoding ? gettext("Save in _UTF-8") : gettext("Save _As…"),
      },
      suggested: "retry",
    });
    if (response !== "retry") return false;
    if (isEncoding) return write(window, document, path, { ...format, ...UTF_8 });
    return saveAs(window, document);
  }
}

export async function saveAs(window: EditorWindow, document: Document): Promise<boolean> {
  const path = await chooseTarget(window, document);
  return path ? write(window, document, path) : false;
}

export async function save(window: EditorWindow, document: Document): Promise<boolean> {
  document.checkDisk();
  const { path, onDisk, isEdited } = document.state;
  if (!path) return saveAs(window, document);
  if (!isEdited && onDisk === "same" && document.hasFile) return true;
  if (onDisk === "changed") {
    const { response } = await window.messages.ask({
      heading: gettext("Overwrite Changes on Disk?"),
      body: gettext("Another program has changed “{name}”. Saving will replace its changes.", {
        name: titleOf(document.state),
      }),
      responses: { cancel: gettext("_Cancel"), overwrite: gettext("_Overwrite") },
      destructive: "overwrite",
    });
    if (response !== "overwrite") return false;
  }
  return write(window, document, path);
}
