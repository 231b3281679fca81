/** What stays when the app writes a text: the scroll position, the caret, marks and the history. */

import * as ui from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { createRef, useState } from "react";
import { editsBetween, inCharacters } from "../../../components/text/edits.ts";
import { mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { activate, xdotool } from "../../support/x11.ts";

Deno.test("the edits between any two texts turn one into the other, by whole characters", () => {
  const piece = fc.constantFrom(
    "a",
    "b",
    "😀",
    "😁",
    "\r\n",
    "\n",
    "é",
    "a long line that is the same in both, and then some\n",
    "😀\r\n".repeat(600),
  );
  const text = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(text, text, (old, now) => {
      const characters = [...old];
      for (const { start, end, text } of inCharacters(old, editsBetween(old, now)).reverse()) {
        assert(text.isWellFormed());
        characters.splice(start, end - start, ...text);
      }
      assertEquals(characters.join(""), now);
    }),
    { numRuns: 3000, seed: 1 },
  );
});

const lines = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, at) => `Line ${from + at} 😀\n`).join("");

const LOG_CHANGES = {
  "grows": lines(0, 410),
  "loses its top and grows": lines(10, 410),
  "changes at both ends": `First\n${lines(1, 399)}Last`,
};

for (const [change, text] of Object.entries(LOG_CHANGES)) {
  test(`the reader keeps their line, selection and marks in a log that ${change}`, async () => {
    const ref = createRef<Gtk.TextView>();
    const view = (text: string) => (
      <ui.GtkScrolledWindow>
        <ui.GtkTextView ref={ref} text={text} />
      </ui.GtkScrolledWindow>
    );
    const { update } = mount(view(lines(0, 400)));
    const log = ref.current!, buffer = log.getBuffer(), adjustment = log.getVadjustment()!;
    const lineAt = (line: number) => buffer.getIterAtLine(line)[1];
    const textFrom = (iter: Gtk.TextIter) => iter.getText(buffer.getEndIter()).slice(0, 8);
    const topLine = () => textFrom(log.getLineAtY(log.getVisibleRect().y + 2)[0]);
    await until(() => adjustment.upper > 400 * 10);
    const mark = buffer.createMark(null, lineAt(200), true);
    buffer.selectRange(lineAt(210), lineAt(211));
    await until(async () => {
      adjustment.value = log.getLineYrange(lineAt(200))[0];
      await nextFrame(log);
      return topLine() === "Line 200";
    });
    update(view(text));
    for (let frames = 0; frames < 5; frames++) await nextFrame(log);
    const [, start, end] = buffer.getSelectionBounds();
    assertEquals(
      [buffer.text, topLine(), textFrom(buffer.getIterAtMark(mark)), start.getText(end)],
      [text, "Line 200", "Line 200", "Line 210 😀\n"],
    );
  });
}

const textIn = (field) => field instanceof Gtk.TextView ? field.getBuffer().text : field.text;

/** Shows a field whose app answers each edit with `judge`, and gives a way to press keys in it. */
async function mountField(Field, judge: (text: string) => string | undefined) {
  const ref = createRef<Gtk.Widget>();
  let write: (text: string) => void, edits = 0;
  function App() {
    const [text, setText] = useState("");
    write = setText;
    const onEdit = () => {
      edits++;
      setText(judge(textIn(ref.current)) ?? text);
    };
    const handler = Field === ui.GtkTextView ? { onTextChanged: onEdit } : { onChanged: onEdit };
    return <Field ref={ref} text={text} {...handler} />;
  }
  const { window } = mount(
      <ui.GtkListBox>
        <App />
      </ui.GtkListBox>,
    ),
    field = ref.current!;
  await activate(window);
  field.grabFocus();
  return {
    field,
    write: (text: string) => (write(text), until(() => textIn(field) === text)),
    async press(...keys: string[]) {
      for (const key of keys) {
        const before = edits;
        await xdotool("key", key);
        await until(() => edits > before);
        await nextFrame(window);
      }
      return textIn(field);
    },
  };
}

const select = (field, start: number, end: number) => {
  if (!(field instanceof Gtk.TextView)) return field.selectRegion(start, end);
  const buffer = field.getBuffer();
  buffer.selectRange(buffer.getIterAtOffset(end), buffer.getIterAtOffset(start));
};
const selectionIn = (field) =>
  field instanceof Gtk.TextView
    ? field.getBuffer().getSelectionBounds().slice(1).map((iter) => iter.getOffset())
    : field.getSelectionBounds().slice(1);

