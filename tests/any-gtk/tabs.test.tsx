/** A tab's page is given another child in a way that depends on the version of libadwaita. */

import { AdwTabView, GtkLabel, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import type * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Activity, createRef, type ReactNode } from "react";
import { mount, nextFrame } from "../support/mount.tsx";
import { mountTabbedWindows, pageOf, titlesOf } from "../support/tabs.tsx";
import { test, until } from "../support/test.ts";

test("a tab keeps its page while its content changes, hides and is missing", async () => {
  const tab = createRef<Adw.TabPage>();
  const label = createRef<Gtk.Label>();
  const tabs = (content: ReactNode) => (
    <AdwTabView>
      <x.TabPage ref={tab} title="a">{content}</x.TabPage>
      <x.TabPage title="b">B</x.TabPage>
    </AdwTabView>
  );
  const { widget, update } = mount(tabs(null));
  const view = widget<Adw.TabView>();
  const page = tab.current!;
  const inActivity = (mode) => (
    <Activity mode={mode}>
      <GtkLabel ref={label} />
    </Activity>
  );
  const contents = [
    <GtkLabel key="one" ref={label} />,
    <GtkLabel key="two" ref={label} />,
    ...["visible", "hidden", "visible"].map(inActivity),
    null,
  ];
  for (const content of contents) {
    update(tabs(content));
    await nextFrame(view);
    assertStrictEquals(tab.current, page);
    assertEquals([titlesOf(view), page.selected], ["ab", true]);
    if (!label.current) continue;
    assertStrictEquals(page.child, label.current);
    assertStrictEquals(view.getPage(label.current), page);
    assert(label.current.getMapped());
  }
  update(<AdwTabView />);
  assertEquals([view.nPages, tab.current], [0, null]);
});

test("a transferred tab keeps its page, and a window closes with its last tab", async () => {
  const { views: [one, other], agreeOn } = mountTabbedWindows(["ab", "cd"]);
  await nextFrame(other);
  const page = pageOf(one, "a");
  one.transferPage(page, other, 1);
  await until(() => agreeOn("b", "cad"));
  await nextFrame(other);
  assertStrictEquals(other.selectedPage, page);
  assertEquals([(page.child as Gtk.Label).label, page.child.getMapped()], ["In a", true]);
  one.transferPage(pageOf(one, "b"), other, 3);
  await until(() => agreeOn("", "cadb"));
  assertEquals(other.selectedPage!.title, "b");
});

test("a tab's prop works, or says which libadwaita it needs", () => {
  const keyword = () =>
    mount(
      <AdwTabView>
        <x.TabPage keyword="word" />
      </AdwTabView>,
    ).widget<Adw.TabView>().getNthPage(0).keyword;
  if (Adw.getMinorVersion() >= 3) assertEquals(keyword(), "word");
  else assertThrows(keyword, Error, '<x.TabPage> prop "keyword" needs libadwaita 1.3');
});
