import {
  AdwPreferencesGroup,
  AdwPreferencesPage,
  GtkButton,
  GtkDrawingArea,
  GtkGestureDrag,
  useProperty,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as cairo from "@mullion/ui/cairo";
import type * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import * as PangoCairo from "@mullion/ui/pangocairo";
import { useState } from "react";
import { Card } from "../card.tsx";

type Stroke = [x: number, y: number][];

const RAINFALL = { Mon: 4, Tue: 11, Wed: 7, Thu: 2, Fri: 14, Sat: 9, Sun: 5 };
const LABEL_HEIGHT = 24;

function useAccent(): Gdk.RGBA {
  return Adw.accentColorToRgba(useProperty(Adw.StyleManager.getDefault(), "accentColor"));
}

function paintWith(cr: cairo.Context, { red, green, blue, alpha }: Gdk.RGBA): void {
  cr.setSourceRgba(red, green, blue, alpha);
}

function Chart() {
  const accent = useAccent(), days = Object.entries(RAINFALL);

  function draw(cr: cairo.Context, width: number, height: number, area: Gtk.DrawingArea) {
    const slot = width / days.length, floor = height - LABEL_HEIGHT;
    const scale = (floor - LABEL_HEIGHT) / Math.max(...Object.values(RAINFALL));
    const write = (text: string, middle: number, top: number) => {
      const layout = area.createPangoLayout(text), [textWidth, textHeight] = layout.getPixelSize();
      cr.moveTo(middle - textWidth / 2, top + (LABEL_HEIGHT - textHeight) / 2);
      PangoCairo.showLayout(cr, layout);
    };
    days.forEach(([day, amount], index) => {
      const middle = slot * (index + 0.5), top = Math.round(floor - amount * scale);
      paintWith(cr, accent);
      cr.rectangle(Math.round(middle - slot * 0.3), top, Math.round(slot * 0.6), floor - top);
      cr.fill();
      paintWith(cr, area.getColor());
      write(`${amount}`, middle, top - LABEL_HEIGHT);
      write(day, middle, floor);
    });
  }

  return (
    <AdwPreferencesGroup title="Chart" description="Rainfall in millimetres">
      <Card>
        <GtkDrawingArea
          accessibleRole={Gtk.AccessibleRole.IMG}
          accessibleLabel="Rainfall"
          accessibleDescription={days.map((day) => day.join(" ")).join(", ")}
          contentHeight={180}
          onDraw={draw}
        />
      </Card>
    </AdwPreferencesGroup>
  );
}

function Sketchpad() {
  const accent = useAccent(), [strokes, setStrokes] = useState<Stroke[]>([]);

  const extend = (dx: number, dy: number) =>
    setStrokes((all) =>
      all.map((stroke, at) =>
        at < all.length - 1 ? stroke : [...stroke, [stroke[0][0] + dx, stroke[0][1] + dy]]
      )
    );

  function draw(cr: cairo.Context) {
    paintWith(cr, accent);
    cr.setLineWidth(4);
    cr.setLineCap(cairo.LineCap.ROUND);
    cr.setLineJoin(cairo.LineJoin.ROUND);
    for (const stroke of strokes) {
      cr.moveTo(...stroke[0]);
      for (const point of stroke) cr.lineTo(...point);
    }
    cr.stroke();
  }

  return (
    <AdwPreferencesGroup title="Sketchpad" description="Drag to draw">
      <x.Slot for={AdwPreferencesGroup} id="headerSuffix">
        <GtkButton
          label="Clear"
          cssClasses={["flat"]}
          valign={Gtk.Align.CENTER}
          sensitive={strokes.length > 0}
          onClicked={() => setStrokes([])}
        />
      </x.Slot>
      <Card padding={0}>
        <GtkDrawingArea
          accessibleRole={Gtk.AccessibleRole.IMG}
          accessibleLabel="Sketch"
          contentHeight={220}
          onDraw={draw}
        >
          <GtkGestureDrag
            onDragBegin={(x, y, gesture) => {
              // Or on a touchscreen the page would scroll instead.
              gesture.setState(Gtk.EventSequenceState.CLAIMED);
              setStrokes((all) => [...all, [[x, y]]]);
            }}
            onDragUpdate={extend}
          />
        </GtkDrawingArea>
      </Card>
    </AdwPreferencesGroup>
  );
}

export function DrawingPage() {
  return (
    <AdwPreferencesPage>
      <Chart />
      <Sketchpad />
    </AdwPreferencesPage>
  );
}
