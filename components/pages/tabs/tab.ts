/** `x.TabPage`, and the record that ties a tab's element to its page. */

import { mismatch, reportError } from "../../../ffi/base/errors.ts";
import { pascalCase } from "../../../ffi/base/names.ts";
import { findProperty, tooNewProperty } from "../../../ffi/classes/properties.ts";
import * as Adw from "../../../ffi/generated/adw.js";
import type * as Gio from "../../../ffi/generated/gio.js";
import type * as Gtk from "../../../ffi/generated/gtk.js";
import { isA, typeOfObject } from "../../../ffi/object/instance.ts";
import { defineVirtualElement } from "../../../reconciler/elements/virtual.ts";
import { checkAs, checkFunction, checkNothing } from "../../../reconciler/props/checks.ts";
import { listen } from "../../../reconciler/props/handlers.ts";
import { isSameValue, propError } from "../../../reconciler/props/writing.ts";
import { fault } from "../../../reconciler/react/faults.ts";
import type { React } from "../../../reconciler/react/load.ts";
import { discretely } from "../../../reconciler/react/priority.ts";
import { NO_PROPS, type Node, type Props } from "../../../reconciler/tree/node.ts";
import { host } from "../../elements/host.ts";
import type { Watchers, Wrapper } from "../../elements/types.ts";
import { escapeMarkup } from "../../text/markup.ts";
import { replaceChild, viewOf } from "./pages.ts";

export const TAB_PAGE = "x.TabPage";

/** libadwaita reads these as markup. */
const TOOLTIPS = ["tooltip", "indicatorTooltip"];
const PROPERTIES = [
  ...TOOLTIPS,
  "title",
  "icon",
  "loading",
  "needsAttention",
  "indicatorIcon",
  "indicatorActivatable",
  "keyword",
  "liveThumbnail",
  "thumbnailXalign",
  "thumbnailYalign",
];

/** The property that each `on<Prop>Changed` tells of. */
const WATCHED = new Map(
  [...PROPERTIES, "pinned", "selected", "parent", "child"]
    .map((name) => [`on${pascalCase(name)}Changed`, name]),
);

/** The tab of each `x.TabPage`, of each bare child of a view, and of each of their pages. */
export const tabs = new WeakMap<Node | Adw.TabPage, Tab>();

defineVirtualElement(TAB_PAGE, {
  role: "group",
  parents: "an <AdwTabView>",
  isSingle: true,
  staysEmpty: true,
  instance: (node) => tabs.get(node)?.page,
  props: {
    // They are checked as they are written, so that a bad one does not cost the tab.
    ...Object.fromEntries(PROPERTIES.map((name) => [name, checkNothing])),
    ...Object.fromEntries([...WATCHED.keys()].map((name) => [name, checkFunction])),
    id: checkAs("utf8"),
    pinned: checkAs("boolean"),
    parent: (value) =>
      typeof value === "string" || isA(value, "AdwTabPage")
        ? undefined
        : mismatch("the id of a tab, or an Adw.TabPage", value),
    selected: () => 'is read-only. Give the tab\'s id to <AdwTabView> as "page"',
    child: () => "is read-only. Put the content inside the element",
  },
});

/** The element that is the tab of an entry in a view: its `x.TabPage`, or else the bare widget. */
export const tabNodeOf = (entry: Node): Node =>
  entry.group?.type === TAB_PAGE ? entry.group : entry;

const settingsOf = (node: Node) => node.type === TAB_PAGE ? node.applied : NO_PROPS;

export const idOf = (node: Node) => (settingsOf(node).id ?? undefined) as string | undefined;

/** Whether the JSX pins a tab, by its prop or by its slot. */
export function pinOf(node: Node): boolean | undefined {
  const { pinned } = settingsOf(node);
  if (pinned != null) return pinned as boolean;
  for (let above = node.parent; above && above.role !== "object"; above = above.parent) {
    if (above.type !== "x.ContainerSlot") continue;
    return (above.applied.id as string).endsWith("Pinned");
  }
}

export class Tab {
  /** As the last commit left it, since an unmounted node has no props. */
  id: string | undefined;
  /** Its index in the JSX as the last commit left it, or -1 if it has yet to find its place. */
  rank = -1;
  /** Pinning or unpinning has moved it. */
  isMisplaced = false;
  /** What the JSX last said, and what the app has last been told. */
  pinnedInJsx = false;
  wasPinned: boolean;
  /** Where it was before it was dragged away. */
  lastPosition = 0;
  /** Its element is gone, and its page, which was in no view or another, is not closed yet. */
  isOrphan = false;
  #written: Props;
  #isWatched = false;

