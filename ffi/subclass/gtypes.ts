/**
 * Names and registers the GTypes of subclasses. A GType lasts as long as the process, which may run
 * many isolates, and an isolate may reload. So a type of the same name and shape is used again.
 */

import * as c from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { type Address, readU32, write16, writeWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { Trampoline, wordArgument } from "../native/trampoline.ts";
import { definitionOfTypeName, gtypeFromName } from "../object/registry.ts";

// The layouts of GTypeQuery, GTypeInfo and GInterfaceInfo.
const QUERY_SIZE = 24;
const QUERY_CLASS_SIZE = 16;
const QUERY_INSTANCE_SIZE = 20;
const INFO_SIZE = 72;
const INFO_CLASS_INIT = 24;
const INFO_INSTANCE_SIZE = 48;
const INTERFACE_INFO_SIZE = 24;
const SHAPE = "mullion-shape";

const registerStatic = wordFunction("gobject", "g_type_register_static", 4, "word");
const addInterface = wordFunction("gobject", "g_type_add_interface_static", 3);

const quarkOf = (text: string) =>
  withScope((scope) => c.g_quark_from_string(writeText(text, scope)));

/** The shape of each name that this isolate has given out. */
const claimed = new Map<string, number>();

/** The shape of the type with a name: 0 if the name is free, and -1 if C has it. */
function shapeOf(name: string): number {
  if (claimed.has(name)) return claimed.get(name)!;
  const gtype = gtypeFromName(name);
  if (gtype) return c.g_type_get_qdata(gtype, quarkOf(SHAPE)) || -1;
  return definitionOfTypeName(name) ? -1 : 0;
}

/** Whether a library has a type of this name. */
export function isNativeName(name: string): boolean {
  return shapeOf(name) < 0;
}

/**
 * The name of the GType for a class: `wanted`, or that with a number. `shape` tells all that GObject
 * cannot change later. Only with `mayShare` do two classes of one isolate get the same type.
 */
export function claimName(wanted: string, shape: string, mayShare: boolean): string {
  const quark = quarkOf(shape);
  for (let number = 1;; number++) {
    const name = number === 1 ? wanted : `${wanted}_${number}`;
    const found = shapeOf(name);
    if (found !== 0 && (found !== quark || (claimed.has(name) && !mayShare))) continue;
    claimed.set(name, quark);
    return name;
  }
}

/** Registers a type, and has `initialise` fill in its class. */
export function registerType(
  name: string,
  parent: number,
  interfaces: readonly number[],
  initialise?: (gtype: number, typeClass: Address) => void,
): number {
  let gtype = 0;
  const classInit = new Trampoline("void", ["pointer", "pointer"], (table) => {
    initialise?.(gtype, wordArgument(table, 0));
  });
  withScope((scope) => {
    const query = scope.allocate(QUERY_SIZE);
    const info = scope.allocate(INFO_SIZE);
    c.g_type_query(parent, query);
    write16(info, readU32(query + QUERY_CLASS_SIZE));
    write16(info + INFO_INSTANCE_SIZE, readU32(query + QUERY_INSTANCE_SIZE));
    writeWord(info + INFO_CLASS_INIT, classInit.code);
    gtype = registerStatic(parent, writeText(name, scope), info, 0);
    for (const each of interfaces) addInterface(gtype, each, scope.allocate(INTERFACE_INFO_SIZE));
  });
  c.g_type_set_qdata(gtype, quarkOf(SHAPE), claimed.get(name));
  c.g_type_class_ref(gtype);
  classInit.close();
  return gtype;
}
