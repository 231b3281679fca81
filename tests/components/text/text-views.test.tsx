import { createRef, GtkButton, GtkScrolledWindow, GtkTextView, x } from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { useState } from "react";
import { mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { activate, xdotool } from "../../support/x11.ts";

const sliceOf = (buffer: Gtk.TextBuffer) => buffer.getSlice(...buffer.getBounds(), true);
const tagsAt = (buffer: Gtk.TextBuffer, offset: number) =>
  buffer.getIterAtOffset(offset).getTags().map((tag) => tag.name);

test("text and nested tags fill the buffer, and follow the JSX", () => {
  const view = (name: string, weight?: number, hasInner = true) => (
    <GtkTextView>
      Hi{" "}
      <x.TextTag id="outer" weight={weight}>
        {name} {hasInner && <x.TextTag id="inner" foreground="red">&lt;b&gt;</x.TextTag>}
      </x.TextTag>!
    </GtkTextView>
  );
  const { widget, update } = mount(view("😀", 700)), buffer = widget<Gtk.TextView>().getBuffer();
  const outer = buffer.getTagTable().lookup("outer")!;
  assertEquals(sliceOf(buffer), "Hi 😀 <b>!");
  assertEquals([2, 3, 5, 8].map((at) => tagsAt(buffer, at)), [
    [],
    ["outer"],
    ["outer", "inner"],
    [],
  ]);
  assertEquals([outer.weight, outer.weightSet], [700, true]);
  buffer.selectRange(buffer.getIterAtOffset(0), buffer.getIterAtOffset(2));
  update(view("there", undefined, false));
  assertEquals([sliceOf(buffer), tagsAt(buffer, 8), outer.weightSet], [
    "Hi there !",
    ["outer"],
    false,
  ]);
  assertEquals([buffer.getHasSelection(), buffer.getTagTable().getSize()], [true, 1]);
  update(<GtkTextView />);
  assertEquals([sliceOf(buffer), buffer.getTagTable().getSize()], ["", 0]);
});

test("widgets and pictures sit in the text, and stay while it changes around them", async () => {
  const ref = createRef<Gtk.Button>(), paintable = Gdk.Paintable.newEmpty(8, 8);
  const view = (before: string, after: string, hasButton = true) => (
    <GtkTextView>
      {before}
      <x.TextTag>
        {hasButton && (
          <x.TextAnchor>
            <GtkButton ref={ref} />
          </x.TextAnchor>
        )}
      </x.TextTag>
      <x.TextPaintable paintable={paintable} />
      {after}
    </GtkTextView>
  );
  const { widget, update } = mount(view("a", "z")), buffer = widget<Gtk.TextView>().getBuffer();
  const button = ref.current!;
  for (const [before, after] of [["a", "z"], ["abc", "z"], ["", "y"]]) {
    update(view(before, after));
    await nextFrame(widget());
    assertEquals(sliceOf(buffer), `${before}\ufffc\ufffc${after}`);
    assert(buffer.getIterAtOffset(before.length).getChildAnchor()!.getWidgets()[0] === button);
    assert(buffer.getIterAtOffset(before.length + 1).getPaintable() === paintable);
  }
  update(view("", "y", false));
  assertEquals([sliceOf(buffer), button.getParent()], ["\ufffcy", null]);
});

test("a controlled text view takes typing, and snaps back with its selection", async () => {
  const edits: string[] = [];
  function App() {
    const [text, setText] = useState("1234");
    const judge = (next: string) => (edits.push(next), /^\d*$/.test(next) && setText(next));
    return <GtkTextView text={text} onTextChanged={judge} autoFocus />;
  }
  const view = mount(<App />).widget<Gtk.TextView>(), buffer = view.getBuffer();
  await activate(view);
  for (const [key, text, caret] of [["x", "1234", 3], ["9", "194", 2]] as const) {
    const count = edits.length;
    buffer.selectRange(buffer.getIterAtOffset(3), buffer.getIterAtOffset(1));
    await xdotool("key", key);
    await until(() => edits.length > count);
    await nextFrame(view);
    assertEquals([sliceOf(buffer), buffer.cursorPosition], [text, caret]);
  }
  assertEquals(edits, ["1x4", "194"]);
});

test("onTextChanged follows a new buffer, and does not echo", () => {
  const edits: string[] = [], other = new Gtk.TextBuffer();
  const view = (props) => <GtkTextView onTextChanged={(text) => edits.push(text)} {...props} />;
  const { update } = mount(view({ text: "a" }));
  update(view({ text: "b" }));
  update(view({ buffer: other }));
  other.setText("c");
  assertEquals(edits, ["c"]);
});

test("scrollToCursor starts a view at its buffer's cursor, once it shows", async () => {
  const buffer = new Gtk.TextBuffer({ text: `${"wide ".repeat(200)}\n`.repeat(400) });
  buffer.placeCursor(buffer.getIterAtLine(300)[1]);
  const view = createRef<Gtk.TextView>();
  const scrolled = (isShown: boolean) => (
    <GtkScrolledWindow visible={isShown}>
      <GtkTextView ref={view} buffer={buffer} scrollToCursor />
    </GtkScrolledWindow>
  );
  const { window, update } = mount(scrolled(false));
  await nextFrame(window);
  update(scrolled(true));
  await until(() => {
    const { y, height } = view.current!.getVisibleRect();
    return view.current!.getLineAtY(y + Math.round(height / 2))[0].getLine() === 300;
  });
  assertEquals(view.current!.getVisibleRect().x, 0);
});
