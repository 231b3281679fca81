/** An app of tabbed windows whose state is one list, and what its tests look at. */

import {
  AdwTabBar,
  AdwTabView,
  GtkBox,
  GtkLabel,
  GtkWindow,
  GtkWindowHandle,
  x,
} from "@mullion/ui";
import type * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";
import { mountApp } from "./mount.tsx";
import { findAll } from "./widgets.ts";

export const pagesOf = (view: Adw.TabView) =>
  Array.from({ length: view.nPages }, (_, at) => view.getNthPage(at));

/** The titles of a view's tabs, with those of the pinned in capitals. */
export const titlesOf = (view: Adw.TabView) =>
  pagesOf(view).map(({ title, pinned }) => pinned ? title.toUpperCase() : title).join("");

export const pageOf = (view: Adw.TabView, title: string) =>
  pagesOf(view).find((page) => page.title === title)!;

/** The widget that stands for a tab in its window's bar. */
export const handleOf = (view: Adw.TabView, title: string) =>
  findAll(view.getRoot()!, Gtk.Label)
    .find((label) => label.label === title && label.getMapped() && !label.isAncestor(view));

function TabbedWindow({ name, ids, setWindows, views, menu }) {
  const [view, setView] = useState<Adw.TabView | null>(null);
  const [page, setPage] = useState(ids[0]);
  const [menuPage, setMenuPage] = useState<string | null>(null);
  views[name] = view;
  const change = (update: (ids: string[], isOwn: boolean) => string[]) =>
    setWindows((windows) => windows.map((each, at) => update(each, at === name)));
  const remove = (id: string) => change((ids) => ids.filter((other) => other !== id));
  return (
    <GtkWindow title={`Tabs ${name}`} defaultWidth={450} defaultHeight={200}>
      <GtkBox orientation={Gtk.Orientation.VERTICAL}>
        {/* As in a toolbar view, where a drag beside the tabs moves the window. */}
        <GtkWindowHandle>
          <AdwTabBar view={view} autohide={false} />
        </GtkWindowHandle>
        <AdwTabView
          ref={setView}
          vexpand
          page={page}
          onPageChanged={setPage}
          onClose={remove}
          onOrderChanged={(order) => change((ids, isOwn) => isOwn ? order : ids)}
          onTransfer={(id, index) => {
            remove(id);
            change((ids, isOwn) => isOwn ? ids.toSpliced(index, 0, id) : ids);
          }}
          onDetach={(id) => {
            remove(id);
            setWindows((windows) => [...windows, [id]]);
          }}
          onMenuPageChanged={setMenuPage}
        >
          {ids.map((id: string) => (
            <x.TabPage key={id} id={id} title={id}>
              <GtkLabel label={`In ${id}`} />
            </x.TabPage>
          ))}
          {menu && <x.MenuItem label={`Close ${menuPage}`} onActivate={() => remove(menuPage!)} />}
        </AdwTabView>
      </GtkBox>
    </GtkWindow>
  );
}

/** Mounts a window for each string, with a tab for each of its letters. */
export function mountTabbedWindows(initial: string[], menu = false) {
  const views: Adw.TabView[] = [];
  let state: string[][];
  function App() {
    const [windows, setWindows] = useState(initial.map((letters) => [...letters]));
    state = windows;
    return windows.map((ids, name) =>
      ids.length > 0 && <TabbedWindow key={name} {...{ name, ids, setWindows, views, menu }} />
    );
  }
  mountApp(<App />);
  return {
    views,
    /** Whether both the state and the widgets are so. */
    agreeOn: (...expected: string[]) =>
      String(state.map((ids) => ids.join(""))) === String(expected) &&
      expected.every((letters, at) => !letters || (views[at] && titlesOf(views[at]) === letters)),
  };
}
