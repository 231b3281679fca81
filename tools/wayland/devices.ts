/**
 * A pointer and a keyboard, plugged into a wlroots compositor. It reads one action of
 * `desktop-input` from each line of its input, and answers "done" or what went wrong.
 */

import { Connection } from "./connection.ts";
import { codeOf, keysFor, MODIFIER_MASKS } from "./key-codes.ts";

// The requests of wlr-virtual-pointer-unstable-v1 and virtual-keyboard-unstable-v1.
const CREATE_DEVICE = 0;
const POINTER = { moveTo: 1, button: 2, frame: 4 };
const KEYBOARD = { keymap: 0, key: 1, modifiers: 2 };

const SCREEN_SIZE = [1280, 900];
const BUTTONS = { left: 0x110, right: 0x111 };
const XKB_FORMAT = 1;
const PRESSED = 1;
const RELEASED = 0;

const compositor = new Connection(Deno.args[0]);
const seat = compositor.bind("wl_seat");
const pointer = plugIn("zwlr_virtual_pointer_manager_v1");
const keyboard = plugIn("zwp_virtual_keyboard_manager_v1");

function plugIn(managerName: string): number {
  const manager = compositor.bind(managerName);
  const device = compositor.newId();
  compositor.request(manager, CREATE_DEVICE, [seat, device]);
  return device;
}

const now = () => Math.round(performance.now());

function point(request: number, words: number[]): void {
  compositor.request(pointer, request, [now(), ...words]);
  compositor.request(pointer, POINTER.frame);
}

function setLayouts(layouts: string): void {
  const groups = layouts.split(",").map((layout, index) => `${layout}:${index + 1}`);
  const keymap = `xkb_keymap {
    xkb_keycodes { include "evdev" };
    xkb_types { include "complete" };
    xkb_compat { include "complete" };
    xkb_symbols { include "pc+${groups.join("+")}+inet(evdev)" };
  };`;
  compositor.request(keyboard, KEYBOARD.keymap, [XKB_FORMAT, keymap.length + 1], keymap);
}

/** Presses the keys in order, and releases them in reverse. */
function pressTogether(keys: string[]): void {
  // An unknown key must not leave those before it held down.
  keys.forEach(codeOf);
  let modifiers = 0;
  const send = (key: string, state: number) => {
    compositor.request(keyboard, KEYBOARD.key, [now(), codeOf(key), state]);
    // The compositor does not work out a virtual keyboard's modifiers from its keys.
    if (!MODIFIER_MASKS.has(key)) return;
    modifiers ^= MODIFIER_MASKS.get(key)!;
    compositor.request(keyboard, KEYBOARD.modifiers, [modifiers, 0, 0, 0]);
  };
  for (const key of keys) send(key, PRESSED);
  for (const key of keys.toReversed()) send(key, RELEASED);
}

function perform(line: string): void {
  const [action, ...words] = line.split(" ");
  switch (action) {
    case "move":
      if (!/^move \d+ \d+$/.test(line)) throw new Error('"move" takes two whole numbers.');
      return point(POINTER.moveTo, [...words.map(Number), ...SCREEN_SIZE]);
    case "click": {
      const button = words[0] === "right" ? BUTTONS.right : BUTTONS.left;
      point(POINTER.button, [button, PRESSED]);
      return point(POINTER.button, [button, RELEASED]);
    }
    case "press":
      return point(POINTER.button, [BUTTONS.left, PRESSED]);
    case "release":
      return point(POINTER.button, [BUTTONS.left, RELEASED]);
    case "key":
      return words.map((keys) => keys.split("+")).forEach(pressTogether);
    case "type":
      return [...words.join(" ")].map(keysFor).forEach(pressTogether);
    case "layout":
      if (!/^layout \w+(,\w+)*$/.test(line)) {
        throw new Error('"layout" takes a list such as ru,us.');
      }
      return setLayouts(words[0]);
    default:
      throw new Error(`There is no action "${action}".`);
  }
}

setLayouts("us");
compositor.roundTrip();
console.log("ready");

// The sender waits for each answer, so a read gives one line.
for await (const line of Deno.stdin.readable.pipeThrough(new TextDecoderStream())) {
  try {
    perform(line.slice(0, -1));
    compositor.roundTrip();
    console.log("done");
  } catch (error) {
    console.log((error as Error).message);
  }
}
