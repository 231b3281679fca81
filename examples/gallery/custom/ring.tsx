import { type CustomWidget, x } from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import type { ReactNode } from "react";

/** The side of a square that holds any one of the children. */
function cellOf({ children }: CustomWidget): number {
  const sizes = children.map((child) => child.getPreferredSize()[1]);
  return Math.max(0, ...sizes.flatMap(({ width, height }) => [width, height]));
}

function measure(_orientation: unknown, _forSize: number, ring: CustomWidget): [number, number] {
  const cell = cellOf(ring);
  const diameter = cell * Math.max(1, ring.children.length / 2.5) + cell;
  return [diameter, diameter];
}

/** Lays its children out on a circle, turned by `turn` degrees. */
export function Ring({ turn, children }: { turn: number; children: ReactNode }) {
  function allocate(width: number, height: number, _baseline: number, ring: CustomWidget) {
    const cell = cellOf(ring);
    const radius = (Math.min(width, height) - cell) / 2;
    ring.children.forEach((child, index, all) => {
      const angle = 2 * Math.PI * (index / all.length + turn / 360);
      const x = (width - cell) / 2 + radius * Math.sin(angle);
      const y = (height - cell) / 2 - radius * Math.cos(angle);
      child.sizeAllocate(new Gdk.Rectangle({ x, y, width: cell, height: cell }), -1);
    });
  }

  return <x.Widget onMeasure={measure} onAllocate={allocate}>{children}</x.Widget>;
}
