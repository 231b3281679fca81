/** The life of the primary instance of an application, from its first render to its shutdown. */

import { atEnd, Stage, windUp } from "../../ffi/base/ending.ts";
import { reportError } from "../../ffi/base/errors.ts";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { serveCommandLines } from "../../ffi/gtk/application/command-lines.ts";
import { canShutDown, shutDown } from "../../ffi/gtk/application/run.ts";
import { holdMainLoop } from "../../ffi/loop/main-loop.ts";
import type { React } from "../../reconciler/react/load.ts";
import { flushEffects, isReactBusy, Root } from "../../reconciler/react/root.ts";
import { raiseWindow } from "../windows/windows.ts";
import { withApplication } from "./context.ts";
import { awaitFirstUse, whenIdle } from "./idle.ts";
import { exitOnSignals } from "./signals.ts";

/** What a life asks of the one who started it. */
export interface LifeListener {
  /** It should end: in good order with 0, or because of a failure. */
  onEnd(status: number): void;
  /** An error has made React unmount everything. */
  onCrash(): void;
}

/** Promise dialogs that have no parent are among these. */
function closeOtherWindows(): void {
  for (const window of Gtk.Window.listToplevels() as Gtk.Window[]) window.close();
}

export class Life {
  readonly #root: Root;
  readonly #stopWatching: () => void;
  /** The shutdown, in order. Each step is taken off first, as it may call `Deno.exit`. */
  readonly #steps: (() => unknown)[];
  #successor: Gtk.Application | undefined;
  #isExiting = false;

  /** Takes a registered application. */
  constructor(readonly application: Gtk.Application, listener: LifeListener) {
    // A cleanup that throws leaves an exit its code.
    const root = this.#root = new Root(application, () => this.#isExiting || listener.onCrash());
    if (application.getFlags() & Gio.ApplicationFlags.IS_SERVICE) {
      root.withhold();
      awaitFirstUse(application);
    }
    const onLaunch = () => this.#onLaunch();
    const handlers = [
      application.connect("activate", onLaunch),
      application.connect("open", onLaunch),
    ];
    serveCommandLines(application, {
      onLaunch,
      onLateStatus: (status) => status !== 0 && listener.onEnd(status),
    });
    this.#stopWatching = whenIdle(application, () => listener.onEnd(0));
    addEventListener("unload", this.#onExit);
    this.#steps = [
      this.#stopWatching,
      () => isReactBusy() || root.unmount(),
      () => this.#successor || closeOtherWindows(),
      () => this.#successor === application || shutDown(application),
      () => handlers.forEach((id) => application.disconnect(id)),
      // The process may stay, as under `deno run --watch`, with no main loop to do this later.
      () => Gdk.Display.getDefault()?.flush(),
      holdMainLoop(),
      exitOnSignals(),
      atEnd(Stage.APPLICATION, this.#finish),
      () => removeEventListener("unload", this.#onExit),
    ];
  }

  /** Returns the errors that no boundary caught. */
  show(element: React.ReactNode): unknown[] {
    return this.#root.render(withApplication(this.application, element));
  }

  #onLaunch(): void {
    this.#root.reveal();
    // After the app's own handlers, which may open the window that is meant.
    queueMicrotask(() => {
      flushEffects();
      raiseWindow(this.#root);
    });
  }

  /** Unmounts, and shuts down as soon as neither React nor C is in the middle of something. */
  end(): void {
    if (!isReactBusy() && canShutDown()) return this.#finish();
    this.#stopWatching();
    this.#root.unmount();
    closeOtherWindows();
    queueMicrotask(this.#finish);
  }

  /** Call after `end`, if another life starts before this one is over. */
  giveWayTo(next: Gtk.Application): void {
    this.#successor = next;
  }

  readonly #onExit = (): void => {
    this.#isExiting = true;
    const { exit } = Deno;
    // Called again, as by a cleanup, Deno's own would exit on the spot.
    Deno.exit = (code) => {
      this.#onExit();
      windUp();
      return exit(code);
    };
    try {
      if (isReactBusy()) this.#root.abandon();
      this.#finish();
    } finally {
      Deno.exit = exit;
    }
  };

  readonly #finish = (): void => {
    while (this.#steps.length > 0) {
      try {
        this.#steps.shift()!();
      } catch (error) {
        reportError(error);
      }
    }
  };
}
