/** What the app makes by hand, or keeps from a handler, and how an element ends. */

import * as ui from "@mullion/ui";
import { AdwBin, GtkBox, GtkButton, GtkLabel, GtkWindow } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { createRef, type ReactNode } from "react";
import { collectGarbage } from "../support/gc.ts";
import { mount, mountApp } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";

const HOLDERS: Record<string, (own: Gtk.Widget, props: object) => ReactNode> = {
  "a bin's child": (own, props) => <AdwBin child={own} {...props} />,
  "a scrolled window's child": (own, props) => <ui.GtkScrolledWindow child={own} {...props} />,
  "a header bar's title": (own, props) => <ui.AdwHeaderBar titleWidget={own} {...props} />,
  "a paned's end": (own, props) => <ui.GtkPaned endChild={own} {...props} />,
  "a window's title bar": (own, props) => <GtkWindow titlebar={own} {...props} />,
};

for (const [name, hold] of Object.entries(HOLDERS)) {
  test(`a hand-made widget, as ${name}, is free again when its holder is unmounted`, () => {
    const own = new Gtk.Calendar(), ref = createRef<Gtk.Widget>();
    const view = (key: string) => (
      <GtkBox>
        <GtkBox key={key}>{hold(own, { ref })}</GtkBox>
      </GtkBox>
    );
    const { update } = mount(view("old"));
    update(view("new"));
    assertEquals(own.isAncestor(ref.current!), true);
    update(null);
    assertEquals(own.getParent(), null);
  });
}

test("hand-made widgets and layouts can trade holders in one commit", () => {
  const widgets = [new Gtk.Label(), new Gtk.Spinner()];
  const layouts = [new Gtk.BinLayout(), new Gtk.BoxLayout()];
  const refs = [0, 1].map(() => createRef<Gtk.Widget>());
  const view = (shift: number) => (
    <GtkBox>
      {refs.map((ref, at) => (
        <AdwBin
          key={at}
          ref={ref}
          child={widgets[(at + shift) % 2]}
          layoutManager={layouts[(at + shift) % 2]}
        />
      ))}
    </GtkBox>
  );
  const { update } = mount(view(0));
  update(view(1));
  const holders = [refs[1].current, refs[0].current];
  assertEquals(widgets.map((widget, at) => widget.getParent() === holders[at]), [true, true]);
  assertEquals(layouts.map((layout, at) => layout.getWidget() === holders[at]), [true, true]);
  update(null);
  assertEquals(layouts.map((layout) => layout.getWidget()), [null, null]);
});

test("a prop that only points to a hand-made widget leaves it where it is", () => {
  const entry = new Gtk.Entry();
  const view = (hasLabel: boolean) => (
    <GtkBox>
      {hasLabel && <GtkLabel mnemonicWidget={entry} />}
      <AdwBin child={entry} />
    </GtkBox>
  );
  const { update, window } = mount(view(true));
  update(view(false));
  assertEquals(entry.getRoot() === window, true);
});

test("the widget that any kind of handler gets still works after it is unmounted", async () => {
  const seen: Gtk.Widget[] = [];
  const buffer = new Gtk.TextBuffer(), adjustment = new Gtk.Adjustment({ upper: 9 });
  const keep = (...args: unknown[]) => void seen.push(args.at(-1) as Gtk.Widget);
  const { update } = mount(
    <GtkBox>
      <ui.GtkTextView buffer={buffer} onTextChanged={keep} />
      <ui.GtkScale adjustment={adjustment} onValueChanged={keep} />
      <GtkLabel onDestroy={keep} />
    </GtkBox>,
  );
  buffer.insertAtCursor("draft");
  adjustment.value = 1;
  await until(() => seen.length === 2);
  update(null);
  await collectGarbage();
  assertEquals(seen.map((widget) => widget.getCssName()).sort(), ["label", "scale", "textview"]);
});

test("onDestroy is called once as an element is unmounted, with the latest handler", async () => {
  const heard: string[] = [], ref = createRef<Gtk.Button>();
  const view = (version: string) => (
    <GtkWindow onDestroy={() => heard.push(`window ${version}`)}>
      <GtkBox>
        <GtkButton
          ref={ref}
          label="a"
          onDestroy={(self) => heard.push(`${self.label} ${version}`)}
        />
      </GtkBox>
    </GtkWindow>
  );
  const { update } = mountApp(view("old"));
  update(view("new"));
  assertEquals(heard, []);
  update(null);
  assertEquals(heard, ["window new", "a new"]);
  await collectGarbage();
  assertEquals(heard.length, 2);
});

test("a window that the app destroys calls onDestroy then, and not again", async () => {
  let calls = 0;
  const { window, unmount } = mount(null, { onDestroy: () => void calls++ });
  window.destroy();
  await until(() => calls);
  unmount();
  assertEquals(calls, 1);
});
