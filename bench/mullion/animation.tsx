/**
 * 200 widgets animate at once, alone and then among 2,000 still ones. The same motion is then made
 * by reloading a display-wide CSS provider in each frame, for comparison.
 *
 * "script" is a frame up to the moment GTK paints: all of the JavaScript, with the C that it calls
 * and any restyling and layout that it causes. "frame" includes the painting.
 */

import { GtkBox, GtkGrid, GtkLabel, quit, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import { createRef } from "react";
import { beforePaint } from "../../ffi/gtk/before-paint.ts";
import { median } from "../median.ts";
import { check, frame, pause, report, show, stateful } from "./measure.tsx";

const MOVING = 200, STILL = 2000, COLUMNS = 50;
const TARGET = { opacity: 0.3, translateX: 6, scale: 1.4, rotate: 40 };
const TRANSITION = { duration: 1000, easing: Adw.Easing.LINEAR, repeat: -1, alternate: true };

const grid = createRef<Gtk.Grid>();

function cell(index: number, isAnimated: boolean) {
  const label = <GtkLabel label="o" cssClasses={[index < MOVING && `moving-${index}`]} />;
  return (
    <x.GridChild key={index} column={index % COLUMNS} row={Math.floor(index / COLUMNS)}>
      {index < MOVING && isAnimated
        ? (
          <x.Animation animate={TARGET} transition={TRANSITION} animateOnMount>
            {label}
          </x.Animation>
        )
        : label}
    </x.GridChild>
  );
}

const { View, set } = stateful(
  { count: 0, isAnimated: false },
  ({ count, isAnimated }) => (
    <GtkGrid ref={grid}>{Array.from({ length: count }, (_, at) => cell(at, isAnimated))}</GtkGrid>
  ),
);

/** Reports the median frame of so many, after as many again to warm up. */
async function measure(name: string, frames: number): Promise<number> {
  for (let warmUp = 0; warmUp < frames; warmUp++) await frame();
  const clock = grid.current!.getFrameClock()!, first = grid.current!.getFirstChild()!;
  const scripts: number[] = [], wholes: number[] = [], widths = new Set<number>();
  let start = 0;
  const id = clock.connect("before-paint", () => void (start = performance.now()));
  const stop = beforePaint(() => scripts.push(performance.now() - start));
  while (wholes.length < frames) {
    wholes.push(await frame() - start);
    widths.add(first.computeBounds(grid.current!)[1].getWidth());
  }
  stop();
  clock.disconnect(id);
  check(widths.size > frames / 2, `${name}: the widgets move`);
  report(`${name}_script`, median(scripts), "ms");
  report(`${name}_frame`, median(wholes), "ms");
  return median(scripts);
}

function animateWithCss(): () => void {
  const provider = new Gtk.CssProvider(), display = Gdk.Display.getDefault()!;
  Gtk.StyleContext.addProviderForDisplay(display, provider, Gtk.STYLE_PROVIDER_PRIORITY_USER);
  const id = grid.current!.addTickCallback(() => {
    const t = performance.now() % 1000 / 1000;
    const style = `opacity: ${1 - 0.7 * t}; ` +
      `transform: translateX(${6 * t}px) scale(${1 + 0.4 * t}) rotate(${40 * t}deg);`;
    const rules = Array.from({ length: MOVING }, (_, at) => `.moving-${at} { ${style} }`);
    provider.loadFromData(rules.join("\n"));
    return true;
  });
  return () => {
    grid.current!.removeTickCallback(id);
    Gtk.StyleContext.removeProviderForDisplay(display, provider);
  };
}

await show(
  <GtkBox>
    <View />
  </GtkBox>,
);
for (const [name, isAnimated, frames] of [["animation", true, 60], ["css", false, 15]] as const) {
  const times = [];
  for (const [suffix, count] of [["alone", MOVING], ["among_still", MOVING + STILL]] as const) {
    await set({ count, isAnimated });
    await pause(200);
    const stop = isAnimated ? undefined : animateWithCss();
    times.push(await measure(`${name}_${suffix}`, frames));
    stop?.();
  }
  report(`${name}_still_ratio`, times[1] / times[0], "x");
}
quit();
