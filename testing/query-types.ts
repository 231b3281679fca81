/** The types of the queries. */

import type * as Gtk from "../ffi/generated/gtk.js";
import type { RoleName } from "./describe.ts";
import type { WaitOptions } from "./wait.ts";

/** The whole text, a pattern in it, or a test. Runs of white space count as one space. */
export type Matcher = string | RegExp | ((text: string, widget: Gtk.Widget) => boolean);

/** What every query takes. */
export interface QueryOptions<T extends Gtk.Widget> {
  /** With false, a string matches any part of the text, in any case. */
  exact?: boolean;
  /** Also finds widgets that are not on screen. */
  hidden?: boolean;
  /** Finds only widgets of this class or interface, such as `Gtk.Entry`, and types the result. */
  type?: { readonly prototype: T; [Symbol.hasInstance](value: unknown): boolean };
}

/** What a query by role takes. */
export interface RoleOptions<T extends Gtk.Widget> extends QueryOptions<T> {
  /** Its accessible name: its label, else the text in it, else its tooltip. */
  name?: Matcher;
  description?: Matcher;
  level?: number;
  busy?: boolean;
  checked?: boolean | "mixed";
  expanded?: boolean;
  pressed?: boolean | "mixed";
  selected?: boolean;
}

/** What a query of each kind looks for. */
export interface Targets {
  Role: RoleName | Gtk.AccessibleRole;
  /** The text of a label, an inscription or a text view that cannot be edited. */
  Text: Matcher;
  /** `accessibleLabel`, or the text of the widget that labels it. */
  LabelText: Matcher;
  /** The `name` prop. */
  Name: Matcher;
  /** The `name` prop too, which takes the place of `data-testid`. */
  TestId: Matcher;
  PlaceholderText: Matcher;
  /** The text in an entry or a text view. */
  DisplayValue: Matcher;
}

/** The arguments of a query of one kind. */
export type QueryArguments<Kind extends keyof Targets, T extends Gtk.Widget> = [
  target: Targets[Kind],
  options?: Kind extends "Role" ? RoleOptions<T> : QueryOptions<T>,
];

/**
 * `get` throws unless it finds a widget, `query` gives null instead, and `find` waits for one.
 * Each throws when it finds several, except in its `All` form.
 */
export type Queries =
  & {
    [Kind in keyof Targets as `getBy${Kind}`]: <T extends Gtk.Widget = Gtk.Widget>(
      ...args: QueryArguments<Kind, T>
    ) => T;
  }
  & {
    [Kind in keyof Targets as `queryBy${Kind}`]: <T extends Gtk.Widget = Gtk.Widget>(
      ...args: QueryArguments<Kind, T>
    ) => T | null;
  }
  & {
    [Kind in keyof Targets as `${"get" | "query"}AllBy${Kind}`]: <
      T extends Gtk.Widget = Gtk.Widget,
    >(
      ...args: QueryArguments<Kind, T>
    ) => T[];
  }
  & {
    [Kind in keyof Targets as `findBy${Kind}`]: <T extends Gtk.Widget = Gtk.Widget>(
      ...args: [...QueryArguments<Kind, T>, wait?: WaitOptions]
    ) => Promise<T>;
  }
  & {
    [Kind in keyof Targets as `findAllBy${Kind}`]: <T extends Gtk.Widget = Gtk.Widget>(
      ...args: [...QueryArguments<Kind, T>, wait?: WaitOptions]
    ) => Promise<T[]>;
  }
  & {
    /** Prints the widgets that the queries see. */
    debug(): void;
  };