  constructor(readonly node: Node, readonly page: Adw.TabPage, readonly home: Adw.TabView) {
    const predecessor = tabs.get(page);
    this.#written = predecessor ? predecessor.#written : NO_PROPS;
    this.wasPinned = page.getPinned();
    tabs.set(node, this).set(page, this);
  }

  get isHome(): boolean {
    return viewOf(this.page) === this.home;
  }

  show(content: Gtk.Widget | undefined): void {
    if (content) replaceChild(this.page, content);
  }

  /** Lets go of its content. A page must have a child, so it gets an empty one. */
  empty(): void {
    replaceChild(this.page, new Adw.Bin());
  }

  writeProperties(): void {
    const settings = settingsOf(this.node);
    const written = this.#written;
    this.#written = settings;
    for (const name of PROPERTIES) {
      try {
        if (!isSameValue(settings[name], written[name])) this.#write(name, settings[name]);
      } catch (error) {
        fault(this.node, error);
      }
    }
    if (!this.#isWatched && Object.keys(settings).some((name) => WATCHED.has(name))) this.#watch();
  }

  #watch(): void {
    const { node, page } = this;
    this.#isWatched = true;
    for (const [handler, name] of WATCHED) {
      const property = findProperty(typeOfObject(page), name);
      if (!property) continue;
      let known = property.get(page);
      const tell = () => {
        const value = property.get(page);
        if (node.isDisposed || value === known) return;
        known = value;
        this.#tell(handler, name, value);
      };
      // Most changes come in the middle of a commit.
      listen(node, page, `notify::${name}`, () => Promise.resolve().then(tell).catch(reportError));
    }
  }

  /** A property that the JSX gives too is controlled: its echo is muted, and a change undone. */
  #tell(handlerName: string, name: string, value: unknown): void {
    const { applied } = this.node;
    const handler = applied[handlerName] as ((...args: unknown[]) => unknown) | undefined;
    const given = applied[name];
    const shown = given != null && TOOLTIPS.includes(name) ? escapeMarkup(given as string) : given;
    if (!handler || (given != null && value === shown)) return;
    discretely(handler, [value, this.page]);
    if (given == null || !PROPERTIES.includes(name)) return;
    queueMicrotask(() => this.node.isDisposed || this.#write(name, this.node.applied[name]));
  }

  #write(name: string, value: unknown): void {
    const type = typeOfObject(this.page);
    const property = findProperty(type, name);
    if (value == null) {
      return property?.set(this.page, property.refusesNull ? "" : property.declaredDefault);
    }
    if (!property) throw tooNewProperty(type, name, `<${TAB_PAGE}> prop "${name}"`);
    const problem = property.check(value);
    if (problem) throw propError(this.node, name, problem);
    property.set(this.page, TOOLTIPS.includes(name) ? escapeMarkup(value as string) : value);
  }
}

/** One tab of an `AdwTabView`. It stays open while its content changes or suspends. */
export const TabPage: Wrapper<
  Watchers<Adw.TabPage, keyof Adw.TabPageProps | "selected" | "pinned"> & {
    /** What the view's `page` and handlers call it. */
    id?: string;
    ref?: React.Ref<Adw.TabPage>;
    /** Pinned tabs come first, show only their icon, and have no close button. */
    pinned?: boolean;
    /** The tab that it was opened from, to which closing it returns. */
    parent?: string | Adw.TabPage | null;
    title?: string;
    /** Plain text. The default is the title. */
    tooltip?: string;
    icon?: Gio.Icon | null;
    loading?: boolean;
    needsAttention?: boolean;
    indicatorIcon?: Gio.Icon | null;
    /** Plain text. */
    indicatorTooltip?: string;
    /** A click on the indicator calls the view's `onIndicatorActivated`. */
    indicatorActivatable?: boolean;
    /** More for an overview's search to match. Needs libadwaita 1.3. */
    keyword?: string;
    /** Needs libadwaita 1.3. */
    liveThumbnail?: boolean;
    /** From 0 to 1. Needs libadwaita 1.3. */
    thumbnailXalign?: number;
    /** From 0 to 1. Needs libadwaita 1.3. */
    thumbnailYalign?: number;
  }
> = host(TAB_PAGE);
