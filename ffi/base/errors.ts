/** Words errors, and reports those that have no caller to be thrown to. */

import { atEnd, Stage } from "./ending.ts";

const listeners = new Set<(error: unknown) => void>();

/**
 * Takes over the errors that cannot be thrown to your code: those from signal handlers and other
 * callbacks, and render errors that no boundary caught. While nobody listens, they are printed
 * with their stack. It also hears of an uncaught exception or an unhandled rejection, just before
 * that ends the program. Returns a function that stops listening.
 */
export function onUncaughtError(listener: (error: unknown) => void): () => void {
  listeners.add(listener);
  atEnd(Stage.REPORT, tellOfFailure);
  return () => void listeners.delete(listener);
}

function tellOfFailure(failure?: { error: unknown }): void {
  if (failure && listeners.size > 0) reportError(failure.error);
}

/** Reports an error and carries on. */
export function reportError(error: unknown): void {
  if (listeners.size === 0) console.error("Uncaught", error);
  for (const listener of listeners) {
    try {
      listener(error);
    } catch (listenerError) {
      console.error("Uncaught", listenerError);
    }
  }
}

/** What a callback's result means to C, which cannot wait: a promise is no result at all. */
export function immediateResult(result: unknown): unknown {
  if (!(result instanceof Promise)) return result;
  result.catch(reportError);
  return undefined;
}

const LONGEST_QUOTE = 40;

/** A short description of a value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    const cut = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return `the string ${JSON.stringify(cut)}`;
  }
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  if ("$$typeof" in value) return "a React element";
  const name = value.constructor?.name;
  return withArticle(name && name !== "Object" ? name : "object");
}

/** "a Gtk.Label", "an Adw.Bin". */
export function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
}

const OUT_OF_RANGE = "is out of range";

/** The end of a sentence about a value of the wrong kind. */
export function mismatch(expected: string, value: unknown): string {
  return `must be ${expected}; got ${describe(value)}`;
}

/** The end of a sentence about a number of the right kind and the wrong size. */
export function outOfRange(expected: string, value: unknown): string {
  return `${OUT_OF_RANGE}: it ${mismatch(expected, value)}`;
}

/** The error for a `problem`, such as `mismatch` words, with `subject`. */
export function valueError(subject: string, problem: string): Error {
  return new (problem.includes(OUT_OF_RANGE) ? RangeError : TypeError)(`${subject} ${problem}.`);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 1; i <= from.length; i++) {
    const next = [i];
    for (let j = 1; j <= to.length; j++) {
      const replace = row[j - 1] + Number(from[i - 1] !== to[j - 1]);
      next[j] = Math.min(replace, row[j] + 1, next[j - 1] + 1);
    }
    row = next;
  }
  return row[to.length];
}

/** ` Did you mean "label"?` for the nearest of `choices`, or "" when none is near. */
export function suggestion(name: string, choices: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 2)) + 1;
  for (const choice of choices) {
    const distance = editDistance(name.toLowerCase(), choice.toLowerCase());
    if (distance < least) [nearest, least] = [choice, distance];
  }
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}
