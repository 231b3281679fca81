/** Functions that end the process over a missing resource or a wrong property. */

import { describe, valueError, withArticle } from "../../base/errors.ts";
import { kebabCase } from "../../base/names.ts";
import { builtClass, extendClass } from "../../classes/builder.ts";
import { requireProperty } from "../../classes/properties.ts";
import type * as Gdk from "../../generated/gdk.js";
import type * as Gio from "../../generated/gio.js";
import { codecFor } from "../../marshal/codec-for.ts";
import { addGuards } from "../../marshal/guards.ts";
import { heldGType } from "../../marshal/gvalue.ts";
import { wordFunction } from "../../native/c-call.ts";
import { typeOfObject } from "../../object/instance.ts";
import { typeNamed } from "../../object/registry.ts";
import { startToolkit } from "../toolkit.ts";

/** A class of a namespace that imports this module, and so cannot be imported by it. */
export const classNamed = <Class>(name: string) => builtClass(typeNamed(name)) as Class;

export function resourceAt(path: string): Gio.File {
  const escaped = path.split("/").map(encodeURIComponent).join("/");
  return classNamed<typeof Gio.File>("Gio.File").newForUri(`resource://${escaped}`);
}

/** Stands in for a static function of a class, and checks its first argument as that would. */
export function standIn(owner: string, name: string, body: (...args: never[]) => unknown) {
  return (...args: never[]) => {
    const [first] = typeNamed(owner).members.statics![name].parameters!;
    const problem = codecFor(first).check(args[0]);
    if (problem) throw valueError(`${owner}.${name}(): argument "${first.name}"`, problem);
    // That registers GTK's own resources.
    startToolkit();
    return body(...args);
  };
}

extendClass("Gdk.Texture", {
  statics: {
    newFromResource: standIn("Gdk.Texture", "newFromResource", (path: string) => {
      const [bytes] = resourceAt(path).loadBytes();
      return classNamed<typeof Gdk.Texture>("Gdk.Texture").newFromBytes(bytes);
    }),
  },
});

addGuards(
  /^adw_about_(dialog|window)_new_from_appdata$/,
  () => (path: string) => !resourceAt(path).queryExists() && `there is no resource at "${path}"`,
);

addGuards(/^adw_property_animation_target_new$/, () => (object: object, name: string) => {
  const spelling = kebabCase(requireProperty(typeOfObject(object), name).name);
  return spelling !== name.replaceAll("_", "-") && `write the property as "${spelling}"`;
});

const isTransformable = wordFunction("gobject", "g_value_type_transformable", 2, "int");

addGuards(
  /^adw_breakpoint_add_setter$/,
  () => (_: object, object: object, name: string, value: unknown) => {
    const { valueType } = requireProperty(typeOfObject(object), name);
    const given = value == null ? 0 : heldGType(value);
    return !(given && isTransformable(given, valueType.gtype)) &&
      `property "${name}" holds ${withArticle(valueType.title)}; got ${describe(value)}`;
  },
);
