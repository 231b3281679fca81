/** Types that are asked for by name, or that must be of one kind. */

import { decorateFunction } from "../classes/members.ts";
import { addConstructionGuard, addGuards } from "../marshal/guards.ts";
import { toGType } from "../marshal/scalars.ts";
import { Fundamental, gtypeOfEnum, runtimeType } from "../object/gtype.ts";
import { definitionOfTypeName, TypeDefinition } from "../object/registry.ts";
import { findSymbol } from "../native/libraries.ts";

/** The GType of a name that a loaded namespace has, and the installed library too; or 0. */
function registerNamed(name: string): number {
  const definition = definitionOfTypeName(name);
  const isClass = definition instanceof TypeDefinition;
  const getType = isClass ? definition.members.getType : definition?.getType;
  if (!definition || !getType || !findSymbol(definition.library, getType)) return 0;
  return isClass ? runtimeType(definition.gtype).gtype : gtypeOfEnum(definition);
}

// GObject knows a name only once something has used its type.
decorateFunction(
  "GObject.typeFromName",
  (fromName) => (name) => fromName(name) || registerNamed(name as string),
);

function checkEnum(type: unknown): string | false {
  const { parent, fundamental, title } = runtimeType(toGType(type));
  return !(parent && fundamental === Fundamental.ENUM) &&
    `it takes an enumeration, such as Gtk.License; got ${title}`;
}

addGuards(/^adw_enum_list_model_new$/, () => checkEnum);
addConstructionGuard(
  "AdwEnumListModel",
  ({ enumType }: { enumType?: unknown }) =>
    enumType ? checkEnum(enumType) : 'it needs an "enumType"',
);
