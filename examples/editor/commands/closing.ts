/** Nothing closes with unsaved changes unless the user says so. */

import { quit } from "@mullion/ui";
import { gettext, ngettext } from "@mullion/ui/i18n";
import { type Document, isUnsaved, titleOf } from "../model/document.ts";
import type { EditorWindow } from "../model/editor-window.ts";
import { save } from "./saving.ts";

const MOST_NAMES = 8;

/** Asks about those that are unsaved, and saves them if that is the answer. */
async function settle(
  window: EditorWindow,
  documents: Document[],
  moreResponses: Record<string, string> = {},
): Promise<string> {
  for (const document of documents) document.checkDisk();
  const unsaved = documents.filter(({ state }) => isUnsaved(state));
  if (unsaved.length === 0) return "save";
  const names = unsaved.slice(0, MOST_NAMES).map(({ state }) => titleOf(state));
  if (unsaved.length > MOST_NAMES) names.push("…");
  const warning = ngettext(
    "{count} document has changes that are not saved:",
    "{count} documents have changes that are not saved:",
    unsaved.length,
  );
  const { response } = await window.messages.ask({
    heading: gettext("Save Changes?"),
    body: [warning, "", ...names].join("\n"),
    responses: {
      cancel: gettext("_Cancel"),
      discard: gettext("_Discard"),
      ...moreResponses,
      save: gettext("_Save"),
    },
    suggested: "save",
    destructive: "discard",
  });
  if (response !== "save") return response;
  for (const document of unsaved) {
    if (window.state.tabs.includes(document)) window.update({ current: document });
    if (!await save(window, document)) return "cancel";
  }
  return "save";
}

export async function closeTabs(window: EditorWindow, documents: Document[]): Promise<void> {
  if (await settle(window, documents) === "cancel") return;
  for (const document of documents) window.workspace.removeDocument(document);
}

/** A dialog stops only its own window, so the others may have been edited while it was open. */
function revisionsOf(documents: Document[]): Map<Document, number> {
  return new Map(documents.map((document) => [document, document.revision]));
}

export async function quitApp(window: EditorWindow): Promise<void> {
  const { workspace, messages } = window;
  if (messages.state.questions.length > 0) return;
  const answer = settle(window, workspace.documents, { keep: gettext("_Keep for Next Time") });
  const asked = revisionsOf(workspace.documents);
  const response = await answer;
  if (response === "cancel") return;
  const isNews = (document: Document) =>
    isUnsaved(document.state) && asked.get(document) !== document.revision;
  if (response !== "keep" && workspace.documents.some(isNews)) return quitApp(window);
  try {
    workspace.session.end({ withDrafts: response === "keep" });
  } catch (error) {
    if (response === "keep") {
      return messages.showError(gettext("Could Not Keep the Changes"), error);
    }
    workspace.session.stop();
  }
  quit();
}

export async function closeWindow(window: EditorWindow): Promise<void> {
  const { workspace, messages } = window;
  if (workspace.state.windows.length === 1) return quitApp(window);
  if (messages.state.questions.length > 0) return;
  const { tabs } = window.state;
  if (await settle(window, tabs) === "cancel") return;
  for (const document of tabs) workspace.removeDocument(document);
  // While it asked, a tab may have been dropped here, or the other windows closed.
  const hasChanged = window.state.tabs.length > 0 || workspace.state.windows.length === 1;
  if (hasChanged) return closeWindow(window);
  workspace.removeWindow(window);
}
