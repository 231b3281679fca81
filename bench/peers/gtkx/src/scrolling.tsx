// As in the list workload, the factories are written by hand and React renders no cell.
import * as Gtk from "@gtkx/gi/gtk";
import { GtkScrolledWindow } from "@gtkx/jsx/gtk";
import { createRef } from "react";
import { frame, now, pause, report, show } from "./common.js";
import { makeFiles, timeScrolling } from "./feel/scrolling.js";

const files = makeFiles();

function column<Child extends Gtk.Widget>(
  props: object,
  make: () => Child,
  fill: (child: Child, file: typeof files[number]) => void,
) {
  const factory = new Gtk.SignalListItemFactory();
  factory.on("setup", (cell) => {
    if (cell instanceof Gtk.ListItem) cell.setChild(make());
  });
  factory.on("bind", (cell) => {
    if (cell instanceof Gtk.ListItem) fill(cell.getChild() as Child, files[cell.getPosition()]);
  });
  return new Gtk.ColumnViewColumn({ ...props, factory });
}

function makeName() {
  const box = new Gtk.Box({ spacing: 6 });
  box.append(new Gtk.Image());
  box.append(new Gtk.Label());
  return box;
}

function cellsIn(widget: Gtk.Widget | null): unknown[] {
  if (!widget) return [];
  const rest = cellsIn(widget.getNextSibling());
  if (!widget.getMapped()) return rest;
  if (widget instanceof Gtk.Image) return [widget.getIconName(), ...rest];
  if (widget instanceof Gtk.Label) return [widget.getText(), ...rest];
  if (widget instanceof Gtk.CheckButton) return [widget.getActive(), ...rest];
  if (widget instanceof Gtk.LevelBar) return [widget.getValue(), ...rest];
  return [...cellsIn(widget.getFirstChild()), ...rest];
}

export async function scrolling() {
  const ref = createRef<Gtk.ScrolledWindow>();
  await show(<GtkScrolledWindow ref={ref} />);
  const model = Gtk.NoSelection.new(Gtk.StringList.new(files.map(({ name }) => name)));
  const table = new Gtk.ColumnView({ model });
  [
    column({ title: "Name", fixedWidth: 300 }, makeName, (box, file) => {
      (box.getFirstChild() as Gtk.Image).setFromIconName(file.icon);
      (box.getLastChild() as Gtk.Label).setLabel(file.name);
    }),
    column(
      { title: "Size", fixedWidth: 100 },
      () => new Gtk.Label(),
      (label, file) => label.setLabel(file.size),
    ),
    column(
      { title: "Shared", fixedWidth: 100 },
      () => new Gtk.CheckButton(),
      (check, file) => check.setActive(file.isShared),
    ),
    column(
      { title: "Progress", expand: true },
      () => new Gtk.LevelBar(),
      (bar, file) => bar.setValue(file.progress),
    ),
  ].forEach((each) => table.appendColumn(each));
  const scroller = ref.current!;
  scroller.setChild(table);
  await frame();
  const adjustment = scroller.getVadjustment();
  await timeScrolling(files, {
    now,
    pause,
    report,
    onTick: (tick: () => boolean) => scroller.addTickCallback(tick),
    onPainted: (note: () => void) => scroller.getFrameClock()!.on("after-paint", note),
    scrollTo: (offset: number) => adjustment.setValue(offset),
    height: () => adjustment.getUpper(),
    cells: () => cellsIn(table),
  });
}
