/**
 * Makes the events that a pointer and a keyboard send, for tests. GDK exports their types and their
 * getters but no constructors, so this fills in their private structs and checks each kind against
 * the getters before it is used.
 */

import type * as Gdk from "../generated/gdk.js";
import { wordFunction } from "../native/c-call.ts";
import {
  type Address,
  copyBytes,
  readF64,
  readU32,
  write32,
  writeF64,
  writeWord,
} from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { installedVersion } from "../native/versions.ts";
import { Instance } from "../object/instance.ts";
import { wrap } from "../object/wrap.ts";
import { g_object_ref, g_type_query } from "../native/c-api.ts";

/** What all events have. */
export interface EventOrigin {
  readonly type: Gdk.EventType;
  readonly surface: Gdk.Surface;
  readonly device: Gdk.Device;
}

type Field = readonly [offset: number, getter: string, size?: "double"];

const TYPE = 12, SURFACE = 16, DEVICE = 24;
const QUERY_SIZE = 24, INSTANCE_SIZE = 20;
const state: Field = [40, "event_get_modifier_state"];
const pair = (getter: string) =>
  ({ x: [48, getter, "double"], y: [56, getter, "double"] }) as const;

const LAYOUTS = {
  motion: { state, ...pair("event_get_position") },
  button: { state, button: [44, "button_event_get_button"], ...pair("event_get_position") },
  scroll: {
    state,
    direction: [44, "scroll_event_get_direction"],
    ...pair("scroll_event_get_deltas"),
  },
  key: {
    state,
    keycode: [44, "key_event_get_keycode"],
    isModifier: [48, "key_event_is_modifier"],
    keyval: [52, "key_event_get_keyval"],
    consumed: [56, "key_event_get_consumed_modifiers"],
    level: [64, "key_event_get_level"],
  },
  focus: { isIn: [40, "focus_event_get_in"] },
} as const satisfies Record<string, Record<string, Field>>;

type Kind = keyof typeof LAYOUTS;
type Values = Readonly<Record<string, number>>;

// A key event ends its fields with a second translation, which ignores Caps Lock.
const TRANSLATION = 52, TRANSLATION_SIZE = 16;
const SECOND_LEVEL = LAYOUTS.key.level[0] + TRANSLATION_SIZE;
// Shortcuts also match what the display's own layout has on the same key and level, as when
// Control+A quits on a French keyboard. They read the second level, and no key has this one.
const NO_LEVEL = 0xff;

const g_type_create_instance = wordFunction("gobject", "g_type_create_instance", 1, "word");
const gdk = (name: string, count: number, result: "int" | "word") =>
  wordFunction("gtk", `gdk_${name}`, count, result);

const gtypes = new Map<Kind, number>();

function fill(event: Address, kind: Kind, type: number, values: Values): void {
  write32(event + TYPE, type);
  for (const [name, [offset, , size]] of Object.entries<Field>(LAYOUTS[kind])) {
    (size ? writeF64 : write32)(event + offset, values[name]);
  }
}

function readBack(event: Address, name: string, [, getter, size]: Field): number {
  if (!size) return gdk(getter, 1, "int")(event);
  return withScope((scope) => {
    const x = scope.allocate(16), y = x + 8;
    gdk(getter, 3, "int")(event, x, y);
    return readF64(name === "x" ? x : y);
  });
}

/** The GType of a kind of event, once a sample has read back as it was written. */
function checkedType(kind: Kind, type: number): number {
  const gtype = gdk(`${kind}_event_get_type`, 0, "word")();
  const fields = Object.entries<Field>(LAYOUTS[kind]);
  const values = Object.fromEntries(fields.map(([name], index) => [name, index + 1]));
  const isAsKnown = withScope((scope) => {
    const query = scope.allocate(QUERY_SIZE);
    g_type_query(gtype, query);
    if (fields.some(([, [offset]]) => offset >= readU32(query + INSTANCE_SIZE))) return false;
    // It is never freed: its surface and its device are only numbers.
    const sample = g_type_create_instance(gtype);
    fill(sample, kind, type, values);
    for (const offset of [SURFACE, DEVICE]) writeWord(sample + offset, offset);
    return gdk("event_get_event_type", 1, "int")(sample) === type &&
      gdk("event_get_surface", 1, "word")(sample) === SURFACE &&
      gdk("event_get_device", 1, "word")(sample) === DEVICE &&
      fields.every(([name, field]) => readBack(sample, name, field) === values[name]);
  });
  if (isAsKnown) return gtype;
  throw new Error(`Mullion cannot make the ${kind} events of GTK ${installedVersion("gtk")}.`);
}

/** A new event. The x and y of a scroll event are how far it scrolls. */
export function makeEvent<Name extends Kind>(
  kind: Name,
  { type, surface, device }: EventOrigin,
  values: Record<keyof typeof LAYOUTS[Name], number>,
): Gdk.Event {
  if (!gtypes.has(kind)) gtypes.set(kind, checkedType(kind, type));
  const event = g_type_create_instance(gtypes.get(kind)!);
  fill(event, kind, type, values as Values);
  if (kind === "key") {
    copyBytes(event + TRANSLATION + TRANSLATION_SIZE, event + TRANSLATION, TRANSLATION_SIZE);
    write32(event + SECOND_LEVEL, NO_LEVEL);
  }
  writeWord(event + SURFACE, g_object_ref(Instance.addressOf(surface)));
  writeWord(event + DEVICE, g_object_ref(Instance.addressOf(device)));
  return wrap(event, true) as object as Gdk.Event;
}
