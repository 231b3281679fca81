/** Makes a class that extends a GObject class known to GObject. */

import { adoptClass, mixIn } from "../classes/builder.ts";
import { defineMember } from "../classes/members.ts";
import { addRegisteredClass } from "../classes/subclasses.ts";
import type { ExportedClass } from "../object/class-source.ts";
import { ON_RELINQUISH } from "../object/instance.ts";
import { needsPreparing, register } from "../object/registry.ts";
import { Blueprint } from "./blueprint.ts";
import { endInstance } from "./dispatch.ts";
import "./gio-rules.ts";
import { checkChanges } from "./list-models.ts";
import type { ClassOptions } from "./options.ts";
import { toolkit } from "./rules.ts";
import { Subclass } from "./subclass.ts";

function addMembers({ target: { prototype }, interfaces, properties }: Blueprint): void {
  // Between the class and its parent, where `super` looks.
  const implemented = Object.create(Object.getPrototypeOf(prototype));
  for (const each of interfaces) mixIn(implemented, each);
  if (interfaces.some(({ name }) => name === "Gio.ListModel")) checkChanges(implemented);
  if (interfaces.length > 0) Object.setPrototypeOf(prototype, implemented);
  for (const property of properties) {
    const isMethod = typeof Object.getOwnPropertyDescriptor(implemented, property.name)?.value;
    if (isMethod !== "function") property.defineOn(prototype);
  }
  defineMember(prototype, ON_RELINQUISH, function (this: object) {
    endInstance(this);
  });
}

/**
 * Registers a class that extends `GObject.Object` or one of its subclasses, so that C calls its
 * overrides (`vfunc…`) and can make one. Returns the class.
 */
export function registerClass<Class extends abstract new (...args: never[]) => object>(
  subclass: Class,
  options: ClassOptions = {},
): Class {
  const target = subclass as unknown as ExportedClass;
  const blueprint = new Blueprint(target, options);
  const definition = new Subclass(blueprint);
  register(definition);
  adoptClass(definition, target);
  addRegisteredClass(target, definition);
  addMembers(blueprint);
  const load = () => definition.gtype;
  Object.defineProperty(target, "gtype", { get: load });
  // GTK must not start before the application has its id, and classes come first in a program.
  const involved = [
    ...blueprint.inherited,
    ...blueprint.interfaces,
    ...blueprint.kinds.flatMap((kind) => kind.definition ?? []),
  ];
  if (!involved.some(({ library }) => needsPreparing(library)) || !toolkit?.whenStarted(load)) {
    load();
  }
  return subclass;
}
