/**
 * Reads what `g_application_run` looks at to decide whether to go on. GLib has no getters for it, so
 * the places are found by changing one application and seeing what changes in its private struct.
 */

import type * as Gio from "../../generated/gio.js";
import type * as Gtk from "../../generated/gtk.js";
import { addGuards } from "../../marshal/guards.ts";
import { g_object_new_with_properties, g_object_unref } from "../../native/c-api.ts";
import { wordFunction } from "../../native/c-call.ts";
import { type Address, readU32, readWord, write32 } from "../../native/memory.ts";
import { installedVersion } from "../../native/versions.ts";
import { Instance, isA } from "../../object/instance.ts";

/** Of `priv` in the public GApplication struct. */
const PRIV_OFFSET = 24;

const applicationType = wordFunction("gio", "g_application_get_type", 0, "word");
const hold = wordFunction("gio", "g_application_hold", 1);
const release = wordFunction("gio", "g_application_release", 1);
const setInactivityTimeout = wordFunction("gio", "g_application_set_inactivity_timeout", 2);
export const g_application_quit = wordFunction("gio", "g_application_quit", 1);

/** A 32-bit word of the private struct, and the bits of it that changed. */
interface Field {
  readonly offset: number;
  readonly bits: number;
}

let layout: Record<"holds" | "timeout" | "mustQuit", Field> | undefined;

function fieldChangedBy(change: (probe: Address) => unknown, probe: Address, known?: Field): Field {
  // GLib puts an instance's private struct right before it.
  const start = readWord(probe + PRIV_OFFSET);
  const read = () =>
    Array.from({ length: (probe - start) / 4 }, (_, at) => readU32(start + 4 * at));
  const before = read();
  change(probe);
  const changed = read()
    .map((word, at) => ({ offset: 4 * at, bits: word ^ before[at] }))
    .filter(({ offset, bits }) => bits !== 0 && offset !== known?.offset);
  if (changed.length === 1) return changed[0];
  throw new Error(`Mullion cannot run an application on GLib ${installedVersion("glib")}.`);
}

function findLayout(): NonNullable<typeof layout> {
  const probe = g_object_new_with_properties(applicationType(), 0, 0, 0);
  setInactivityTimeout(probe, 1000);
  const holds = fieldChangedBy(hold, probe);
  const timeout = fieldChangedBy(release, probe, holds);
  const mustQuit = fieldChangedBy(g_application_quit, probe);
  g_object_unref(probe);
  return { holds, timeout, mustQuit };
}

/** A live view, whose reading calls no C. It is valid for as long as the application is. */
export class Usage {
  readonly #layout = layout ??= findLayout();
  readonly #start: Address;

  constructor(application: Gio.Application) {
    this.#start = readWord(Instance.addressOf(application) + PRIV_OFFSET);
  }

  /** Each window is one, and each `hold` that has not been released. */
  get holds(): number {
    return readU32(this.#start + this.#layout.holds.offset);
  }

  /** Whether its inactivity timeout is running. */
  get isLingering(): boolean {
    return readU32(this.#start + this.#layout.timeout.offset) !== 0;
  }

  /** Whether C has called `g_application_quit`, as when another instance replaces this one. */
  get mustQuit(): boolean {
    const { offset, bits } = this.#layout.mustQuit;
    return (readU32(this.#start + offset) & bits) !== 0;
  }

  forgetQuit(): void {
    const { offset, bits } = this.#layout.mustQuit;
    write32(this.#start + offset, readU32(this.#start + offset) & ~bits);
  }
}

// One too many would take a window's hold.
addGuards(/^g_application_release$/, () => (application: Gtk.Application) => {
  const windows = isA(application, "GtkApplication") ? application.getWindows().length : 0;
  return new Usage(application).holds <= windows && "there is no hold() to release";
});
