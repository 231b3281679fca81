import { Document } from "./document.ts";
import { EditorWindow, type Layout } from "./editor-window.ts";
import { Session } from "./session.ts";
import { Store } from "./store.ts";

/** All windows, and the documents in them. */
export class Workspace extends Store<{ windows: EditorWindow[] }> {
  readonly session: Session;
  #lastActive: EditorWindow | undefined;

  constructor(sessionFolder: string) {
    super({ windows: [] });
    this.session = new Session(this, sessionFolder);
    this.subscribe(this.session.writeSoon);
  }

  get documents(): Document[] {
    return this.state.windows.flatMap((window) => window.state.tabs);
  }

  get activeWindow(): EditorWindow {
    const { windows } = this.state;
    return windows.find((window) => window === this.#lastActive) ?? windows[0];
  }

  set activeWindow(window: EditorWindow) {
    this.#lastActive = window;
  }

  documentWithId(id: string): Document {
    return this.documents.find((document) => document.id === id)!;
  }

  windowOf(document: Document): EditorWindow | undefined {
    return this.state.windows.find((window) => window.state.tabs.includes(document));
  }

  /** It is in no window yet. */
  newDocument(id: string = crypto.randomUUID()): Document {
    return new Document(id, this.session.writeSoon);
  }

  addWindow(layout: Partial<Layout> = {}): EditorWindow {
    const window = new EditorWindow(this, layout);
    window.subscribe(this.session.writeSoon);
    this.update({ windows: [...this.state.windows, window] });
    return window;
  }

  /** A window that this leaves with nothing to show closes. */
  move(document: Document, to: EditorWindow, index?: number): void {
    const from = this.windowOf(document)!;
    from.remove(document);
    to.add(document, index);
    if (from.state.tabs.length === 0 && !from.state.folder) this.removeWindow(from);
  }

  removeDocument(document: Document): void {
    this.windowOf(document)?.remove(document);
    document.close();
  }

  removeWindow(window: EditorWindow): void {
    for (const document of window.state.tabs) document.close();
    this.update({ windows: this.state.windows.filter((other) => other !== window) });
  }
}
