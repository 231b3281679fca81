import { elementFor, GtkLabel, x } from "@mullion/ui";
import type * as Gdk from "@mullion/ui/gdk";
import type * as Gio from "@mullion/ui/gio";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { createRef } from "react";

class Gauge extends Gtk.Widget {
  declare value: number;
  override vfuncMeasure(
    orientation: Gtk.Orientation,
    forSize: number,
  ): [number, number, number, number] {
    return [48, orientation + forSize, -1, -1];
  }
  override vfuncSnapshot(snapshot: Gtk.Snapshot): void {
    super.vfuncSnapshot(snapshot);
    this.connect("notify::value", (self, spec) => self.value + spec.getName());
  }
}
GObject.registerClass(Gauge, { properties: { value: "double" } });
const GaugeElement = elementFor(Gauge);

interface DialMembers extends GObject.Signals<{ "turned-over"(by: number): boolean }> {
  angle: number;
  format: ((angle: number) => string) | null;
}
class Dial extends Gtk.Box<DialMembers> {
  constructor(properties?: Gtk.BoxProps & { angle?: number }) {
    super({ spacing: 2, ...properties });
    this.connect("turned-over", (self, by) => by > self.angle);
    this.connect("map", () => this.angle++);
    // @ts-expect-error A mistake.
    this.connect("turned", () => {});
  }
}
const DialElement = elementFor(GObject.registerClass(Dial));

class Model extends GObject.Object<Gio.ListModel> {
  override vfuncGetNItems() {
    return 0;
  }
  override vfuncGetItem(_at: number) {
    this.itemsChanged(0, 0, 0);
    return null;
  }
}
class Logo extends GObject.Object<Gdk.Paintable & { size: number }> {
  override vfuncSnapshot(snapshot: Gtk.Snapshot, width: number) {
    snapshot.scale(width, 1);
  }
}
class Sub extends Dial {}
const SubElement = elementFor(Sub);
Gtk.NoSelection.new(new Model());
Gtk.Picture.newForPaintable(new Logo({ size: 3 }));
// @ts-expect-error A mistake.
new Logo({ size: "3" });
// @ts-expect-error A mistake.
new Gtk.Widget();
// @ts-expect-error A mistake.
new Gtk.Label({ lable: "a" });
// @ts-expect-error A mistake.
export const wrong: Gtk.Button = new Gtk.Label();
new Gtk.Button().connect<"clicked">("clicked", (self) => self.label);

const button = new Gtk.Button();
button.connect.bind(button)("map", () => {});

export const ok = (
  <GaugeElement
    ref={createRef<Gauge>()}
    value={1}
    halign="start"
    margin={2}
    onValueChanged={(value, self) => value + self.value}
    onMap={(self) => self.value}
  >
    <DialElement
      angle={1}
      format={(angle) => angle.toFixed()}
      orientation="vertical"
      onTurnedOver={(by, self) => by > self.angle}
    />
    <SubElement angle={2} spacing={1} />
    <x.Widget
      onMeasure={(o, size) => [o, size]}
      onAllocate={(w, h, b, self) => self.children[0].allocate(w, h, b, null)}
      onSnapshot={(s) => s.save()}
      halign="end"
      requestMode="constant-size"
      style={{ color: "red" }}
      accessibleLabel="a"
    >
      <GtkLabel />
    </x.Widget>
    {/* @ts-expect-error A mistake. */}
    <GaugeElement value="1" />
    {/* @ts-expect-error A mistake. */}
    <GaugeElement valeu={1} />
    {/* @ts-expect-error A mistake. */}
    <GaugeElement queueDraw={() => {}} />
    {/* @ts-expect-error A mistake. */}
    <GaugeElement ref={createRef<Dial>()} />
    {/* @ts-expect-error A mistake. */}
    <DialElement onTurnedOver={(by: string) => by} />
  </GaugeElement>
);
