import { GtkWindow } from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import type * as Gtk from "@mullion/ui/gtk";
import { Component, createRef, type ReactNode } from "react";
import { withApplication } from "../../components/application/context.ts";
import { registerApplication } from "../../components/application/create.ts";
import { flushEffects, Root } from "../../reconciler/react/root.ts";
import { afterTest, until } from "./test.ts";

/** Renders `element` as a whole app, until the test ends. An error that no boundary takes throws. */
export function mountApp(element: ReactNode) {
  const app = registerApplication("org.example.Tests", Gio.ApplicationFlags.NON_UNIQUE);
  const root = new Root(app);
  const update = (next: ReactNode) => {
    const errors = root.render(withApplication(app, next));
    flushEffects();
    if (errors.length > 0) throw errors[0];
  };
  afterTest(() => root.unmount());
  update(element);
  return { app, update, unmount: () => root.unmount() };
}

/** Renders `element` in a window. `widget()` is the window's child. */
export function mount(element: ReactNode, windowProps = {}) {
  const ref = createRef<Gtk.Window>();
  const inWindow = (content: ReactNode) => (
    <GtkWindow ref={ref} defaultWidth={400} defaultHeight={300} {...windowProps}>
      {content}
    </GtkWindow>
  );
  const { app, update, unmount } = mountApp(inWindow(element)), window = ref.current!;
  return {
    app,
    window,
    unmount,
    widget: <T extends Gtk.Widget>() => window.getChild() as T,
    update: (next: ReactNode) => update(inWindow(next)),
  };
}

/** Resolves once the widget's window has painted another frame. */
export async function nextFrame(widget: Gtk.Widget): Promise<void> {
  const clock = await until(() => widget.getMapped() ? widget.getFrameClock() : null);
  let isPainted = false;
  const id = clock.connect("after-paint", () => isPainted = true);
  widget.queueDraw();
  await until(() => isPainted);
  clock.disconnect(id);
}

/** Shows "failed" in place of children that fail, and adds the error to `errors`. */
export class Boundary extends Component<{ errors: Error[]; children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: Error) {
    this.props.errors.push(error);
  }

  override render() {
    return this.state.hasFailed ? "failed" : this.props.children;
  }
}
