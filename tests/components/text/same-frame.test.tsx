import { GtkEntry, GtkTextView } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
import type * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { useState } from "react";
import { mount } from "../../support/mount.tsx";
import { test } from "../../support/test.ts";

/** Makes an edit from the main loop, and gives what the loop's very next callback reads. */
function rightAfter(edit: () => void, read: () => string): Promise<string> {
  const soon = (action: () => void) =>
    GLib.idleAdd(GLib.PRIORITY_HIGH, () => {
      action();
      return GLib.SOURCE_REMOVE;
    });
  return new Promise((resolve) =>
    soon(() => {
      edit();
      soon(() => resolve(read()));
    })
  );
}

function Shouting({ isEntry }: { isEntry: boolean }) {
  const [text, setText] = useState("");
  const judge = (next: string) => next.includes("#") || setText(next.toUpperCase());
  return isEntry
    ? <GtkEntry text={text} onChanged={(self) => judge(self.text)} />
    : <GtkTextView text={text} onTextChanged={judge} />;
}

test("the app's answer to an edit is in place before GTK can paint", async () => {
  const entry = mount(<Shouting isEntry />).widget<Gtk.Entry>();
  const buffer = mount(<Shouting isEntry={false} />).widget<Gtk.TextView>().getBuffer();
  for (const [key, text] of [["a", "A"], ["#", "A"], ["b", "AB"], ["#", "AB"]]) {
    const typeInEntry = () => entry.insertText(key, -1, entry.text.length);
    assertEquals(await rightAfter(typeInEntry, () => entry.text), text);
    const typeInView = () => buffer.insertInteractiveAtCursor(key, -1, true);
    assertEquals(await rightAfter(typeInView, () => buffer.text), text);
  }
});
