/** Starts and ends the application. */

import { mismatch, reportError, valueError } from "../ffi/base/errors.ts";
import * as Adw from "../ffi/generated/adw.js";
import * as Gdk from "../ffi/generated/gdk.js";
import * as Gio from "../ffi/generated/gio.js";
import * as GLib from "../ffi/generated/glib.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { holdMainLoop } from "../ffi/loop/main-loop.ts";
import { hasAdwaita } from "../ffi/gtk/toolkit.ts";
import type { React } from "../reconciler/react/load.ts";
import { Root } from "../reconciler/root.ts";
import { withApplication } from "./application-context.ts";

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** What `quit` has to undo, last first. */
let cleanups: (() => void)[] | undefined;

/** How `@mullion/ui/dev` takes part in the application's life. */
interface Supervisor {
  /** Returns the element to show. */
  beforeRender(element: React.ReactNode): React.ReactNode;
  onQuit(): void;
}

let supervisor: Supervisor | undefined;
/** Shows another element in the application that is running. */
let renderAgain: (element: React.ReactNode, appId: string) => void;

/** From now on, an error does not end the application, and `render` may be called again. */
export function supervise(by: Supervisor): void {
  supervisor = by;
}

/** A registered application. */
export function registerApplication(id: string, flags: Gio.ApplicationFlags): Gtk.Application {
  // An id can be registered once in a process, which `deno run --watch` and `deno test` reuse.
  const earlier = Gio.Application.getDefault();
  if (earlier instanceof Gtk.Application && earlier.getApplicationId() === id) return earlier;
  // Desktops match a window to its desktop file by this name.
  if (!GLib.getPrgname()) GLib.setPrgname(id);
  const application = new (hasAdwaita() ? Adw : Gtk).Application({ applicationId: id, flags });
  application.register();
  application.setDefault();
  return application;
}

function checkId(id: unknown): void {
  if (typeof id === "string" && !id.includes("\0") && Gio.Application.idIsValid(id)) return;
  const expected = 'a reverse domain name such as "org.example.App", in which no part is empty ' +
    "or starts with a digit";
  throw valueError("render(): the application id", mismatch(expected, id));
}

/** Passes on the files on the command line, if the application opens files. */
function openArguments(application: Gtk.Application): boolean {
  if (!(application.getFlags() & Gio.ApplicationFlags.HANDLES_OPEN)) return false;
  const files = Deno.args.map((argument) => Gio.File.newForCommandlineArg(argument));
  if (files.length > 0) application.open(files, "");
  return files.length > 0;
}

function handOver(application: Gtk.Application): never {
  if (!openArguments(application)) application.activate();
  application.getDbusConnection()?.flushSync();
  Deno.exit(0);
}

function quitWithLastWindow(application: Gtk.Application): () => void {
  const own = cleanups;
  const check = () => {
    const isOver = application.getWindows().every((window) => window.getTransientFor());
    if (isOver && cleanups === own) quit();
  };
  // By then the commit that removed a window has added any that takes its place.
  const id = application.connect("window-removed", () => queueMicrotask(check));
  return () => application.disconnect(id);
}

function quitOnSignal([signal, code]: [string, number]): () => void {
  const listener = () => {
    quit();
    Deno.exit(code);
  };
  Deno.addSignalListener(signal as Deno.Signal, listener);
  return () => Deno.removeSignalListener(signal as Deno.Signal, listener);
}

/** Promise dialogs that have no parent are among these. */
function closeOtherWindows(): void {
  for (const window of Gtk.Window.listToplevels() as Gtk.Window[]) window.close();
}

/** The process may stay, as under `deno run --watch`, with no main loop to send these later. */
function flush(): void {
  Gio.Settings.sync();
  Gdk.Display.getDefault()?.flush();
}

function fail(): void {
  if (supervisor) return;
  Deno.exitCode = 1;
  quit();
}

/**
 * Starts the application and shows `element`, which is usually a window. It returns at once, and
 * the process runs until `quit` is called or the last window is closed. If the application is
 * running already, that one is activated and this process exits.
 *
 * @param appId A reverse domain name, such as "org.example.App".
 */
export function render(
  element: React.ReactNode,
  appId: string,
  flags: Gio.ApplicationFlags = Gio.ApplicationFlags.FLAGS_NONE,
): void {
  if (supervisor) element = supervisor.beforeRender(element);
  if (cleanups && supervisor) return renderAgain(element, appId);
  if (cleanups) throw new Error("render(): the application is running. Call quit() first.");
  checkId(appId);
  const application = registerApplication(appId, flags);
  if (application.getIsRemote()) handOver(application);
  const root = new Root(application, fail);
  const activation = application.connect(
    "activate",
    () => application.getActiveWindow()?.present(),
  );
  // Its own only ends g_application_run, which is not what runs here.
  application.quit = quit;
  addEventListener("unload", quit);
  cleanups = [holdMainLoop(), flush, closeOtherWindows, () => root.unmount()];
  cleanups.push(
    quitWithLastWindow(application),
    ...Object.entries(EXIT_CODES).map(quitOnSignal),
    () => application.disconnect(activation),
    () => removeEventListener("unload", quit),
  );
  renderAgain = (next, nextId) => {
    if (nextId !== appId) console.error("render(): start again to use the new application id.");
    root.render(withApplication(application, next)).forEach(reportError);
  };
  const errors = root.render(withApplication(application, element));
  errors.forEach(reportError);
  // Nothing can be lost yet, so a mistake ends the program where later it would be skipped.
  if (errors.length > 0) fail();
  else openArguments(application);
}

/**
 * Unmounts everything and lets the process end. It returns true, so that it can be a window's
 * `onCloseRequest`.
 */
export function quit(): boolean {
  const due = cleanups?.reverse() ?? [];
  cleanups = undefined;
  for (const cleanup of due) cleanup();
  supervisor?.onQuit();
  return true;
}
