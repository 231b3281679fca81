/** What Mullion's workloads share. Each prints lines of the form "@ name value unit". */

import { GtkApplicationWindow, render } from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import type * as Gtk from "@mullion/ui/gtk";
import { type ReactNode, useLayoutEffect, useState } from "react";

let window: Gtk.Window;

export function report(name: string, value: number, unit: string): void {
  console.log(`@ ${name} ${value} ${unit}`);
}

/** Stops a workload whose result is wrong, so that it cannot report a time. */
export function check(isRight: boolean, what: string): void {
  if (!isRight) throw new Error(`Check failed: ${what}`);
}

/** Resident memory, in MiB. */
export const rss = (): number => Deno.memoryUsage().rss / 2 ** 20;

export const pause = (ms: number): Promise<void> => new Promise((wake) => setTimeout(wake, ms));

/** Resolves with the time at which the next frame was painted. */
export function frame(): Promise<number> {
  return new Promise((resolve) => {
    const clock = window.getFrameClock()!;
    const id = clock.connect("after-paint", () => {
      resolve(performance.now());
      clock.disconnect(id);
    });
    clock.requestPhase(Gdk.FrameClockPhase.AFTER_PAINT);
  });
}

/** Shows `content` in an 800 × 600 window, and resolves with the time of the first frame. */
export function show(content: ReactNode): Promise<number> {
  const keep = (shown: Gtk.Window | null) => void (window = shown ?? window);
  render(
    <GtkApplicationWindow ref={keep} defaultWidth={800} defaultHeight={600}>
      {content}
    </GtkApplicationWindow>,
    "org.example.Bench",
  );
  return frame();
}

/** A component with one state. `set` resolves with the time at which that reached the widgets. */
export function stateful<State>(initial: State, view: (state: State) => ReactNode) {
  let setState: (state: State) => void, onCommit: ((time: number) => void) | undefined;
  function View() {
    const [state, set] = useState(initial);
    useLayoutEffect(() => {
      setState = set;
      onCommit?.(performance.now());
    }, [state]);
    return view(state);
  }
  const set = (state: State) =>
    new Promise<number>((resolve) => {
      onCommit = resolve;
      setState(state);
    });
  return { View, set };
}
