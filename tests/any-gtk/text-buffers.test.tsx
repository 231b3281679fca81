import { GtkButton, GtkTextView, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createRef } from "react";
import { mistakeIn } from "../support/mistakes.tsx";
import { mount } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";

function type(buffer: Gtk.TextBuffer, text: string): void {
  buffer.insertInteractiveAtCursor(text, -1, true);
}

test("enableUndo reaches whichever buffer the view has", () => {
  const { widget, update } = mount(<GtkTextView enableUndo={false} />);
  const view = widget<Gtk.TextView>();
  assertEquals(view.getBuffer().enableUndo, false);
  const own = new Gtk.TextBuffer();
  update(<GtkTextView enableUndo={false} buffer={own} />);
  assertEquals(own.enableUndo, false);
  update(<GtkTextView buffer={own} />);
  assertEquals(own.enableUndo, true);
});

test("whether one can undo or redo is told once, also when a new text or buffer ends it", async () => {
  const heard: string[] = [];
  const view = (props: object) => (
    <GtkTextView
      {...props}
      onCanUndoChanged={(can) => heard.push(`undo ${can}`)}
      onCanRedoChanged={(can) => heard.push(`redo ${can}`)}
    />
  );
  const hear = async (...expected: string[]) => {
    await until(() => heard.length >= expected.length);
    assertEquals(heard.splice(0).sort(), expected);
  };
  const { widget, update } = mount(view({ text: "" }));
  const buffer = widget<Gtk.TextView>().getBuffer();
  type(buffer, "a");
  await hear("undo true");
  type(buffer, "b");
  await Promise.resolve();
  while (buffer.canUndo) buffer.undo();
  await hear("redo true", "undo false");
  update(view({ text: "another document" }));
  await hear("redo false");
  const own = new Gtk.TextBuffer();
  type(own, "a");
  update(view({ buffer: own }));
  await hear("undo true");
});

test("edits are told once they are made, in characters, and the app's own are not", () => {
  const heard: unknown[] = [];
  const view = (text: string) => (
    <GtkTextView
      text={text}
      onTextInserted={(offset, added, self) => heard.push([offset, added, self.buffer.text])}
      onTextDeleted={(start, end, gone, self) => heard.push([start, end, gone, self.buffer.text])}
      onBufferChanged={(buffer) => heard.push(buffer.text)}
    />
  );
  const { widget, update } = mount(view("😀"));
  const buffer = widget<Gtk.TextView>().getBuffer();
  update(view("😀z"));
  buffer.insert(buffer.getIterAtOffset(1), "é😀");
  buffer.delete(buffer.getIterAtOffset(0), buffer.getIterAtOffset(2));
  assertEquals(heard.splice(0), ["😀é😀z", [1, "é😀", "😀é😀z"], "😀z", [0, 2, "😀é", "😀z"]]);
  update(<GtkTextView />);
  type(buffer, "a");
  assertEquals(heard, []);
});

test("the tag with the highest priority wins, and of equals the inner one", () => {
  const view = (priority?: number) => (
    <GtkTextView>
      <x.TextTag id="outer" priority={priority}>
        <x.TextTag id="middle">
          <x.TextTag id="inner" priority={priority && -priority}>text</x.TextTag>
        </x.TextTag>
      </x.TextTag>
    </GtkTextView>
  );
  const { widget, update } = mount(view(100));
  const rising = () =>
    widget<Gtk.TextView>().getBuffer().getStartIter().getTags().map(({ name }) => name);
  assertEquals(rising(), ["inner", "middle", "outer"]);
  update(view());
  assertEquals(rising(), ["outer", "middle", "inner"]);
  update(view(1));
  assertEquals(rising(), ["inner", "middle", "outer"]);
});

test("replacementChar stands for a widget in the text, and the widget outlasts a change", () => {
  const ref = createRef<Gtk.Button>();
  const view = (character?: string) => (
    <GtkTextView>
      a<x.TextAnchor replacementChar={character}>
        <GtkButton ref={ref} />
      </x.TextAnchor>b
    </GtkTextView>
  );
  const { widget, update } = mount(view("😀"));
  const buffer = widget<Gtk.TextView>().getBuffer();
  const button = ref.current!;
  assertEquals(buffer.text, "a😀b");
  for (const [character, text] of [["*", "a*b"], [undefined, "ab"]]) {
    update(view(character));
    assertEquals(buffer.getText(...buffer.getBounds(), true), text);
    assert(buffer.getIterAtOffset(1).getChildAnchor()!.getWidgets()[0] === button);
  }
});

test("wrong values in a text view name the prop", () => {
  const cases = [
    [() => <x.TextAnchor replacementChar="ab" />, '"replacementChar" must be one character'],
    [() => <x.TextAnchor replacementChar={String.fromCharCode(10)} />, "no line break"],
    [() => <x.TextTag priority="high" />, '"priority" must be'],
  ] as const;
  for (const [child, words] of cases) {
    assertStringIncludes(mistakeIn(<GtkTextView>{child()}</GtkTextView>), words);
  }
  assertStringIncludes(mistakeIn(<GtkTextView enableUndo="no" />), '"enableUndo" must be');
});
