import { GtkTextView } from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { useState } from "react";
import { mount } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";

const wholeText = (buffer: Gtk.TextBuffer) => buffer.getText(...buffer.getBounds(), true);

/** Returns what gives the last text that `onTextChanged` was told. */
function follow(buffer: Gtk.TextBuffer): () => string {
  let told = wholeText(buffer);
  mount(<GtkTextView buffer={buffer} onTextChanged={(text) => told = text} />);
  return () => told;
}

test("the text that is told is the buffer's, after any edits", () => {
  let seed = 1;
  const below = (limit: number) => (seed = seed * 48271 % 2147483647) % limit;
  const pieces = [
    "a",
    "word ",
    "é",
    "→",
    "😀",
    "😀x😀",
    "\n",
    "\r\n",
    "\ufeff",
    "\ufffc",
    "\ud800",
  ];
  const buffer = new Gtk.TextBuffer();
  const told = follow(buffer);
  let place = 0;
  const anywhere = () => {
    place = (below(4) ? place + below(9) : below(1e6)) % (buffer.getCharCount() + 1);
    return buffer.getIterAtOffset(place);
  };
  const insert = () => buffer.insert(anywhere(), pieces[below(pieces.length)]);
  const rare = [
    () => buffer.delete(anywhere(), anywhere()),
    () => buffer.setText(`plain ${pieces[below(5)]} again\n`.repeat(below(60))),
    () => buffer.setText("😀 ".repeat(300)),
    () => buffer.createChildAnchor(anywhere()),
    () => buffer.insertChildAnchor(anywhere(), Gtk.TextChildAnchor.newWithReplacement("😀")),
    () => buffer.insertPaintable(anywhere(), Gdk.Paintable.newEmpty(1, 1)),
  ];
  for (let step = 0; step < 2000; step++) {
    const edit = rare[below(40)] ??
      (below(4) ? insert : () => buffer.backspace(anywhere(), false, true));
    edit();
    assertEquals(told(), wholeText(buffer), `step ${step}`);
  }
});

test("an edit that a handler moves or adds to is told as it was made", () => {
  const buffer = new Gtk.TextBuffer({ text: "one 😀 two ".repeat(100) });
  const told = follow(buffer);
  buffer.insert(buffer.getStartIter(), ">");
  buffer.connect("insert-text", (_buffer, at, text) => {
    if (text === "!") buffer.insert(at, "?");
  });
  buffer.connect("delete-range", (_buffer, _start, end) => void end.forwardChars(2));
  buffer.insert(buffer.getIterAtOffset(6), "!");
  assertEquals(told(), wholeText(buffer));
  buffer.delete(buffer.getIterAtOffset(0), buffer.getIterAtOffset(1));
  assertEquals(told(), wholeText(buffer));
});

test("a long controlled text takes, corrects and refuses edits that lie far apart", async () => {
  const start = "A line with 😀 in it\n".repeat(1000);
  let state = start;
  function App() {
    const [text, setText] = useState(start);
    state = text;
    const judge = (next: string) => next.includes("#") || setText(next.replaceAll("(c)", "©"));
    return <GtkTextView text={text} onTextChanged={judge} />;
  }
  const buffer = mount(<App />).widget<Gtk.TextView>().getBuffer();
  const characters = [...start];
  for (const [typed, kept] of [["x😀", "x😀"], ["(c)", "©"], ["#", ""]]) {
    for (const offsets of [[15_000], [19_000, 40], [9000]]) {
      for (const offset of offsets) {
        buffer.insertInteractive(buffer.getIterAtOffset(offset), typed, -1, true);
        characters.splice(offset, 0, ...kept);
      }
      await until(() => state === characters.join("") && wholeText(buffer) === state);
    }
  }
});
