/** Promise forms of the printing calls that run a main loop in C, during which Deno's stands still. */

import { valueError } from "../../base/errors.ts";
import { extendClass } from "../../classes/builder.ts";
import { decorateFunction } from "../../classes/members.ts";
import type * as Gtk from "../../generated/gtk.js";
import { holdMainLoop } from "../../loop/main-loop.ts";
import { codecFor } from "../../marshal/codec-for.ts";
import { wordFunction } from "../../native/c-call.ts";
import { Trampoline, wordArgument } from "../../native/trampoline.ts";
import { wrap } from "../../object/wrap.ts";
import { startToolkit } from "../toolkit.ts";
import { exportAsPreview } from "./export.ts";

const EXPORT_ACTION = 3;
const ERROR_RESULT = 0;
const INITIAL_STATUS = 0;
const RUN = "Gtk.PrintOperation.runAsync()";

const enumeratePrinters = wordFunction("gtk", "gtk_enumerate_printers", 4);

/** Calls `start`, and holds the main loop until that has a result. What it throws is thrown. */
function untilDone<T>(start: (done: (result: T | Promise<T>) => void) => void): Promise<T> {
  const { promise, resolve } = Promise.withResolvers<T>();
  start(resolve);
  return promise.finally(holdMainLoop());
}

const hasRun = new WeakSet<Gtk.PrintOperation>();

function checkRun(operation: Gtk.PrintOperation, action: unknown, parent: unknown): void {
  const values = [
    ['"this"', operation, { type: "Gtk.PrintOperation" }],
    ['argument "action"', action, { type: "Gtk.PrintOperationAction" }],
    ['argument "parent"', parent, { type: "Gtk.Window", nullable: true }],
  ] as const;
  for (const [name, value, spec] of values) {
    const problem = codecFor(spec).check(value);
    if (problem) throw valueError(`${RUN}: ${name}`, problem);
  }
  if (hasRun.has(operation) || operation.getStatus() !== INITIAL_STATUS) {
    throw new Error(`${RUN}: an operation runs only once. Make a new one.`);
  }
  if (action === EXPORT_ACTION && !operation.exportFilename) {
    throw new Error(`${RUN}: there is nowhere to export to. Set "exportFilename".`);
  }
}

extendClass("Gtk.PrintOperation", {
  methods: {
    runAsync(
      this: Gtk.PrintOperation,
      action: Gtk.PrintOperationAction,
      parent?: Gtk.Window | null,
    ) {
      checkRun(this, action, parent);
      hasRun.add(this);
      this.setAllowAsync(true);
      const outcome = untilDone<Gtk.PrintOperationResult>((done) => {
        this.connect("done", (_self, result) => done(result));
        try {
          if (action === EXPORT_ACTION) exportAsPreview(this, parent, done);
          else this.run(action, parent);
        } catch (error) {
          done(Promise.reject(error));
        }
      });
      return outcome.then((result) => {
        if (result === ERROR_RESULT) this.getError();
        return result;
      });
    },
  },
});

decorateFunction(
  "Gtk.printRunPageSetupDialogAsync",
  (run) => (parent, setup, settings, callback) =>
    callback === undefined
      ? untilDone((done) => run(parent, setup, settings, done))
      : run(parent, setup, settings, callback),
);

/** All the printers, once each of GTK's backends has answered. */
export function enumeratePrintersAsync(): Promise<Gtk.Printer[]> {
  startToolkit();
  const printers: Gtk.Printer[] = [];
  const trampolines: Trampoline[] = [];
  return untilDone<Gtk.Printer[]>((done) => {
    const onPrinter = new Trampoline("sint32", ["pointer"], (table) => {
      printers.push(wrap(wordArgument(table, 0), false) as object as Gtk.Printer);
    });
    const onEnd = new Trampoline("void", [], () => done(printers));
    trampolines.push(onPrinter, onEnd);
    enumeratePrinters(onPrinter.code, 0, onEnd.code, 0);
  }).finally(() => trampolines.forEach((trampoline) => trampoline.close()));
}
