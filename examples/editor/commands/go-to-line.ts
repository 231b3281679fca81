import { gettext } from "@mullion/ui/i18n";
import type { Document } from "../model/document.ts";
import type { EditorWindow } from "../model/editor-window.ts";
import { showCursor } from "./searching.ts";

export async function goToLine(window: EditorWindow, document: Document): Promise<void> {
  const { buffer } = document;
  const last = buffer.getLineCount();
  const check = (text: string) =>
    /^\s*\d+\s*$/.test(text) && Number(text) >= 1 && Number(text) <= last
      ? null
      : gettext("Enter a number from 1 to {last}.", { last });
  const { response, text } = await window.messages.ask({
    heading: gettext("Go to Line"),
    responses: { cancel: gettext("_Cancel"), go: gettext("_Go") },
    suggested: "go",
    entry: { label: gettext("Line"), text: "", check },
  });
  if (response !== "go") return;
  buffer.placeCursor(buffer.getIterAtLine(Number(text) - 1)[1]);
  showCursor(document);
  document.view?.grabFocus();
}
