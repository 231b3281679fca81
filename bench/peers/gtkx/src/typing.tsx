// The entry is controlled. The text view has no `text` prop, so its state only follows the buffer.
import * as GLib from "@gtkx/gi/glib";
import * as Gtk from "@gtkx/gi/gtk";
import { GtkBox, GtkEntry, GtkLabel, GtkScrolledWindow, GtkTextView } from "@gtkx/jsx/gtk";
import { createRef, useLayoutEffect, useState } from "react";
import { now, pause, report, show } from "./common.js";
import { halfOf, summaryOf, timeTyping } from "./feel/typing.js";

export async function typing(kind: string) {
  const half = halfOf(kind);
  const entry = createRef<Gtk.Entry>();
  const view = createRef<Gtk.TextView>();
  const label = createRef<Gtk.Label>();
  const read = () => {
    const buffer = view.current?.getBuffer();
    return buffer ? buffer.getText(...buffer.getBounds(), true) : entry.current!.getText();
  };
  let rendered = "";

  function Editor() {
    const [text, setText] = useState(half + half);
    useLayoutEffect(() => void (rendered = text), [text]);
    useLayoutEffect(() => {
      view.current?.getBuffer().setText(half + half, -1);
      view.current?.getBuffer().on("changed", () => setText(read()));
    }, []);
    return (
      <GtkBox orientation={Gtk.Orientation.VERTICAL}>
        {kind === "entry"
          ? <GtkEntry ref={entry} text={text} onChanged={() => setText(read())} />
          : (
            <GtkScrolledWindow vexpand>
              <GtkTextView ref={view} />
            </GtkScrolledWindow>
          )}
        <GtkLabel ref={label} label={summaryOf(text)} />
      </GtkBox>
    );
  }

  await show(<Editor />);
  const summary = label.current!;
  Object.assign(Gtk.Settings.getDefault()!, { gtkCursorBlink: false, gtkEnableAnimations: false });
  const keys = new Gtk.EventControllerKey({ propagationPhase: Gtk.PropagationPhase.CAPTURE });
  (summary.getRoot() as Gtk.Window).addController(keys);
  await timeTyping(kind, {
    now,
    pause,
    report,
    onIdle: (note: () => boolean) => GLib.idleAdd(GLib.PRIORITY_LOW, note),
    onKey: (note: () => boolean) => keys.on("key-pressed", note),
    onPainted: (note: () => void) => summary.getFrameClock()!.on("after-paint", note),
    placeCaret(offset: number) {
      if (!view.current) return entry.current!.setPosition(offset);
      const buffer = view.current.getBuffer();
      buffer.placeCursor(buffer.getIterAtOffset(offset));
      view.current.scrollMarkOnscreen(buffer.getInsert());
    },
    summary: () => summary.getText(),
    texts: () => [rendered, read()],
  });
}
