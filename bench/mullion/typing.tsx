/** Usage: typing.tsx entry | ascii | unicode. The last two are a text view of 40,000 lines. */

import { GtkBox, GtkEntry, GtkLabel, GtkScrolledWindow, GtkTextView, quit } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { createRef, useState } from "react";
import { halfOf, summaryOf, timeTyping } from "../feel/typing.js";
import { pause, report, show } from "./measure.tsx";

const [kind] = Deno.args;
const half = halfOf(kind);
const entry = createRef<Gtk.Entry>();
const view = createRef<Gtk.TextView>();
const label = createRef<Gtk.Label>();
let rendered: string;

function Editor() {
  const [text, setText] = useState(half + half);
  rendered = text;
  return (
    <GtkBox orientation={Gtk.Orientation.VERTICAL}>
      {kind === "entry"
        ? <GtkEntry ref={entry} text={text} onChanged={(self) => setText(self.getText())} />
        : (
          <GtkScrolledWindow vexpand>
            <GtkTextView ref={view} text={text} onTextChanged={setText} />
          </GtkScrolledWindow>
        )}
      <GtkLabel ref={label} label={summaryOf(text)} />
    </GtkBox>
  );
}

await show(<Editor />);
const window = label.current!.getRoot() as Gtk.Window;
window.getSettings().gtkCursorBlink = false;
window.getSettings().gtkEnableAnimations = false;
// A text view measures its lines while it is idle.
await new Promise<void>((resolve) =>
  GLib.idleAdd(GLib.PRIORITY_LOW, () => {
    resolve();
    return GLib.SOURCE_REMOVE;
  })
);
const buffer = view.current?.getBuffer();
entry.current?.setPosition(half.length);
buffer?.placeCursor(buffer.getIterAtOffset(half.length));
view.current?.scrollMarkOnscreen(buffer!.getInsert());
await pause(200);

const keys = new Gtk.EventControllerKey({ propagationPhase: Gtk.PropagationPhase.CAPTURE });
window.addController(keys);
await timeTyping(kind, {
  now: () => performance.now(),
  pause,
  report,
  onKey: (note: () => void) => keys.connect("key-pressed", () => void note()),
  onPainted: (note: () => void) => window.getFrameClock()!.connect("after-paint", note),
  summary: () => label.current!.getText(),
  texts: () => [rendered, (buffer ?? entry.current!).text],
});
quit();
