import { type AnimationProps, GtkBox, GtkFixed, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { createRef, type ReactNode } from "react";
import { mount } from "../../support/mount.tsx";
import { afterTest, until } from "../../support/test.ts";

/** Longer than any test, so that what is under way stays under way on the slowest machine. */
export const LONG = 100_000;
export const linear = (duration: number) => ({ duration, easing: Adw.Easing.LINEAR });

/** x, y, width and height as they are on screen, to two decimals. */
export function boundsOf(widget: Gtk.Widget, within: Gtk.Widget = widget.getRoot()!): number[] {
  const { origin, size } = widget.computeBounds(within)[1];
  return [origin.x, origin.y, size.width, size.height].map((n) => Math.round(n * 100) / 100 + 0);
}

/** Calls `read` after each paint of a window, and collects the results. */
export function record<T>(window: Gtk.Window, read: () => T): T[] {
  const samples: T[] = [], clock = window.getFrameClock()!;
  const id = clock.connect("after-paint", () => {
    if (window.getWidth() > 0) samples.push(read());
  });
  afterTest(() => clock.disconnect(id));
  return samples;
}

export function setAnimations(areOn: boolean): void {
  const settings = Gtk.Settings.getDefault()!;
  settings.gtkEnableAnimations = areOn;
  afterTest(() => settings.gtkEnableAnimations = true);
}

/** Both callbacks, and what they have been told. */
export function callbacks() {
  const calls: string[] = [];
  const props = {
    onAnimationStart: () => calls.push("start"),
    onAnimationComplete: () => calls.push("complete"),
  };
  return { calls, props, completed: () => until(() => calls.at(-1) === "complete") };
}

/**
 * Animates a 40 × 20 box at the origin. Beside it another moves one pixel a millisecond from the
 * same frame on, so that each sample has its exact time however late its frame comes.
 */
export function scene(first: AnimationProps) {
  const box = createRef<Gtk.Box>(), hand = createRef<Gtk.Box>(), told = callbacks();
  const view = (props: AnimationProps): ReactNode => (
    <GtkFixed>
      <x.Animation animate={{ translateX: LONG }} transition={linear(LONG)} animateOnMount>
        <GtkBox ref={hand} widthRequest={1} heightRequest={1} />
      </x.Animation>
      <x.Animation {...told.props} {...props}>
        <GtkBox ref={box} widthRequest={40} heightRequest={20} />
      </x.Animation>
    </GtkFixed>
  );
  const { window, widget, update } = mount(view(first));
  const read = () => {
    const bounds = boundsOf(box.current!, widget()), [time] = boundsOf(hand.current!, widget());
    return { time: Math.round(time), bounds, x: bounds[0], opacity: box.current!.getOpacity() };
  };
  const samples = record(window, read);
  return {
    ...told,
    samples,
    window,
    box: box.current!,
    update: (props: AnimationProps) => update(view(props)),
    /** Waits for so many further frames, and gives them. */
    async frames(count: number) {
      const from = samples.length;
      await until(() => samples.length >= from + count);
      return samples.slice(from);
    },
  };
}
