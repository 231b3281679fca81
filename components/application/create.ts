/** Finds or makes the application that `render` was asked for. */

import { mismatch, valueError } from "../../ffi/base/errors.ts";
import * as Adw from "../../ffi/generated/adw.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { hasAdwaita, startToolkit } from "../../ffi/gtk/toolkit.ts";

export function checkId(id: unknown): void {
  if (typeof id === "string" && !id.includes("\0") && Gio.Application.idIsValid(id)) return;
  const expected = 'a reverse domain name such as "org.example.App", in which no part is empty ' +
    "or starts with a digit, or else a Gtk.Application";
  throw valueError("render(): the application id", mismatch(expected, id));
}

export function makeDefault(application: Gtk.Application): void {
  const id = application.getApplicationId();
  // Desktops match a window to its desktop file by this name.
  if (id && !GLib.getPrgname()) GLib.setPrgname(id);
  application.setDefault();
}

/** The default application from now on. It may have yet to be registered. */
export function applicationWithId(id: string, flags: Gio.ApplicationFlags): Gtk.Application {
  // A process can register an id only once at a time, and `deno test` runs many files in one.
  const earlier = Gio.Application.getDefault();
  if (earlier instanceof Gtk.Application && earlier.getApplicationId() === id) {
    if (earlier.getIsRegistered()) return earlier;
  }
  const application = new (hasAdwaita() ? Adw.Application : Gtk.Application)({
    applicationId: id,
    flags,
  });
  makeDefault(application);
  return application;
}

/** Whether registering will find another instance, or start one. */
function willBeRemote(application: Gtk.Application): boolean {
  const id = application.getApplicationId();
  const flags = application.getFlags();
  const { IS_LAUNCHER, NON_UNIQUE, REPLACE } = Gio.ApplicationFlags;
  if (!id || flags & (NON_UNIQUE | REPLACE)) return false;
  try {
    const bus = Gio.busGetSync(Gio.BusType.SESSION);
    if (flags & IS_LAUNCHER) return true;
    const [name, path] = ["org.freedesktop.DBus", "/org/freedesktop/DBus"];
    const question = GLib.Variant.newTuple([GLib.Variant.newString(id)]);
    const reply = bus.callSync(name, path, name, "NameHasOwner", question, null, 0, -1);
    return reply.getChildValue(0).getBoolean();
  } catch (error) {
    // There is no session bus.
    if (error instanceof GLib.Error) return false;
    throw error;
  }
}

/** Registers an application. One that only hands its launch to another needs no display. */
export function register(application: Gtk.Application): void {
  // Left to itself, GTK would end the process if there is no display.
  if (!willBeRemote(application)) startToolkit();
  application.register();
  if (!application.getIsRemote()) startToolkit();
}

/** A registered application, for tests. */
export function registerApplication(id: string, flags: Gio.ApplicationFlags): Gtk.Application {
  const application = applicationWithId(id, flags);
  register(application);
  return application;
}
