/** Scrolls a table whose rows have an icon, two labels, a check button and a level bar. */

import {
  GtkBox,
  GtkCheckButton,
  GtkColumnView,
  GtkImage,
  GtkLabel,
  GtkLevelBar,
  GtkScrolledWindow,
  quit,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { createRef } from "react";
import { makeFiles, timeScrolling } from "../feel/scrolling.js";
import { pause, report, show } from "./measure.tsx";

const files = makeFiles();
type File = typeof files[number] | null;

const renderName = (file: File) => (
  <GtkBox spacing={6}>
    <GtkImage iconName={file?.icon} />
    <GtkLabel label={file?.name} />
  </GtkBox>
);
const renderSize = (file: File) => <GtkLabel label={file?.size} />;
const renderShared = (file: File) => <GtkCheckButton active={file?.isShared} />;
const renderProgress = (file: File) => <GtkLevelBar value={file?.progress} />;

function cellsIn(widget: Gtk.Widget): unknown[] {
  if (!widget.getMapped()) return [];
  if (widget instanceof Gtk.Image) return [widget.getIconName()];
  if (widget instanceof Gtk.Label) return [widget.getText()];
  if (widget instanceof Gtk.CheckButton) return [widget.getActive()];
  if (widget instanceof Gtk.LevelBar) return [widget.getValue()];
  const found = [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    found.push(...cellsIn(child));
  }
  return found;
}

const ref = createRef<Gtk.ScrolledWindow>();
await show(
  <GtkScrolledWindow ref={ref}>
    <GtkColumnView items={files}>
      <x.ColumnViewColumn title="Name" renderCell={renderName} fixedWidth={300} />
      <x.ColumnViewColumn title="Size" renderCell={renderSize} fixedWidth={100} />
      <x.ColumnViewColumn title="Shared" renderCell={renderShared} fixedWidth={100} />
      <x.ColumnViewColumn title="Progress" renderCell={renderProgress} expand />
    </GtkColumnView>
  </GtkScrolledWindow>,
);
const scroller = ref.current!;
const adjustment = scroller.getVadjustment();
await timeScrolling(files, {
  now: () => performance.now(),
  pause,
  report,
  onTick: (tick: () => boolean) => scroller.addTickCallback(tick),
  onPainted: (note: () => void) => scroller.getFrameClock()!.connect("after-paint", note),
  scrollTo: (offset: number) => adjustment.setValue(offset),
  height: () => adjustment.getUpper(),
  cells: () => cellsIn(scroller),
});
quit();
