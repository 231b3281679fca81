/** The shape of the symbol tables: what the generator writes and the run time reads. */

/** A C library that the tables draw on. One that an app binds goes by its GIR's name: "Gst-1.0". */
export type LibraryName = ShippedLibrary | `${string}-${string}`;

/** The libraries whose bindings come with Mullion. */
export type ShippedLibrary =
  | "glib"
  | "gobject"
  | "gio"
  | "cairo"
  | "graphene"
  | "pango"
  | "pangocairo"
  | "gdkpixbuf"
  | "gtk"
  | "adw";

/** A C array. It ends at `length` (a parameter's index), after `fixed` items, or at a zero. */
export interface ArraySpec {
  array: TypeSpec;
  length?: number;
  fixed?: number;
  zeroTerminated?: true;
  /** The items are structs laid end to end, not pointers to them. */
  inline?: true;
}

/** One of GLib's own containers. A hash table has two `items`, its key and its value. */
export interface ContainerSpec {
  container: "List" | "SList" | "Array" | "PtrArray" | "ByteArray" | "HashTable";
  items: TypeSpec[];
  /** The items of an `Array` are structs laid end to end, not pointers to them. */
  inline?: true;
}

/** A basic type such as `"i32"` or `"utf8"`, a qualified name such as `"Gtk.Widget"`, or a collection. */
export type TypeSpec = string | ArraySpec | ContainerSpec;

/** What the receiver of a value comes to own: nothing when absent. */
export type Transfer = "container" | "full";

/**
 * - `view`: it was made for its source, which never holds it.
 * - `member`: its source holds it, a number of times that varies.
 * - `pointer`: the two are independent.
 */
export type Relation = "view" | "member" | "pointer";

/** Where a call has something that one of its values points into. */
export interface SourceSpec {
  /** The index of a parameter. */
  parameter: number;
  /** The C getter that leads from that parameter to it. */
  through?: string;
  /** How an object stands to it. When absent, as a part that it holds at most once. */
  relation?: Relation;
}

/** A value that crosses between C and JavaScript. */
export interface ValueSpec {
  type: TypeSpec;
  nullable?: true;
  transfer?: Transfer;
  /** A struct that C copies, and does not point to. These are its members, as libffi names them. */
  byValue?: string[];
  /** After the call it points into these without a reference, so they must outlive it. */
  pointsInto?: SourceSpec[];
}

/** How long C may keep a callback. `result` is for the life of the object that the call makes. */
export type CallbackScope = "call" | "async" | "notified" | "result" | "forever";

/** A parameter. One with a `role` is filled in for the user and is no JavaScript argument. */
export interface ParameterSpec extends ValueSpec {
  name: string;
  /** `fill` is a byte buffer that the user passes and C writes to. */
  direction?: "out" | "inout" | "fill";
  /** The caller provides the memory of this out struct or array. */
  allocate?: true;
  role?: "length" | "data" | "destroy" | "ready" | "null" | "free";
  /** The index of the array, or of the callback, that a `length`, `data` or `destroy` serves. */
  serves?: number;
  /** This counts the bytes of the string parameter with that index. */
  bytesOf?: number;
  scope?: CallbackScope;
  /** The object that keeps this callback, and whose wrapper therefore can hold the function. */
  heldBy?: "this" | "result";
  /** Only the main loop calls this callback, so it must run while C holds one. */
  holdsLoop?: true;
  /** C leaves it unusable, starts to keep it by its address, or stops keeping it. */
  effect?: "ends" | "retains" | "releases";
  /** C gets a copy that this C function makes, and that nothing else can change. */
  copyWith?: string;
  /** Flags that are cleared, because they ask C to keep the call's memory. */
  without?: number;
  /** C gets true whatever is passed, because false asks it to keep the call's memory. */
  alwaysTrue?: true;
  /** This object, which a signal passes, points to the emitter without a reference. */
  pointsIntoEmitter?: true;
}

/** The parameters and result of a function, callback or signal. */
export interface SignatureSpec {
  parameters?: ParameterSpec[];
  returns?: ValueSpec;
  throws?: true;
  /** The result says only that no error was thrown. */
  dropsResult?: true;
  since?: string;
}

/** A C function. A method's first parameter is named `this`. */
export interface CallableSpec extends SignatureSpec {
  symbol: string;
  /** The other half of an async pair. Its `ready` parameter takes the `GAsyncResult`. */
  finish?: CallableSpec;
}

/** A virtual function. Its first parameter is named `this`. */
export interface VirtualSpec extends SignatureSpec {
  /** Where the struct of its class or interface has it. */
  offset: number;
  /** A method of another library than ours calls it, perhaps without looking whether it is there. */
  isInvoked?: true;
  /** The other half of an async pair, as in a `CallableSpec`. */
  finish?: VirtualSpec;
}

/** What GIR knows of a property and its `GParamSpec` does not. */
export interface PropertySpec {
  since?: string;
  /** Present where its GType does not say what it holds, as for a list. */
  type?: TypeSpec;
  /** The setter refuses NULL. */
  notNull?: true;
  /** It gets no accessor, because a method has its name. */
  hidden?: true;
  /** Its value points, without a reference, to the object that it is read from. */
  pointsInto?: SourceSpec;
}

/** A public field of a struct. */
export interface FieldSpec {
  offset: number;
  type: TypeSpec;
  writable?: true;
  /** A struct, or an array of a fixed length, held by value. */
  inline?: true;
  /** Which bits of the 32 at `offset` it has. */
  bits?: [first: number, count: number];
  /** The field that has the length of this array. */
  countedBy?: string;
}

/** A class, interface or struct. */
export interface TypeMembers {
  getType?: string;
  since?: string;
  parent?: string;
  /** The interfaces that a class adds to those of its parent. */
  interfaces?: string[];
  /** `new` may make one: from properties for an object, from fields for a struct. */
  constructible?: true;
  /** It cannot be made with `new`, but a subclass can extend or implement it. */
  extensible?: true;
  /** No class may extend it. */
  final?: true;
  /** The classes and interfaces that whatever implements this interface must be. */
  requires?: string[];
  /** The properties that `new` must be given. */
  required?: string[];
  /** The reference counting of a fundamental type, or the copying of a struct. */
  copy?: string;
  free?: string;
  size?: number;
  /** The struct points into something else, as an iterator does. */
  borrows?: true;
  /** One that C lends to a callback is not copied, and cannot be used afterwards. */
  onlyLent?: true;
  /** The properties whose objects it points to without a reference. */
  unreferenced?: string[];
  statics?: Record<string, CallableSpec>;
  methods?: Record<string, CallableSpec>;
  virtuals?: Record<string, VirtualSpec>;
  properties?: Record<string, PropertySpec>;
  signals?: Record<string, SignatureSpec>;
  fields?: Record<string, FieldSpec>;
}
