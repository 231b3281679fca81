import {
  AdwAboutDialog,
  AdwAboutWindow,
  GtkAboutDialog,
  GtkColorDialogButton,
  GtkFontDialogButton,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createRef } from "react";
import { mistakeIn } from "../support/mistakes.tsx";
import { mount } from "../support/mount.tsx";
import { test } from "../support/test.ts";
import { findAll } from "../support/widgets.ts";

const allTexts = (top: Gtk.Widget) => findAll(top, Gtk.Label).map((label) => label.getText());
const count = (top: Gtk.Widget, text: string) => allTexts(top).filter((t) => t === text).length;

test("GTK's about dialog shows credits as text, with their links", () => {
  const ref = createRef<Gtk.AboutDialog>();
  const people = ["Tom & <b>Jerry", "A&B <a@example.org>", "Q https://example.org/?a=1&b=2"];
  mount(<GtkAboutDialog ref={ref} creditSections={[{ name: "R&D", people }]} />);
  findAll(ref.current!, Gtk.Stack)[0].setVisibleChildName("credits");
  for (const text of ["R&D", "Tom & <b>Jerry", "A&B", "Q"]) {
    assertEquals(count(ref.current!, text), 1, text);
  }
  const markup = findAll(ref.current!, Gtk.Label).map((label) => label.getLabel()).join();
  assertStringIncludes(markup, '<a href="mailto:a@example.org">');
  assertStringIncludes(markup, '<a href="https://example.org/?a=1&amp;b=2">');
});

for (
  const About of Adw.getMinorVersion() < 5 ? [AdwAboutWindow] : [AdwAboutWindow, AdwAboutDialog]
) {
  test(`${About}'s sections are text, are added once, and can grow`, () => {
    const ref = createRef<Adw.AboutDialog>();
    const view = (...names: string[]) => (
      <About
        ref={ref}
        links={names.map((name) => ({ title: `link_${name}`, url: "https://example.org" }))}
        creditSections={names.map((name) => ({ name: `credit ${name}`, people: ["P"] }))}
        acknowledgementSections={names.map((name) => ({ name: `thanks ${name}`, people: ["P"] }))}
        legalSections={names.map((name) => ({ title: `legal ${name}`, license: `terms ${name}` }))}
      />
    );
    const { update } = mount(view("<&>"));
    const counts = (name: string) =>
      ["link_", "credit ", "thanks ", "legal ", "terms "]
        .map((start) => count(ref.current!, start + name));
    update(view("<&>"));
    assertEquals([counts("<&>"), counts("b")], [[1, 1, 1, 1, 1], [0, 0, 0, 0, 0]]);
    update(view("<&>", "b"));
    assertEquals([counts("<&>"), counts("b")], [[1, 1, 1, 1, 1], [1, 1, 1, 1, 1]]);
  });
}

test("a legal section takes the nick of a license", () => {
  const ref = createRef<Adw.AboutWindow>();
  mount(<AdwAboutWindow ref={ref} legalSections={[{ title: "Tea", licenseType: "mit-x11" }]} />);
  assertStringIncludes(allTexts(ref.current!).join(), "MIT");
});

test("a section cannot change or go without a new key, and a wrong one is named", () => {
  const view = (name?: string, key?: string) => (
    <GtkAboutDialog key={key} visible={false} creditSections={name && [{ name, people: [] }]} />
  );
  assertStringIncludes(mistakeIn(view("a"), view("b")), '"creditSections" can only gain items');
  assertStringIncludes(mistakeIn(view("a"), view()), "give the element a new key");
  assertEquals(mistakeIn(view("a", "a"), view("b", "b")), "no mistake");
  assertStringIncludes(
    mistakeIn(<GtkAboutDialog visible={false} creditSections={[{ name: "a", people: "Al" }]} />),
    'field "people" that must be an array of strings',
  );
});

test("a colour or font button has a dialog of its own, unless it is given one", () => {
  if (Gtk.getMinorVersion() < 10) {
    return assertStringIncludes(mistakeIn(<GtkColorDialogButton title="a" />), "needs GTK 4.10");
  }
  const { widget, update } = mount(
    <GtkColorDialogButton title="Ink" modal={false} withAlpha={false} />,
  );
  const dialog = () => widget<Gtk.ColorDialogButton>().getDialog()!;
  const settings = () => [dialog().title, dialog().modal, dialog().withAlpha];
  assertEquals(settings(), ["Ink", false, false]);
  update(<GtkColorDialogButton title="Paper" withAlpha={false} />);
  assertEquals(settings(), ["Paper", true, false]);
  update(<GtkColorDialogButton />);
  assertEquals(settings(), [null, true, true]);
  const own = new Gtk.ColorDialog({ title: "Mine" });
  update(<GtkColorDialogButton dialog={own} />);
  assert(dialog() === own);
  update(<GtkColorDialogButton title="Ink" />);
  assertEquals([dialog().title, own.title], ["Ink", "Mine"]);
  update(<GtkFontDialogButton />);
  assert(dialog() instanceof Gtk.FontDialog);
  update(<GtkFontDialogButton title="Type" modal={false} />);
  assertEquals(settings(), ["Type", false, undefined]);
  assertStringIncludes(
    mistakeIn(<GtkColorDialogButton dialog={own} title="Ink" />),
    'props "dialog", "title" do not go together',
  );
  assertStringIncludes(mistakeIn(<GtkFontDialogButton title={1} />), '"title" must be a string');
});
