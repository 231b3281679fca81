// Makes each cell's widgets once, and sets their values as GTK binds them.
import Gtk from "gi://Gtk?version=4.0";
import { makeFiles, timeScrolling } from "../feel/scrolling.js";

const files = makeFiles();

function column(props, make, fill) {
  const factory = new Gtk.SignalListItemFactory();
  factory.connect("setup", (_, cell) => cell.set_child(make()));
  factory.connect("bind", (_, cell) => fill(cell.get_child(), files[cell.get_position()]));
  return new Gtk.ColumnViewColumn({ ...props, factory });
}

function makeName() {
  const box = new Gtk.Box({ spacing: 6 });
  box.append(new Gtk.Image());
  box.append(new Gtk.Label());
  return box;
}

function fillName(box, file) {
  box.get_first_child().set_from_icon_name(file.icon);
  box.get_last_child().set_label(file.name);
}

function cellsIn(widget) {
  if (!widget.get_mapped()) return [];
  if (widget instanceof Gtk.Image) return [widget.get_icon_name()];
  if (widget instanceof Gtk.Label) return [widget.get_text()];
  if (widget instanceof Gtk.CheckButton) return [widget.get_active()];
  if (widget instanceof Gtk.LevelBar) return [widget.get_value()];
  return [...widget].flatMap(cellsIn);
}

export async function scrolling({ show, ...tools }) {
  const model = Gtk.NoSelection.new(Gtk.StringList.new(files.map(({ name }) => name)));
  const table = new Gtk.ColumnView({ model });
  [
    column({ title: "Name", fixed_width: 300 }, makeName, fillName),
    column(
      { title: "Size", fixed_width: 100 },
      () => new Gtk.Label(),
      (label, file) => label.set_label(file.size),
    ),
    column(
      { title: "Shared", fixed_width: 100 },
      () => new Gtk.CheckButton(),
      (check, file) => check.set_active(file.isShared),
    ),
    column(
      { title: "Progress", expand: true },
      () => new Gtk.LevelBar(),
      (bar, file) => bar.set_value(file.progress),
    ),
  ].forEach((each) => table.append_column(each));
  const scroller = new Gtk.ScrolledWindow({ child: table });
  await show(scroller);
  const adjustment = scroller.get_vadjustment();
  await timeScrolling(files, {
    ...tools,
    onTick: (tick) => scroller.add_tick_callback(tick),
    onPainted: (note) => scroller.get_frame_clock().connect("after-paint", note),
    scrollTo: (offset) => adjustment.set_value(offset),
    height: () => adjustment.get_upper(),
    cells: () => cellsIn(scroller),
  });
}
