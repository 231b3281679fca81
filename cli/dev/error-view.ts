/** Shows an error over the app's window, or in a window of its own when the app has none. */

import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as Graphene from "../../ffi/generated/graphene.js";
import * as Gsk from "../../ffi/generated/gsk.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { holdMainLoop } from "../../ffi/loop/main-loop.ts";

const NAME = "mullion-error";
const STYLE = `#${NAME} { background: #3d1418; color: #ffe3e0; padding: 12px; }`;
/** What stays uncovered, so that the window can be moved and closed. */
const TITLE_BAR_HEIGHT = 48;

let isStyled = false;

function makePanel(text: string, onDismiss?: () => void): Gtk.Widget {
  if (!isStyled) {
    const provider = new Gtk.CssProvider();
    provider.loadFromData(STYLE);
    const priority = Gtk.STYLE_PROVIDER_PRIORITY_USER;
    Gtk.StyleContext.addProviderForDisplay(Gdk.Display.getDefault()!, provider, priority);
    isStyled = true;
  }
  const label = new Gtk.Label({
    label: text.replaceAll("\0", "\\0"),
    cssClasses: ["monospace"],
    selectable: true,
    canFocus: false,
    xalign: 0,
    yalign: 0,
  });
  const panel = new Gtk.Box({ name: NAME, spacing: 6 });
  panel.append(
    new Gtk.ScrolledWindow({ child: label, hexpand: true, propagateNaturalHeight: true }),
  );
  if (onDismiss) {
    const button = new Gtk.Button({
      iconName: "window-close-symbolic",
      tooltipText: "Dismiss",
      cssClasses: ["flat", "circular"],
      valign: Gtk.Align.START,
    });
    button.connect("clicked", onDismiss);
    panel.append(button);
  }
  return panel;
}

/** The window's content is React's, so the panel is one more child that is laid out from here. */
function cover(window: Gtk.Window, panel: Gtk.Widget, onGone: () => void): () => void {
  const clock = window.getFrameClock()!;
  const layOut = () => {
    if (window.getLastChild() !== panel) panel.insertBefore(window, null);
    const width = Math.max(window.getWidth(), panel.measure(Gtk.Orientation.HORIZONTAL, -1)[0]);
    const [least, natural] = panel.measure(Gtk.Orientation.VERTICAL, width);
    const height = Math.max(least, Math.min(natural, window.getHeight() - TITLE_BAR_HEIGHT));
    const corner = new Graphene.Point().init(0, window.getHeight() - height);
    panel.allocate(width, height, -1, new Gsk.Transform().translate(corner));
  };
  panel.setParent(window);
  const layout = clock.connect("layout", layOut, true), unmap = window.connect("unmap", onGone);
  return () => {
    clock.disconnect(layout);
    window.disconnect(unmap);
    panel.unparent();
  };
}

/** The one error that is on screen. */
export class ErrorView {
  readonly #onClose: () => void;
  #uncover: (() => void) | undefined;
  #own: { window: Gtk.Window; release(): void } | undefined;

  /** `onClose` is called when the user closes the error's own window. */
  constructor(onClose: () => void) {
    this.#onClose = onClose;
  }

  show(text: string): void {
    const application = Gio.Application.getDefault() as Gtk.Application | null;
    const window = application?.getWindows()
      .find((each) => each !== this.#own?.window && each.getMapped());
    if (window) {
      this.hide();
      this.#uncover = cover(window, makePanel(text, () => this.hide()), () => this.#dropCover());
      return;
    }
    this.#dropCover();
    const own = (this.#own ??= this.#open()).window;
    own.setChild(makePanel(text));
    // As one of its windows, it keeps the application running.
    own.setApplication(application);
    own.setVisible(true);
  }

  #open(): { window: Gtk.Window; release(): void } {
    const window = new Gtk.Window({ title: "Error", defaultWidth: 720, defaultHeight: 400 });
    window.connect("close-request", () => (this.#onClose(), true));
    return { window, release: holdMainLoop() };
  }

  #dropCover(): void {
    this.#uncover?.();
    this.#uncover = undefined;
  }

  hide(): void {
    this.#dropCover();
    this.#own?.window.destroy();
    this.#own?.release();
    this.#own = undefined;
  }
}
