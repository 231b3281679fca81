import * as Gdk from "@gtkx/gi/gdk";
import type * as Gtk from "@gtkx/gi/gtk";
import { GtkApplication, GtkApplicationWindow } from "@gtkx/jsx/gtk";
import { createRoot, useParentWindow } from "@gtkx/react";
import { readFileSync, writeSync } from "node:fs";
import process from "node:process";
import { type ReactNode, useLayoutEffect } from "react";

export const now = () => Number(process.hrtime.bigint()) / 1e6;
export const report = (name: string, value: number, unit: string) =>
  writeSync(1, `@ ${name} ${value} ${unit}\n`);
export const rss = () =>
  Number(/VmRSS:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1]) / 1024;
export const pause = (ms: number) => new Promise((r) => setTimeout(r, ms));

let win: Gtk.Window;

/** Resolves with the time at which the next frame was painted. */
export const frame = () =>
  new Promise<number>((resolve) => {
    const listen = () => {
      const clock = win.getFrameClock()!;
      const done = () => {
        resolve(now());
        clock.off("after-paint", done);
      };
      clock.on("after-paint", done);
      clock.requestPhase(Gdk.FrameClockPhase.AFTER_PAINT);
    };
    if (win.getRealized()) listen();
    else win.on("realize", listen);
  });

// Hooks the frame clock before GTKX presents the window, so that the first frame is not missed.
function Probe({ onWindow }: { onWindow: (w: Gtk.Window) => void }) {
  const w = useParentWindow();
  useLayoutEffect(() => {
    if (w) onWindow(w);
  }, [w, onWindow]);
  return null;
}

/** Shows `child` in a window; resolves with the time of the first frame. */
export const show = (child: ReactNode) =>
  new Promise<number>((resolve) => {
    createRoot().render(
      <GtkApplication>
        <GtkApplicationWindow defaultWidth={800} defaultHeight={600}>
          {child}
          <Probe
            onWindow={(w) => {
              win = w;
              resolve(frame());
            }}
          />
        </GtkApplicationWindow>
      </GtkApplication>,
    );
  });
