/** Starts and ends the application. */

import { reportError, valueError } from "../../ffi/base/errors.ts";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { launch, shutDown } from "../../ffi/gtk/application/run.ts";
import { isA } from "../../ffi/object/instance.ts";
import type { React } from "../../reconciler/react/load.ts";
import { argumentsForGLib } from "./arguments.ts";
import { applicationWithId, checkId, makeDefault, register } from "./create.ts";
import { Life } from "./life.ts";

const { FLAGS_NONE, HANDLES_COMMAND_LINE, HANDLES_OPEN } = Gio.ApplicationFlags;

/** How `@mullion/ui/dev` takes part in the application's life. */
interface Supervisor {
  /** Returns the element to show. */
  beforeRender(element: React.ReactNode): React.ReactNode;
  onQuit(): void;
}

let supervisor: Supervisor | undefined;
let running: Life | undefined;
/** Its shutdown may be waiting for the handler that called `quit` to return. */
let ended: Life | undefined;
/** GLib takes one command line for each. */
const launched = new WeakSet<Gtk.Application>();

/** From now on, an error does not end the application, and `render` may be called again. */
export function supervise(by: Supervisor): void {
  supervisor = by;
}

function quitWith(status: number): void {
  if (status !== 0) Deno.exitCode = status;
  quit();
}

function fail(): void {
  if (!supervisor) quitWith(1);
}

function mount(application: Gtk.Application, element: React.ReactNode): void {
  ended?.giveWayTo(application);
  // Its own would wait for the main loop.
  application.quit = quit;
  running = new Life(application, { onEnd: quitWith, onCrash: fail });
  const errors = running.show(element);
  errors.forEach(reportError);
  // Nothing can be lost yet, so a mistake ends the program where later it would be skipped.
  if (errors.length > 0) fail();
}

/** Hands this process's command line to the application, which is mounted unless it is remote. */
function start(application: Gtk.Application, args: string[], element: React.ReactNode): void {
  const name = GLib.getPrgname() ?? "app";
  let isMounted = false;
  launched.add(application);
  const status = launch(application, [name, ...args], (rest) => {
    const flags = application.getFlags();
    if (rest.length > 0 && !(flags & (HANDLES_OPEN | HANDLES_COMMAND_LINE))) {
      console.error(`${name} does not open files, and got "${rest[0]}". See --help.`);
      return 1;
    }
    register(application);
    if (application.getIsRemote()) return undefined;
    isMounted = true;
    mount(application, element);
    // The first render takes the place of the first "activate".
    const isPlain = rest.length === 0 && !(flags & HANDLES_COMMAND_LINE);
    return isPlain || !running ? 0 : undefined;
  });
  if (!isMounted) {
    shutDown(application);
    Deno.exit(status);
  }
  if (status !== 0) quitWith(status);
}

function renderAgain(life: Life, element: React.ReactNode, app: string | Gtk.Application): void {
  const id = typeof app === "string" ? app : app.getApplicationId();
  if (id !== life.application.getApplicationId()) {
    console.error("render(): start again to use the new application id.");
  }
  life.show(element).forEach(reportError);
}

function checkApplication(application: Gtk.Application, flags: unknown): void {
  if (flags !== undefined) {
    throw valueError(
      "render(): the flags",
      "go to the application's constructor, when you make it",
    );
  }
  if (launched.has(application) && !application.getIsRegistered()) {
    throw new Error("render(): an application runs only once. Make a new one.");
  }
}

/**
 * Starts the application and shows `element`, which is usually a window. It returns at once, and
 * the process runs until `quit` is called, or the last window is closed and nothing holds the
 * application. If the application is running already, that one gets the launch and this process
 * exits.
 *
 * @param app A reverse domain name, such as "org.example.App". Or an application that you have
 * made, to give it options: GLib then parses the whole command line.
 * @param flags Those of the application that is made for an id.
 */
export function render(
  element: React.ReactNode,
  app: string | Gtk.Application,
  flags?: Gio.ApplicationFlags,
): void {
  if (supervisor) element = supervisor.beforeRender(element);
  if (running && supervisor) return renderAgain(running, element, app);
  if (running) throw new Error("render(): the application is running. Call quit() first.");
  let application = app as Gtk.Application;
  let args = Deno.args;
  if (isA(app, "GtkApplication")) {
    checkApplication(application, flags);
    makeDefault(application);
  } else {
    checkId(app);
    application = applicationWithId(app as string, flags ?? FLAGS_NONE);
    args = argumentsForGLib(args, application.getFlags());
  }
  if (launched.has(application)) mount(application, element);
  else start(application, args, element);
}

/**
 * Unmounts everything, shuts the application down and lets the process end. It returns true, so that
 * it can be a window's `onCloseRequest`.
 */
export function quit(): boolean {
  const life = running;
  running = undefined;
  ended = life ?? ended;
  life?.end();
  supervisor?.onQuit();
  return true;
}
