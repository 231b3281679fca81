/** Refuses to replace the parts that a widget is made of, as a property and through its setter. */

import { addGuards, refusalOf, refuseProperty } from "../../marshal/guards.ts";
import { typeOfObject } from "../../object/instance.ts";
import { RESERVED_PROPERTIES } from "../reserved-properties.ts";

for (const [typeNames, property, cure] of RESERVED_PROPERTIES) {
  for (const name of typeNames) refuseProperty(name, property, `is ${name}'s own. ${cure}`);
}

addGuards(/^(gtk|adw)_\w+_set_(child|content|titlebar)$/, ({ symbol }) => {
  const property = symbol.slice(symbol.lastIndexOf("_") + 1);
  return (object: object) => {
    const refusal = refusalOf(typeOfObject(object), property);
    return refusal && `"${property}" ${refusal}`;
  };
});
