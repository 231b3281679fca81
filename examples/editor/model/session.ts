import { gettext } from "@mullion/ui/i18n";
import { displayName, isFolder } from "../files/paths.ts";
import { placeCursor } from "./buffers.ts";
import { type Draft, isUnsaved } from "./document.ts";
import type { EditorWindow } from "./editor-window.ts";
import { SessionFiles, type StoredTab, type StoredWindow } from "./session-files.ts";
import type { Workspace } from "./workspace.ts";

const SHORTEST_DELAY_MS = 500;

function toStored({ state: { tabs, current, ...layout } }: EditorWindow): StoredWindow {
  return {
    ...layout,
    tabs: tabs.map((document) => ({
      id: document.id,
      path: document.state.path ?? "",
      charset: document.state.isEncodingGuessed ? "UTF-8" : document.state.format.charset,
      cursor: document.buffer.cursorPosition,
      isCurrent: document === current,
    })),
  };
}

/** Keeps the windows and all unsaved text on disk, so that they come back even after a crash. */
export class Session {
  readonly #workspace: Workspace;
  readonly #files: SessionFiles;
  /** The revision of each document that has a draft on disk. */
  readonly #drafted = new Map<string, number>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #delay = SHORTEST_DELAY_MS;
  #hasFailed = false;
  #isRunning = false;

  constructor(workspace: Workspace, folder: string) {
    this.#workspace = workspace;
    this.#files = new SessionFiles(folder);
  }

  /** Unsaved text comes back in any case. At least one window is open afterwards. */
  restore({ withWindows }: { withWindows: boolean }): void {
    const drafts = this.#files.readDrafts();
    for (const { tabs, ...layout } of withWindows ? this.#files.readWindows() : []) {
      const folder = isFolder(layout.folder) ? layout.folder : "";
      const window = this.#workspace.addWindow({ ...layout, folder });
      for (const tab of tabs) {
        this.#restoreTab(window, tab, drafts.get(tab.id));
        drafts.delete(tab.id);
      }
      const currentId = tabs.find((tab) => tab.isCurrent)?.id;
      const current = window.state.tabs.find((document) => document.id === currentId);
      if (current) window.update({ current });
    }
    const first = this.#workspace.state.windows[0] ?? this.#workspace.addWindow();
    for (const [id, draft] of drafts) this.#restoreTab(first, { id }, draft);
  }

  /** Follows the workspace until the function that it returns is called, which writes once more. */
  start(): () => void {
    this.#isRunning = true;
    this.writeSoon();
    return () => {
      this.writeNow();
      this.stop();
    };
  }

  readonly writeSoon = (): void => {
    if (this.#isRunning) this.#timer ??= setTimeout(() => this.writeNow(), this.#delay);
  };

  /** A failure is told once, and not for each key. */
  writeNow(): void {
    if (!this.#isRunning) return;
    const start = performance.now();
    try {
      this.#write(true);
      this.#hasFailed = false;
    } catch {
      const { messages } = this.#workspace.activeWindow;
      if (!this.#hasFailed) messages.toast(gettext("Unsaved changes cannot be backed up"));
      this.#hasFailed = true;
    }
    // A huge draft or a slow disk may take a twentieth of the time.
    this.#delay = Math.max(SHORTEST_DELAY_MS, 20 * (performance.now() - start));
  }

  /** Writes it for the last time. If that throws, the session goes on. */
  end({ withDrafts }: { withDrafts: boolean }): void {
    if (this.#isRunning) this.#write(withDrafts);
    this.stop();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isRunning = false;
  }

  #restoreTab(window: EditorWindow, tab: Partial<StoredTab>, draft: Draft | undefined): void {
    const isIdFree = tab.id && !this.#workspace.documentWithId(tab.id);
    const document = this.#workspace.newDocument(isIdFree ? tab.id : undefined);
    const { path, charset, cursor = 0 } = tab;
    if (draft) {
      document.restore(draft);
      this.#drafted.set(document.id, -1);
    } else if (path) {
      const heading = gettext("Could Not Open “{name}”", { name: displayName(path) });
      window.messages.attempt(heading, () => document.load(path, charset));
    }
    if (!draft && !document.hasFile) return document.close();
    placeCursor(document.buffer, cursor);
    window.add(document);
  }

  #write(withDrafts: boolean): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { documents, state: { windows } } = this.#workspace;
    const unsaved = documents.filter((document) => withDrafts && isUnsaved(document.state));
    for (const id of this.#drafted.keys()) {
      if (unsaved.some((document) => document.id === id)) continue;
      this.#files.removeDraft(id);
      this.#drafted.delete(id);
    }
    for (const document of unsaved) {
      if (this.#drafted.get(document.id) === document.revision) continue;
      this.#files.writeDraft(document.id, document.toDraft());
      this.#drafted.set(document.id, document.revision);
    }
    this.#files.writeWindows(windows.map(toStored));
  }
}
