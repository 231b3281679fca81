import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { render, screen, userEvent, waitFor } from "@mullion/ui/testing";
import assert from "node:assert/strict";
import { useState } from "react";
import { GtkSourceView } from "./bindings/gtksource-elements.ts";
import * as GtkSource from "./bindings/gtksource.ts";

function bufferFor(id: string): GtkSource.Buffer {
  return new GtkSource.Buffer({ language: GtkSource.LanguageManager.getDefault().getLanguage(id) });
}

// First, while nothing has loaded the library.
Deno.test("a builder finds the classes of a library that is only imported", () => {
  const xml = '<interface><object class="GtkSourceView" id="it"/></interface>';
  GLib.fileSetContents("view.ui", new TextEncoder().encode(xml));
  assert(Gtk.Builder.newFromFile("view.ui").getObject("it") instanceof GtkSource.View);
});

Deno.test("a source view highlights text that React controls", async () => {
  const buffer = bufferFor("c");
  function Editor() {
    const [text, setText] = useState("int x; ");
    return (
      <GtkSourceView
        buffer={buffer}
        showLineNumbers
        smartHomeEnd="before"
        text={text}
        onTextChanged={(typed) => setText(typed.replaceAll("!", ""))}
      />
    );
  }
  await render(<Editor />);
  const view = screen.getByRole("textbox");
  assert(view instanceof GtkSource.View);
  assert.equal(view.smartHomeEnd, GtkSource.SmartHomeEndType.BEFORE);

  buffer.placeCursor(buffer.getEndIter());
  await userEvent.type(view, "// no!te");
  assert.equal(buffer.text, "int x; // note");
  await waitFor(() => assert(buffer.iterHasContextClass(buffer.getIterAtOffset(11), "comment")));
  const colored = (offset: number) =>
    buffer.getIterAtOffset(offset).getTags().some((tag) => tag.foregroundSet);
  await waitFor(() => assert.deepEqual([1, 4, 11].map(colored), [true, false, true]));
});

Deno.test("an iterator from a search is checked as GTK's own are", async () => {
  const buffer = bufferFor("c");
  buffer.text = "one two";
  const search = new GtkSource.SearchContext({ buffer });
  search.getSettings().searchText = "two";
  const [start] = await search.forwardAsync(buffer.getStartIter());
  assert.equal(start.getOffset(), 4);
  buffer.text = "";
  assert.throws(() => start.getOffset(), /from before its buffer changed/);
});

export function Mistakes() {
  // @ts-expect-error The elements have types.
  return <GtkSourceView showLineNumbers="yes" />;
}
