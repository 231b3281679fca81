/** Every type that the imported namespaces define, by name. Nothing here calls C until asked. */

import { wordFunction } from "../native/c-call.ts";
import { findSymbol, isShipped } from "../native/libraries.ts";
import { g_type_from_name } from "../native/c-api.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import type { LibraryName, SignatureSpec, TypeMembers } from "../base/schema.ts";
import { tooOldError } from "../native/versions.ts";

/** A class, interface or struct. */
export class TypeDefinition {
  #members: TypeMembers | undefined;
  #gtype = 0;

  constructor(
    readonly kind: "class" | "interface" | "struct",
    readonly library: LibraryName,
    /** Such as "Gtk.Label". */
    readonly name: string,
    /** Such as "GtkLabel"; "" for a struct that has no GType. */
    readonly typeName: string,
    private readonly loadMembers: () => TypeMembers,
  ) {}

  get members(): TypeMembers {
    return this.#members ??= this.loadMembers();
  }

  /** GTK's structs work before GTK has started. Those of another library may not. */
  get startsLibrary(): boolean {
    return this.kind !== "struct" || !isShipped(this.library);
  }

  /** Registers the type with GObject, and throws if the installed library is too old for it. */
  get gtype(): number {
    if (this.#gtype) return this.#gtype;
    const { getType, since } = this.members;
    if (!this.typeName) throw new TypeError(`${this.name} has no GType.`);
    // GObject registers its own types as it loads.
    if (!getType) {
      if (!isShipped(this.library)) prepareLibrary(this.library, this.typeName);
      this.#gtype = gtypeFromName(this.typeName);
      if (this.#gtype) return this.#gtype;
      throw new TypeError(`${this.name} is not registered, and its GIR file has no glib:get-type.`);
    }
    if (!findSymbol(this.library, getType)) throw tooOldError(this.typeName, this.library, since);
    if (this.startsLibrary) prepareLibrary(this.library, getType);
    return this.#gtype = wordFunction(this.library, getType, 0, "word")();
  }
}

/** An enumeration, or a set of flags. */
export interface EnumDefinition {
  readonly kind: "enum" | "flags";
  readonly library: LibraryName;
  readonly name: string;
  readonly typeName: string;
  readonly values: Readonly<Record<string, number>>;
  readonly getType?: string;
}

/** The type of a function that C calls. */
export interface CallbackDefinition {
  readonly kind: "callback";
  readonly name: string;
  readonly signature: () => SignatureSpec;
}

export type Definition = TypeDefinition | EnumDefinition | CallbackDefinition;

const byName = new Map<string, Definition>();
const byTypeName = new Map<string, TypeDefinition | EnumDefinition>();

/** Makes a definition known. */
export function register(definition: Definition): void {
  byName.set(definition.name, definition);
  if (definition.kind !== "callback" && definition.typeName) {
    byTypeName.set(definition.typeName, definition);
  }
}

/** The definition of a name, such as "Gtk.Label", if a loaded namespace has one. */
export function findDefinition(name: string): Definition | undefined {
  return byName.get(name);
}

/** The definition of a name, such as "Gtk.Label", that a symbol table mentions. */
export function definitionNamed(name: string): Definition {
  const definition = byName.get(name);
  if (!definition) throw new Error(`${name} is not loaded. Import its namespace first.`);
  return definition;
}

/** As `definitionNamed`, for a class, interface or struct. */
export function typeNamed(name: string): TypeDefinition {
  return definitionNamed(name) as TypeDefinition;
}

/** The definition of a GType's name, such as "GtkLabel", if a loaded namespace has one. */
export function definitionOfTypeName(name: string): TypeDefinition | EnumDefinition | undefined {
  return byTypeName.get(name);
}

/** The GType that is registered under a name, or 0. */
export function gtypeFromName(name: string): number {
  return withScope((scope) => g_type_from_name(writeText(name, scope)));
}

const preparations = new Map<LibraryName, (name: string) => void>();

/** Has `prepare` called before the first use of each of a library's functions and properties. */
export function beforeUsing(library: LibraryName, prepare: (name: string) => void): void {
  preparations.set(library, prepare);
}

/** Whether a library has to be started before its classes are used. */
export function needsPreparing(library: LibraryName): boolean {
  return preparations.has(library);
}

/** The enumeration or set of flags that a namespace exports as `values`. */
export function definitionOfEnum(values: unknown): EnumDefinition | undefined {
  return byName.values().find((each) => "values" in each && each.values === values) as
    | EnumDefinition
    | undefined;
}

/** Does what a library needs before the function or property with this name is used. */
export function prepareLibrary(library: LibraryName, name: string): void {
  preparations.get(library)?.(name);
}
