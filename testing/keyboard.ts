/** What a user does with a keyboard. */

import * as Gdk from "../ffi/generated/gdk.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { makeEvent } from "../ffi/gtk/input-events.ts";
import { maskOfKey, parseKeys, type Stroke } from "./keys.ts";
import { approach, refusal } from "./reach.ts";
import { startSession, throwFailures } from "./session.ts";
import { isInside, walk } from "./tree.ts";
import { keyOfCharacter } from "./us-keyboard.ts";
import { commit, settle } from "./wait.ts";
import { activateFront, deliver, originOf } from "./windows.ts";

const { KEY_PRESS, KEY_RELEASE } = Gdk.EventType;
const { SHIFT_MASK } = Gdk.ModifierType;
/** GDK's key codes are those of Linux plus this. */
const KEYCODE_OFFSET = 8;

/** A key's code, and what it gives without Shift and with it, if Shift changes it. */
function findKey(display: Gdk.Display, keyval: number): { keycode: number; levels: number[] } {
  const character = Gdk.keyvalToUnicode(keyval);
  // Printable ASCII is its own keyval. The keypad's digits are not.
  const key = character === keyval && keyOfCharacter(String.fromCodePoint(character));
  if (key) {
    const levels = [key.plain, key.shifted].map((each) => each.charCodeAt(0));
    return { keycode: key.code + KEYCODE_OFFSET, levels };
  }
  const tabs: number[] = [Gdk.KEY_Tab, Gdk.KEY_ISO_Left_Tab];
  const levels = tabs.includes(keyval) ? tabs : [keyval];
  // A character that the keyboard lacks arrives as from a layout that has it.
  if (character > 127) return { keycode: 0, levels };
  // The keys that are left, such as Enter and F5, are in the same place in every layout.
  return { keycode: display.mapKeyval(levels[0])[1]?.[0]?.keycode ?? 0, levels };
}

/** What a US keyboard, whichever the author has, makes of the key for `keyval`. */
function translate(display: Gdk.Display, keyval: number, held: number) {
  const { keycode, levels } = findKey(display, keyval);
  if (levels.length === 1) return { state: held, keycode, keyval, consumed: 0, level: 0 };
  const state = keyval === levels[1] ? held | SHIFT_MASK : held;
  const level = state & SHIFT_MASK ? 1 : 0;
  return { state, keycode, keyval: levels[level], consumed: SHIFT_MASK, level };
}

async function send(type: Gdk.EventType, keyval: number, held: Set<number>): Promise<void> {
  const window = activateFront();
  // The key before may have closed it.
  if (!window) return;
  const state = [...held].reduce((state, key) => state | maskOfKey(key), 0);
  const values = translate(window.getDisplay(), keyval, state);
  const isModifier = Number(maskOfKey(keyval) !== 0);
  // As on a display, keys go to the popover that has the focus.
  const native = window.getFocus()?.getNative();
  const origin = originOf(type, native?.getMapped() ? native : window, "getKeyboard");
  deliver(makeEvent("key", origin, { ...values, isModifier }));
  await commit();
}

async function play(strokes: readonly Stroke[]): Promise<void> {
  const held = new Set<number>();
  const release = async (keyval: number) => {
    await send(KEY_RELEASE, keyval, held);
    held.delete(keyval);
  };
  for (const [at, { keyval, presses, releases }] of strokes.entries()) {
    const isText = Gdk.keyvalToUnicode(keyval) > 32 && held.size === 0;
    if (presses) await send(KEY_PRESS, keyval, held);
    held.add(keyval);
    if (releases) await release(keyval);
    // Such a key may open something, which the next one is meant for.
    const mayOpen = !isText && maskOfKey(keyval) === 0 &&
      !(keyval === Gdk.KEY_space && isEditing());
    if (mayOpen && at < strokes.length - 1) await settle();
  }
  for (const keyval of [...held].reverse()) await release(keyval);
  await settle();
}

const isEditor = (widget: unknown): widget is Gtk.Text | Gtk.TextView =>
  widget instanceof Gtk.Text || widget instanceof Gtk.TextView;

const isEditing = () => isEditor(activateFront()?.getFocus());

export async function keyboard(keys: string): Promise<void> {
  startSession();
  throwFailures();
  const strokes = parseKeys(keys);
  if (!activateFront()) throw new Error("userEvent.keyboard(): no window is open.");
  await play(strokes);
}

/** Gives the focus to the editor in a widget, unless it has it, with the caret after its text. */
async function startEditing(action: string, widget: Gtk.Widget): Promise<void> {
  approach(action, widget);
  const editors = walk([widget]).filter(isEditor), [editor] = editors;
  if (!editor) throw refusal(action, widget, "has no text to edit. Use userEvent.keyboard()");
  if (editors.length > 1 && editor !== widget) {
    throw refusal(action, widget, `has ${editors.length} texts to edit. Pass one of them`);
  }
  approach(action, editor);
  if (!editor.getEditable()) throw refusal(action, widget, "is not editable");
  const focus = editor.getRoot()!.getFocus();
  if (focus && isInside(focus, editor)) return;
  const isText = editor instanceof Gtk.Text;
  if (!(isText ? editor.grabFocusWithoutSelecting() : editor.grabFocus())) {
    throw refusal(action, widget, "cannot take the focus");
  }
  if (isText) editor.setPosition(-1);
  else editor.getBuffer().placeCursor(editor.getBuffer().getEndIter());
  await commit();
}

export async function type(widget: Gtk.Widget, keys: string): Promise<void> {
  const strokes = parseKeys(keys);
  await startEditing("type", widget);
  await play(strokes);
}

export async function clear(widget: Gtk.Widget): Promise<void> {
  await startEditing("clear", widget);
  await play(parseKeys("{Control>}a{/Control}{Backspace}"));
}
