/** Usage: typing.tsx entry | view */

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
const keys = new Gtk.EventControllerKey({ propagationPhase: Gtk.PropagationPhase.CAPTURE });
window.addController(keys);
await timeTyping(kind, {
  now: () => performance.now(),
  pause,
  report,
  onIdle: (note: () => boolean) => GLib.idleAdd(GLib.PRIORITY_LOW, note),
  onKey: (note: () => boolean) => keys.connect("key-pressed", note),
  onPainted: (note: () => void) => window.getFrameClock()!.connect("after-paint", note),
  placeCaret(offset: number) {
    if (!view.current) return entry.current!.setPosition(offset);
    const buffer = view.current.getBuffer();
    buffer.placeCursor(buffer.getIterAtOffset(offset));
    view.current.scrollMarkOnscreen(buffer.getInsert());
  },
  summary: () => label.current!.getText(),
  texts: () => [rendered, (view.current?.getBuffer() ?? entry.current!).text],
});
quit();
