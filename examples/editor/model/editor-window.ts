import type * as Gtk from "@mullion/ui/gtk";
import type { Document } from "./document.ts";
import { Messages } from "./messages.ts";
import { Panels } from "./panels.ts";
import { Store } from "./store.ts";
import type { Workspace } from "./workspace.ts";

/** What the session keeps of a window, apart from its tabs. */
export const FIRST_LAYOUT = {
  width: 1000,
  height: 680,
  isMaximized: false,
  /** The top of the file tree, or "" for none. */
  folder: "",
  expandedFolders: [] as string[],
  showsSidebar: false,
};

export type Layout = typeof FIRST_LAYOUT;

export interface WindowState extends Layout {
  tabs: Document[];
  current: Document | undefined;
}

export class EditorWindow extends Store<WindowState> {
  readonly id = crypto.randomUUID();
  readonly messages = new Messages();
  readonly panels = new Panels();
  widget: Gtk.Window | null = null;

  constructor(readonly workspace: Workspace, layout: Partial<Layout>) {
    super({ ...FIRST_LAYOUT, ...layout, tabs: [], current: undefined });
  }

  readonly setWidget = (widget: Gtk.Window | null): void => {
    this.widget = widget;
  };

  add(document: Document, index = this.state.tabs.length): void {
    this.update({ tabs: this.state.tabs.toSpliced(index, 0, document), current: document });
  }

  remove(document: Document): void {
    const index = this.state.tabs.indexOf(document);
    const tabs = this.state.tabs.filter((other) => other !== document);
    const neighbour = tabs[index] ?? tabs.at(-1);
    const { current } = this.state;
    this.update({ tabs, current: current === document ? neighbour : current });
  }
}
