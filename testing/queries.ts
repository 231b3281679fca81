/** Finds widgets by what a user perceives of them. */

import { mismatch, suggestion, valueError } from "../ffi/base/errors.ts";
import * as Gtk from "../ffi/generated/gtk.js";
import { nodes } from "../reconciler/tree/node.ts";
import * as perceived from "./describe.ts";
import { printWidget, printWidgets } from "./print.ts";
import type { Matcher, Queries, RoleOptions } from "./query-types.ts";
import { startSession, throwFailures } from "./session.ts";
import { shownWindows, walk } from "./tree.ts";
import { waitFor, type WaitOptions } from "./wait.ts";

type Test = (widget: Gtk.Widget) => boolean;
type Options = RoleOptions<Gtk.Widget>;

const STATE_NAMES = Object.keys(perceived.STATES) as (keyof typeof perceived.STATES)[];
const TEXT_OPTIONS = ["exact", "hidden", "type"];
const ROLE_OPTIONS = [...TEXT_OPTIONS, ...STATE_NAMES, "name", "description", "level"];

/** The test of a widget whose text, as `read` gives it, matches. */
export function textTest(
  read: (widget: Gtk.Widget) => string | undefined,
  matcher: Matcher,
  isExact = true,
): Test {
  if (
    !(matcher instanceof RegExp) && typeof matcher !== "string" && typeof matcher !== "function"
  ) {
    throw valueError("The text to find", mismatch("a string, a RegExp or a function", matcher));
  }
  return (widget) => {
    const raw = read(widget);
    if (raw === undefined) return false;
    const text = perceived.tidy(raw);
    if (typeof matcher === "function") return matcher(text, widget);
    if (matcher instanceof RegExp) return text.search(matcher) >= 0;
    const wanted = perceived.tidy(matcher);
    return isExact ? text === wanted : text.toLowerCase().includes(wanted.toLowerCase());
  };
}

function roleTest(role: string | number, options: Options): Test {
  const names = [...perceived.ROLE_NAMES.values()];
  const name = typeof role === "number" ? perceived.ROLE_NAMES.get(role) : role;
  if (!name || !names.includes(name)) {
    throw new TypeError(`There is no role "${role}".${suggestion(String(role), names)}`);
  }
  const tests: Test[] = [(widget) => perceived.roleOf(widget) === perceived.plainRole(name)];
  const { exact, level } = options;
  if (options.name !== undefined) tests.push(textTest(perceived.nameOf, options.name, exact));
  if (options.description !== undefined) {
    tests.push(textTest(perceived.descriptionOf, options.description, exact));
  }
  if (level !== undefined) tests.push((widget) => perceived.levelOf(widget) === level);
  for (const state of STATE_NAMES.filter((state) => options[state] !== undefined)) {
    tests.push((widget) => perceived.stateOf(widget, state) === options[state]);
  }
  return (widget) => tests.every((test) => test(widget));
}

const byText = (read: (widget: Gtk.Widget) => string | undefined) =>
(
  matcher: Matcher,
  { exact }: Options,
) => textTest(read, matcher, exact);

const byName = byText((widget) => widget.name || undefined);

const KINDS = {
  Role: roleTest,
  Text: byText(perceived.shownTextOf),
  LabelText: byText((widget) =>
    widget instanceof Gtk.Label ? undefined : perceived.labelOf(widget) || undefined
  ),
  Name: byName,
  TestId: byName,
  PlaceholderText: byText(perceived.placeholderOf),
  DisplayValue: byText(perceived.valueOf),
};

/** One control is often several widgets, as a menu button holds a toggle button. It counts once. */
function withoutEchoes(found: Gtk.Widget[], kind: string): Gtk.Widget[] {
  const isEcho = (inner: Gtk.Widget, outer: Gtk.Widget) =>
    !nodes.has(inner) && inner.isAncestor(outer) && inner.getNative() === outer.getNative() &&
    (kind !== "Role" || ["", perceived.nameOf(outer)].includes(perceived.nameOf(inner)));
  const whole = found.filter((inner) => !found.some((outer) => isEcho(inner, outer)));
  // A row lends its title to the control in it.
  return kind === "LabelText"
    ? whole.filter((outer) => !whole.some((inner) => inner.isAncestor(outer)))
    : whole;
}

function checkOptions(query: string, options: Options, known: string[]): void {
  const wrong = Object.keys(options).find((name) => !known.includes(name));
  if (wrong) throw new TypeError(`${query}() has no option "${wrong}".${suggestion(wrong, known)}`);
}

/** An error whose text, which takes a walk over every widget, is made only if it is wanted. */
class Miss {
  constructor(readonly describe: () => string) {}
}

function prepare(kind: keyof typeof KINDS, tops: () => Gtk.Widget[], args: [never, Options?]) {
  const [matcher, options = {}] = args;
  checkOptions(`…By${kind}`, options, kind === "Role" ? ROLE_OPTIONS : TEXT_OPTIONS);
  const test = KINDS[kind](matcher, options), { type = Gtk.Widget, hidden } = options;
  const search = (withHidden?: boolean) =>
    withoutEchoes(walk(tops(), withHidden).filter((one) => one instanceof type && test(one)), kind);
  const miss = (found: Gtk.Widget[]) =>
    new Miss(() => {
      const given = args.slice(0, 2).filter((argument) => argument !== undefined);
      const query = `By${kind}(${given.map((one) => Deno.inspect(one, { depth: 1 })).join(", ")})`;
      const head = found.length > 0
        ? `${found.length} widgets match ${query}: ${found.slice(0, 5).map(printWidget).join(", ")}`
        : `No widget matches ${query}${search(true).length > 0 ? ", except a hidden one" : ""}`;
      return `${head}.\n\n${printWidgets(tops(), hidden)}\n`;
    });
  return (fewest: number, most: number) => {
    const found = search(hidden);
    if (found.length < fewest || found.length > most) throw miss(found);
    return most === 1 ? found[0] ?? null : found;
  };
}

function worded(error: unknown): never {
  throw error instanceof Miss ? new Error(error.describe()) : error;
}

/** Every query, over the widgets that `tops` gives at the time. */
function queriesIn(tops: () => Gtk.Widget[]): Queries {
  const queries: Record<string, unknown> = {};
  for (const kind of Object.keys(KINDS) as (keyof typeof KINDS)[]) {
    for (const [all, most] of [["", 1], ["All", Infinity]] as const) {
      const now = (fewest: number) => (...args: [never, Options?]) => {
        startSession();
        throwFailures();
        try {
          return prepare(kind, tops, args)(fewest, most);
        } catch (error) {
          worded(error);
        }
      };
      queries[`get${all}By${kind}`] = now(1);
      queries[`query${all}By${kind}`] = now(0);
      queries[`find${all}By${kind}`] = async (
        matcher: never,
        options?: Options,
        wait?: WaitOptions,
      ) => {
        const run = prepare(kind, tops, [matcher, options]);
        return await waitFor(() => run(1, most), wait).catch(worded);
      };
    }
  }
  queries.debug = () => console.log(printWidgets(tops()));
  return queries as Queries;
}

/** The queries, over every window on screen with its dialogs and popovers. */
export const screen: Queries = queriesIn(shownWindows);

/** The queries, over one widget and all that is in it. */
export function within(widget: Gtk.Widget): Queries {
  if (widget instanceof Gtk.Widget) return queriesIn(() => [widget]);
  throw valueError("within(): the container", mismatch("a widget", widget));
}
