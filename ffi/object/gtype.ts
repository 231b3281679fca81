/** What GObject's type system says of a type, asked once. */

import { g_free, g_type_interfaces, g_type_name, g_type_parent } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { findSymbol } from "../native/libraries.ts";
import { type Address, POINTER_SIZE, readU32, readWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { readText } from "../native/text.ts";
import { tooOldError } from "../native/versions.ts";
import { definitionOfTypeName, type EnumDefinition, TypeDefinition } from "./registry.ts";
import type { TypeMembers } from "../base/schema.ts";

/** The types that GObject itself defines. */
export const Fundamental = {
  NONE: 4,
  INTERFACE: 8,
  CHAR: 12,
  UCHAR: 16,
  BOOLEAN: 20,
  INT: 24,
  UINT: 28,
  LONG: 32,
  ULONG: 36,
  INT64: 40,
  UINT64: 44,
  ENUM: 48,
  FLAGS: 52,
  FLOAT: 56,
  DOUBLE: 60,
  STRING: 64,
  POINTER: 68,
  BOXED: 72,
  PARAM: 76,
  OBJECT: 80,
  VARIANT: 84,
} as const;

/** A registered GType. */
export class RuntimeType {
  /** Such as "GtkLabel". */
  readonly name: string;
  readonly parent: RuntimeType | undefined;
  readonly fundamental: number;
  /** The interfaces that it implements, those of its ancestors too. */
  readonly interfaces: readonly RuntimeType[];
  readonly #names: ReadonlySet<string>;

  constructor(readonly gtype: number) {
    this.name = readText(g_type_name(gtype));
    const parent = g_type_parent(gtype);
    this.parent = parent ? runtimeType(parent) : undefined;
    this.fundamental = this.parent?.fundamental ?? gtype;
    this.interfaces = listTypes((count) => g_type_interfaces(gtype, count));
    const inherited = this.parent ? this.parent.#names : [];
    this.#names = new Set([...inherited, this.name, ...this.interfaces.map(({ name }) => name)]);
  }

  /** Whether it is, descends from or implements the type with this name. */
  isA(typeName: string): boolean {
    return this.#names.has(typeName);
  }

  /** Its class, interface or struct in a loaded namespace. */
  get definition(): TypeDefinition | undefined {
    const definition = definitionOfTypeName(this.name);
    if (!(definition instanceof TypeDefinition)) return undefined;
    // An older library may use the name for a private type: GtkColumnViewCell was once a widget.
    const { since, getType } = definition.members;
    return since && getType && !findSymbol(definition.library, getType) ? undefined : definition;
  }

  /** The name that JavaScript knows it by. */
  get title(): string {
    return definitionOfTypeName(this.name)?.name ?? this.name;
  }

  /** What the tables say of a property or a signal, which the installed library may not have. */
  declaration<Table extends "properties" | "signals">(
    table: Table,
    name: string,
  ): [TypeDefinition, NonNullable<TypeMembers[Table]>[string]] | undefined {
    for (const { definition } of this.lineage()) {
      const members = definition?.members[table];
      if (members && Object.hasOwn(members, name)) return [definition, members[name] as never];
    }
  }

  /** Itself, its ancestors from the nearest up, and then its interfaces. */
  lineage(): RuntimeType[] {
    const classes: RuntimeType[] = [this];
    for (let type = this.parent; type; type = type.parent) classes.push(type);
    return [...classes, ...this.interfaces];
  }
}

const known = new Map<number, RuntimeType>();

/** The type for a GType that came from C. */
export function runtimeType(gtype: number): RuntimeType {
  let type = known.get(gtype);
  if (!type) known.set(gtype, type = new RuntimeType(gtype));
  return type;
}

/** Registers an enumeration that has a GType, and throws if the installed library is too old. */
export function gtypeOfEnum({ library, name, getType }: EnumDefinition): number {
  if (!findSymbol(library, getType!)) throw tooOldError(name, library);
  return runtimeType(wordFunction(library, getType!, 0, "word")()).gtype;
}

/** The type of the `GTypeInstance` at `address`. */
export function typeOfInstance(address: Address): RuntimeType {
  return runtimeType(readWord(readWord(address)));
}

/** Whether a number from the user is a GType. Most GTypes are pointers, which C would follow. */
export function isGType(value: number): boolean {
  return known.has(value) || Object.values<number>(Fundamental).includes(value);
}

/** Takes the array of types that `list` returns, given where to store their count. */
function listTypes(list: (count: Address) => Address): RuntimeType[] {
  return takeList(list, POINTER_SIZE, readWord).map(runtimeType);
}

/** Reads and frees the array that `list` returns, given where to store its length. */
function takeList<T>(
  list: (count: Address) => Address,
  itemSize: number,
  read: (at: Address) => T,
): T[] {
  return withScope((scope) => {
    const count = scope.allocate(4);
    const array = list(count);
    const items = Array.from({ length: readU32(count) }, (_, at) => read(array + at * itemSize));
    g_free(array);
    return items;
  });
}
