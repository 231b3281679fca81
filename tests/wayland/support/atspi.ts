/** What a screen reader can learn: by asking on the AT-SPI bus, and from the events that it heard. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { until } from "../../support/test.ts";

/** A connection's name and an object's path. */
export type Reference = readonly [string, string];

/** An accessible object, as the bus described it. */
export interface Accessible {
  readonly reference: Reference;
  readonly role: string;
  readonly name: string;
  readonly states: readonly string[];
}

const ACCESSIBLE = "org.a11y.atspi.Accessible";
const DESKTOP: Reference = ["org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root"];
const WINDOW_COORDINATES = 1;

/** Those bits of AtspiStateType that the tests look at. */
const STATES = {
  active: 1,
  busy: 3,
  checked: 4,
  expandable: 9,
  expanded: 10,
  focused: 12,
  horizontal: 14,
  modal: 16,
  multiLine: 17,
  multiSelectable: 18,
  pressed: 20,
  selectable: 22,
  selected: 23,
  sensitive: 24,
  vertical: 29,
  indeterminate: 32,
  required: 33,
  invalid: 36,
  autocompletes: 37,
  visited: 40,
  checkable: 41,
  hasPopup: 42,
  readOnly: 43,
};

let bus: Gio.DBusConnection | undefined;

/** Calls a method, and gives its first result. */
export async function ask<Result>(
  [name, path]: Reference,
  method: string,
  parameters: GLib.Variant | null = null,
  interfaceName = ACCESSIBLE,
): Promise<Result> {
  const { AUTHENTICATION_CLIENT, MESSAGE_BUS_CONNECTION } = Gio.DBusConnectionFlags;
  bus ??= Gio.DBusConnection.newForAddressSync(
    Deno.env.get("AT_SPI_BUS_ADDRESS")!,
    AUTHENTICATION_CLIENT | MESSAGE_BUS_CONNECTION,
  );
  const reply = await bus.callAsync(name, path, interfaceName, method, parameters, null, 0, -1);
  return (reply.unpack() as Result[])[0];
}

export function propertyOf<Value = string>(of: Reference, name: string, owner = ACCESSIBLE) {
  const parameters = new GLib.Variant("(ss)", [owner, name]);
  return ask<Value>(of, "Get", parameters, "org.freedesktop.DBus.Properties");
}

export async function describe(reference: Reference): Promise<Accessible> {
  const [role, name, words] = await Promise.all([
    ask<string>(reference, "GetRoleName"),
    propertyOf(reference, "Name"),
    ask<number[]>(reference, "GetState"),
  ]);
  const isSet = (bit: number) => words[bit >> 5] >>> (bit & 31) & 1;
  const states = Object.entries(STATES).filter(([, bit]) => isSet(bit)).map(([state]) => state);
  return { reference, role, name, states };
}

async function descendantsOf(parent: Reference): Promise<Accessible[]> {
  const children = await ask<Reference[]>(parent, "GetChildren");
  const trees = children.map(async (child) => {
    const [own, below] = await Promise.all([describe(child), descendantsOf(child)]);
    return [own, ...below];
  });
  return (await Promise.all(trees)).flat();
}

function processOf([name]: Reference): Promise<number> {
  const daemon = "org.freedesktop.DBus";
  const parameters = new GLib.Variant("(s)", [name]);
  return ask([daemon, "/"], "GetConnectionUnixProcessID", parameters, daemon);
}

/** All that a process shows, in the order of reading. */
export async function accessiblesOf(pid: number): Promise<Accessible[]> {
  return await until(async () => {
    try {
      for (const app of await ask<Reference[]>(DESKTOP, "GetChildren")) {
        if (await processOf(app) === pid) return await descendantsOf(app);
      }
    } catch (error) {
      // An object that went away in the middle of the walk. The next walk will do without it.
      if (!(error instanceof GLib.Error)) throw error;
    }
  }) as Accessible[];
}

/** Waits for a process to show something with this name, and with this role and state if given. */
export async function find(
  pid: number,
  { name, role, state }: { name?: string; role?: string; state?: string },
): Promise<Accessible> {
  let all: Accessible[] = [];
  const matches = (one: Accessible) =>
    one.name === (name ?? one.name) && one.role === (role ?? one.role) &&
    (!state || one.states.includes(state));
  try {
    return await until(async () => (all = await accessiblesOf(pid)).find(matches)) as Accessible;
  } catch (cause) {
    const shown = all.map((one) => `${one.role} "${one.name}" ${one.states}`).join("\n");
    throw new Error(`Nothing matches ${Deno.inspect({ name, role, state })}:\n${shown}`, { cause });
  }
}

/** Its x, y, width and height in its window. */
export function extentsOf({ reference }: Accessible): Promise<number[]> {
  const parameters = new GLib.Variant("(u)", [WINDOW_COORDINATES]);
  return ask(reference, "GetExtents", parameters, "org.a11y.atspi.Component");
}

/** An event that reached the desktop's screen reader. */
export interface Heard {
  readonly type: string;
  readonly detail: number;
  readonly text?: string;
}

/** Gives a function that waits until the screen reader has heard such an event, from now on. */
export function startListening(): (expected: Partial<Heard>) => Promise<unknown> {
  const read = () => Deno.readTextFileSync(Deno.env.get("SCREEN_READER_LOG")!).split("\n");
  const start = read().length - 1;
  return (expected) =>
    until(() =>
      read().slice(start, -1).map((line) => JSON.parse(line)).some((heard) =>
        Object.entries(expected).every(([key, value]) => heard[key] === value)
      )
    );
}
