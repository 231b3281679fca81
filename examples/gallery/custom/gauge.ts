import { elementFor } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gdk from "@mullion/ui/gdk";
import * as GObject from "@mullion/ui/gobject";
import * as Graphene from "@mullion/ui/graphene";
import * as Gsk from "@mullion/ui/gsk";
import * as Gtk from "@mullion/ui/gtk";

const THICKNESS = 14;
/** The arc leaves a quarter open at the bottom. */
const START = 0.75 * Math.PI;
const SWEEP = 1.5 * Math.PI;

function arc(radius: number, fraction: number): Gsk.Path {
  const pointAt = (angle: number) => [radius * Math.cos(angle), radius * Math.sin(angle)] as const;
  const sweep = SWEEP * fraction;
  const builder = Gsk.PathBuilder.new();
  builder.moveTo(...pointAt(START));
  builder.svgArcTo(radius, radius, 0, sweep > Math.PI, true, ...pointAt(START + sweep));
  return builder.toPath();
}

class GaugeWidget extends Gtk.Widget<{ value: number }> {
  constructor(properties?: Gtk.WidgetProps) {
    super({ accessibleRole: Gtk.AccessibleRole.METER, ...properties });
    this.connect("notify::value", () => this.queueDraw());
  }

  override vfuncMeasure(): [number, number, number, number] {
    return [128, 160, -1, -1];
  }

  override vfuncSnapshot(snapshot: Gtk.Snapshot): void {
    const [width, height] = [this.getWidth(), this.getHeight()];
    const radius = (Math.min(width, height) - THICKNESS) / 2;
    const colour = this.getColor();
    const faint = new Gdk.RGBA({
      red: colour.red,
      green: colour.green,
      blue: colour.blue,
      alpha: 0.12,
    });
    const accent = Adw.StyleManager.getDefault().getAccentColorRgba();
    const stroke = Gsk.Stroke.new(THICKNESS);
    stroke.setLineCap(Gsk.LineCap.ROUND);

    snapshot.translate(new Graphene.Point({ x: width / 2, y: height / 2 }));
    snapshot.appendStroke(arc(radius, 1), stroke, faint);
    if (this.value > 0) snapshot.appendStroke(arc(radius, this.value / 100), stroke, accent);

    const layout = this.createPangoLayout(`${Math.round(this.value)}%`);
    const [textWidth, textHeight] = layout.getPixelSize();
    snapshot.translate(new Graphene.Point({ x: -textWidth / 2, y: -textHeight / 2 }));
    snapshot.appendLayout(layout, colour);
  }
}

GObject.registerClass(GaugeWidget, {
  cssName: "gauge",
  properties: { value: { type: "double", min: 0, max: 100 } },
});

/** Shows a percentage on an arc. */
export const Gauge = elementFor(GaugeWidget);
