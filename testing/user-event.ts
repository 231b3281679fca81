import type { Content } from "../components/input/content.ts";
import type * as Gtk from "../ffi/generated/gtk.js";
import { dragAndDrop, drop } from "./drop.ts";
import { clear, keyboard, type } from "./keyboard.ts";
import { click, drag, hover, type PointerOptions, scroll, unhover } from "./pointer.ts";
import type { Matcher } from "./query-types.ts";
import type { Point } from "./reach.ts";
import { select } from "./select.ts";

/**
 * What a user can do. Each action resolves once the screen shows its result. It rejects if the
 * widget is hidden, insensitive, covered or behind a modal dialog, and with a handler's error.
 */
export interface UserEvent {
  /** Scrolls a widget into view and clicks it. */
  click(widget: Gtk.Widget, options?: PointerOptions): Promise<void>;
  dblClick(widget: Gtk.Widget, options?: PointerOptions): Promise<void>;
  /** Clicks with the secondary button, as for a context menu. */
  rightClick(widget: Gtk.Widget, options?: Omit<PointerOptions, "button">): Promise<void>;
  hover(widget: Gtk.Widget, options?: PointerOptions): Promise<void>;
  unhover(widget: Gtk.Widget): Promise<void>;
  /** Presses a button, moves by some pixels and lets go: for sliders and drag gestures. */
  drag(widget: Gtk.Widget, by: Partial<Point>, options?: PointerOptions): Promise<void>;
  /** Turns the wheel over a widget, by notches. */
  scroll(widget: Gtk.Widget, by: Partial<Point>, options?: PointerOptions): Promise<void>;
  /** Presses keys in the front window, as in "hi{Enter}" or "{Control>}s{/Control}". */
  keyboard(keys: string): Promise<void>;
  /** Presses keys in an entry or a text view: at the end, or at the caret if it has the focus. */
  type(widget: Gtk.Widget, keys: string): Promise<void>;
  /** Selects all the text of an entry or a text view, and deletes it. */
  clear(widget: Gtk.Widget): Promise<void>;
  /** Moves the focus on, or with `shift` back. */
  tab(options?: { shift?: boolean }): Promise<void>;
  /** Clicks the items with these texts in a drop-down, a combo row, a list, a grid or a table. */
  select(widget: Gtk.Widget, items: Matcher | readonly Matcher[]): Promise<void>;
  /** Takes the content of one widget's `GtkDragSource` to another's `GtkDropTarget`. */
  dragAndDrop(from: Gtk.Widget, to: Gtk.Widget): Promise<void>;
  /** Drops content, such as an array of files, as another program would. */
  drop(to: Gtk.Widget, content: Content): Promise<void>;
}

/** Acts as a user, with pointer and key events that take the same way through GTK as real ones. */
export const userEvent: UserEvent = {
  click: (widget, options) => click("click", widget, options),
  dblClick: (widget, options) => click("dblClick", widget, options, 2),
  rightClick: (widget, options) => click("rightClick", widget, { ...options, button: 3 }),
  hover,
  unhover,
  drag,
  scroll,
  keyboard,
  type,
  clear,
  tab: ({ shift = false } = {}) => keyboard(shift ? "{Shift>}{Tab}" : "{Tab}"),
  select,
  dragAndDrop,
  drop,
};
