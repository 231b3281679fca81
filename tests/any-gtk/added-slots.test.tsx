import { GtkBox, GtkLabel, GtkListBox, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createRef, type ReactNode } from "react";
import { collectGarbage } from "../support/gc.ts";
import { mistakeIn } from "../support/mistakes.tsx";
import { mount } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { childrenOf, findAll } from "../support/widgets.ts";
import { pointAt, xdotool } from "../support/x11.ts";

const onScreen = (top: Gtk.Widget) =>
  findAll(top, Gtk.Label).filter((label) => label.getMapped()).map((label) => label.getText());

test("a list box's placeholder shows while it has no rows", async () => {
  const view = (rows: string, placeholder?: string) => (
    <GtkListBox placeholder={!!placeholder && <GtkLabel key={placeholder} label={placeholder} />}>
      {[...rows].map((row) => <GtkLabel key={row} label={row} />)}
    </GtkListBox>
  );
  const { widget, update } = mount(view("", "Empty"));
  await until(() => widget().getMapped());
  assertEquals(onScreen(widget()), ["Empty"]);
  update(view("ab", "Empty"));
  assertEquals(onScreen(widget()), ["a", "b"]);
  update(view("", "Nothing"));
  assertEquals(onScreen(widget()), ["Nothing"]);
  update(view(""));
  assertEquals(childrenOf(widget()), []);
  assertStringIncludes(mistakeIn(<GtkListBox placeholder="Empty" />), "Put text in a <GtkLabel>");
});

const tipped = (tip: ReactNode, props = {}) => (
  <GtkBox {...props}>
    <x.Slot for={GtkBox} id="tooltip">{tip}</x.Slot>
  </GtkBox>
);

test("an element keeps hasTooltip on, whatever becomes of the text", () => {
  const { widget, update } = mount(tipped(<GtkLabel />, { tooltipText: "Text" }));
  const steps = [
    [tipped(<GtkLabel />), true],
    [tipped(<GtkLabel />, { hasTooltip: false }), false],
    [tipped(<GtkLabel />), true],
    [tipped(null), false],
    [tipped(<GtkLabel />, { tooltipText: "Text" }), true],
    [tipped(null, { tooltipText: "Text" }), true],
  ] as const;
  for (const [step, isOn] of steps) {
    update(step);
    assertEquals(widget().hasTooltip, isOn);
  }
  assertStringIncludes(mistakeIn(tipped([<GtkBox key="a" />, <GtkBox key="b" />])), "one child");
  assertStringIncludes(mistakeIn(<GtkBox tooltip="Text" />), 'For text, use "tooltipText"');
});

test("a tooltip shows under a real pointer, changes there, and leaves nothing behind", async () => {
  const ref = createRef<Gtk.Label>();
  const { window, widget, update, unmount } = mount(tipped(<GtkLabel ref={ref} label="One" />));
  const shows = (text: string) => until(() => onScreen(window).includes(text));
  const hover = async () => {
    await pointAt(widget());
    await xdotool("mousemove_relative", 2, 2);
  };
  await hover();
  await shows("One");
  update(tipped(<GtkLabel ref={ref} label="Two" />));
  await shows("Two");
  const label = ref.current!;
  const popup = label.getNative()!;
  await xdotool("mousemove", 0, 0);
  // GTK ends its tooltip soon after, unless something holds that.
  await until(() => !popup.getParent());
  await hover();
  await shows("Two");
  update(tipped(<GtkBox>Three</GtkBox>));
  await shows("Three");
  assert(!label.getParent());
  update(tipped(null, { tooltipText: "Text" }));
  await shows("Text");
  update(<GtkBox tooltip={<GtkBox>Four</GtkBox>} />);
  await hover();
  await shows("Four");
  unmount();
  await collectGarbage();
});