const digitsOnly = (text: string) => /^\d*$/.test(text) ? text : undefined;
const withDashes = (text: string) => text.replace(/\D/g, "").replace(/(\d{3})(?=\d)/g, "$1-");

for (const Field of [ui.GtkEntry, ui.GtkSearchEntry, ui.AdwEntryRow, ui.GtkText, ui.GtkTextView]) {
  test(`a refused key leaves the history of a ${Field} as it was`, async () => {
    const { press } = await mountField(Field, (text) => /x/.test(text) ? undefined : text);
    assertEquals(await press("a", "space", "4", "2", "x", "x", "3"), "a 423");
    assertEquals(await press("ctrl+z"), "a");
    assertEquals(await press("ctrl+shift+z"), "a 423");
    assertEquals(await press("x", "ctrl+z", "ctrl+z"), "");
  });

  test(`what the app corrects or appends in a ${Field} can be undone, with what was typed`, async () => {
    const { press, write } = await mountField(Field, (text) => text.toUpperCase());
    assertEquals(await press("a", "b"), "AB");
    await write("AB AND MORE");
    assertEquals([await press("ctrl+z"), await press("ctrl+z")], ["AB", ""]);
  });

  for (const how of ["typing", "pasting"]) {
    const enter = (press, key: string) =>
      how === "typing" ? press(key) : (ui.clipboard.write(key), press("ctrl+v"));

    test(`${how} over a selection in a ${Field} is refused or undone as a whole`, async () => {
      const { press, write, field } = await mountField(Field, digitsOnly);
      await write("1234");
      await press("5");
      const text = textIn(field), replaced = `${text.slice(0, 2)}9${text.slice(4)}`;
      select(field, 2, 4);
      assertEquals([await enter(press, "a"), selectionIn(field)], [text, [2, 4]]);
      await xdotool("key", "ctrl+shift+z");
      assertEquals(await press("ctrl+z"), "1234");
      assertEquals(await press("ctrl+shift+z"), text);
      select(field, 2, 4);
      assertEquals([await enter(press, "9"), selectionIn(field)], [replaced, [3, 3]]);
      assertEquals([await press("ctrl+z"), await press("ctrl+shift+z")], [text, replaced]);
    });
  }

  test(`a replacement by the app in a ${Field} is one step of the history`, async () => {
    const { press, write, field } = await mountField(Field, withDashes);
    await write("123-456-7");
    select(field, 1, 1);
    assertEquals(await press("9"), "192-345-67");
    await write("192-345-88");
    assertEquals([await press("ctrl+z"), await press("ctrl+z")], ["192-345-67", "123-456-7"]);
    assertEquals(await press("ctrl+shift+z"), "192-345-67");
  });

  test(`undo does not bring back a refused text that was set on a ${Field}`, async () => {
    const { press, write, field } = await mountField(Field, digitsOnly);
    await write("12");
    (field instanceof Gtk.TextView ? field.getBuffer() : field).text = "ab";
    await until(() => textIn(field) === "12");
    const seen = [];
    const source = field instanceof Gtk.TextView ? field.getBuffer() : field;
    source.connect("changed", () => void seen.push(textIn(field)));
    await xdotool("key", "ctrl+z", "End");
    await press("3");
    assertEquals(seen, ["123"]);
  });

  test(`undo does not lead from another text in a ${Field} back to the last one`, async () => {
    const { press, write, field } = await mountField(Field, (text) => text);
    await press("a", "b");
    await write("Another");
    await xdotool("key", "ctrl+z", "End");
    assertEquals([await press("c"), textIn(field)], ["Anotherc", "Anotherc"]);
  });
}

test("marks stay where they were when typing or deleting around them is refused", async () => {
  const { press, field } = await mountField(
    ui.GtkTextView,
    (text) => /^\d+$/.test(text) ? text : undefined,
  );
  await press("1", "2", "3");
  const buffer = field.getBuffer();
  const marks = [1, 2].map((at) => buffer.createMark(null, buffer.getIterAtOffset(at), at === 1));
  const state = () => [buffer.text, ...marks.map((mark) => buffer.getIterAtMark(mark).getOffset())];
  await press("x");
  assertEquals(state(), ["123", 1, 2]);
  buffer.selectRange(...buffer.getBounds());
  await press("BackSpace");
  assertEquals([...state(), buffer.hasSelection], ["123", 1, 2, true]);
});
