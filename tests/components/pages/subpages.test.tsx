import { AdwPreferencesDialog, AdwPreferencesPage, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { createRef } from "react";
import { mistakeIn } from "../../support/mistakes.tsx";
import { mount } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";

const ref = createRef<Adw.PreferencesDialog>();

const view = (ids: string, props: object) => (
  <AdwPreferencesDialog ref={ref} title="Main" {...props}>
    <AdwPreferencesPage title="General" />
    {[...ids].map((id, at) => (
      <x.NavigationPage key={ids.indexOf(id) < at ? at : id} id={id}>{id}</x.NavigationPage>
    ))}
  </AdwPreferencesDialog>
);

const shown = () => findAll(ref.current!, Adw.NavigationView)[0].getVisiblePage()!.title;

test("a preferences dialog shows the last of its subpages", () => {
  const { update } = mount(view("ab", { subpages: ["a"] }));
  assertEquals(shown(), "a");
  const steps = [["ab", "ab", "b"], ["ab", "ba", "a"], ["b", "b", "b"], ["b", "", "Main"]];
  for (const [ids, open, title] of steps) {
    update(view(ids, { subpages: [...open] }));
    assertEquals(shown(), title);
  }
  update(view("bc", { subpages: ["c"] }));
  assertEquals(shown(), "c");
  update(view("bc", {}));
  assertEquals(shown(), "Main");
});

test("going back is told, and undone unless the app follows", async () => {
  const heard: string[][] = [];
  const onSubpagesChanged = (ids: string[]) => heard.push(ids);
  mount(view("ab", { subpages: ["a", "b"], onSubpagesChanged }));
  ref.current!.popSubpage();
  assertEquals(shown(), "a");
  await until(() => shown() === "b");
  assertEquals(heard, [["a"]]);
});

test("a subpage that is not there, or is there twice, is a mistake", () => {
  assertStringIncludes(mistakeIn(view("ab", { subpages: ["c"] })), 'no subpage. It has "a", "b"');
  assertStringIncludes(mistakeIn(view("aa", {})), 'Two subpages have the id "a"');
});
