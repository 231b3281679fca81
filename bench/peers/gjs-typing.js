// Keeps the text in a variable at each change, and shows its length.
import GLib from "gi://GLib";
import Gtk from "gi://Gtk?version=4.0";
import { halfOf, summaryOf, timeTyping } from "../feel/typing.js";

export async function typing(kind, { show, ...tools }) {
  const half = halfOf(kind);
  let text = half + half;
  const label = new Gtk.Label({ label: summaryOf(text) });
  const view = kind === "entry" ? null : new Gtk.TextView();
  const source = view?.get_buffer() ?? new Gtk.Entry();
  source.text = text;
  const read = () => view ? source.get_text(...source.get_bounds(), true) : source.get_text();
  source.connect("changed", () => {
    text = read();
    label.set_label(summaryOf(text));
  });
  const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
  box.append(view ? new Gtk.ScrolledWindow({ child: view, vexpand: true }) : source);
  box.append(label);
  await show(box);
  Object.assign(box.get_settings(), { gtk_cursor_blink: false, gtk_enable_animations: false });
  const keys = new Gtk.EventControllerKey({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
  box.get_root().add_controller(keys);
  await timeTyping(kind, {
    ...tools,
    onIdle: (note) => GLib.idle_add(GLib.PRIORITY_LOW, note),
    onKey: (note) => keys.connect("key-pressed", note),
    onPainted: (note) => box.get_frame_clock().connect("after-paint", note),
    placeCaret(offset) {
      if (!view) return source.set_position(offset);
      source.place_cursor(source.get_iter_at_offset(offset));
      view.scroll_mark_onscreen(source.get_insert());
    },
    summary: () => label.get_text(),
    texts: () => [text, read()],
  });
}
