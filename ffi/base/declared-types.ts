/** The hand-written types that the generated declarations build on. */

/** Keys the signals of an object's type. It exists only for the type checker. */
export declare const signals: unique symbol;

/** Keys the name of a struct's type, so that no plain object passes for one, and a class's names. */
export declare const brand: unique symbol;

/** Gives a subclass the types of its own signals: `Gtk.Widget<GObject.Signals<{ full(): void }>>`. */
export interface Signals<Own> {
  readonly [signals]: Own;
}

/** As `NoInfer`, which a class cannot extend. */
type Given<Type> = [Type][Type extends unknown ? 0 : never];

/** Makes a GObject. A subclass gives the types of its properties, signals and interfaces as `Own`. */
export type Constructor<Self, Props> = new <Own = unknown>(
  properties?: Props & Partial<Given<Own>>,
) => Self & Given<Own>;

/** The same, for a class that only a subclass can make. */
export type AbstractConstructor<Self, Props> = abstract new <Own = unknown>(
  properties?: Props & Partial<Given<Own>>,
) => Self & Given<Own>;

/** A type in GObject's type system. */
export type GType = number;

/** A GType, a class such as `Gtk.Label`, or an enumeration. */
export type TypeArgument = GType | { readonly gtype: GType };

/** What a callback may return. Nothing, or a promise, leaves the result at zero. */
export type CallbackResult<Result> = Result | void | Promise<unknown>;

/** A function that C holds as a GClosure. The types of its arguments are known only at run time. */
export type Closure = (...args: never[]) => unknown;

/** The handler of a signal with the signature `Signal`, on an object of type `Self`. */
export type SignalHandler<Self, Signal> = Signal extends (...args: infer Args) => infer Result
  ? (self: Self, ...args: Args) => [Result] extends [void] ? unknown : CallbackResult<Result>
  : never;

/** The signals of an object, by name. */
export type SignalsOf<Self> = Self extends { readonly [signals]: infer Signals } ? Signals : never;

/** The name of a signal of `Self`, with or without a detail. */
export type SignalName<Self> =
  | (keyof SignalsOf<Self> & string)
  | `${keyof SignalsOf<Self> & string}::${string}`;

/** The signature of the signal of `Self` that `Name` names. */
export type SignalOf<Self, Name> = SignalsOf<Self>[
  (Name extends `${infer Plain}::${string}` ? Plain : Name) & keyof SignalsOf<Self>
];

/** How a handler is connected. */
export interface ConnectOptions {
  /** It runs after the class's own handler. */
  readonly after?: boolean;
  /**
   * It runs in a later task, with copies of the arguments, and its result is ignored. So a thread
   * that emits the signal does not wait for it.
   */
  readonly queued?: boolean;
}

/** What every GObject has besides its C methods. */
export interface ObjectExtension {
  /**
   * Connects a handler to a signal, such as "clicked" or "notify::label", and returns an id for
   * `disconnect`. `true` is short for `{ after: true }`.
   */
  connect<Name extends SignalName<Signals<All>>, All = SignalsOf<this>>(
    this: Signals<All>,
    name: Name,
    handler: SignalHandler<this, SignalOf<Signals<All>, Name>>,
    options?: boolean | ConnectOptions,
  ): number;
  /** The same, for `bind` and `Parameters`. Only the form above works on a class's own `this`. */
  connect<Name extends SignalName<this>>(
    name: Name,
    handler: SignalHandler<this, SignalOf<this, Name>>,
    options?: boolean | ConnectOptions,
  ): number;
  /** Disconnects a handler. */
  disconnect(id: number): void;
  /** Emits a signal, and returns its result. */
  emit(name: string, ...args: unknown[]): unknown;
  /** Reads a property by name. Each also has a typed accessor, unless a method has its name. */
  getProperty(name: string): unknown;
  /** Writes a property by name. */
  setProperty(name: string, value: unknown): void;
}

/** What a `GLib.Variant` has besides its C methods. */
export interface VariantExtension {
  /** The contents as plain values, all the way down. A dictionary with string keys is an object. */
  unpack(): unknown;
}

/** What a `GObject.Value` has besides its C methods. */
export interface ValueExtension {
  /** The contents. */
  unpack(): unknown;
}

/** What a `cairo.Surface` has besides its C methods. */
export interface SurfaceExtension {
  /** A copy of an image's rows, each `getStride()` bytes. ARGB32 is premultiplied B, G, R, A. */
  getData(): Uint8Array;
  /** Replaces all of an image's pixels. */
  setData(data: Uint8Array): void;
}

/** What a `Gtk.PrintOperation` has besides its C methods. */
export interface PrintOperationExtension<Action, Window, Result> {
  /** As `run`, while timers, promises and React go on. It resolves when the operation is done. */
  runAsync(action: Action, parent?: Window | null): Promise<Result>;
}
