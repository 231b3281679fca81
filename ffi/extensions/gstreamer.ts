/** Mistakes that GStreamer answers with a critical and a wrong result, or with nothing at all. */

import { addGuards } from "../marshal/guards.ts";
import { wordFunction } from "../native/c-call.ts";
import { definitionNamed, type EnumDefinition, typeNamed } from "../object/registry.ts";
import { Struct } from "../object/struct.ts";

const MAP_WRITE = 2;

// A parser's name starts with that of the type which it reads, as in "parse_error_details".
addGuards(/^gst_(message|event|query)_parse_/, ({ symbol }) => {
  const [, kind, parsed] = /^gst_(\w+?)_parse_(\w+)/.exec(symbol)!;
  const enumeration = `Gst.${kind[0].toUpperCase()}${kind.slice(1)}Type`;
  const { values } = definitionNamed(enumeration) as EnumDefinition;
  const names = Object.keys(values);
  const [wanted] = names.filter((name) => `${parsed.toUpperCase()}_`.startsWith(`${name}_`))
    .sort((one, other) => other.length - one.length);
  if (!wanted) return undefined;
  return ({ type }: { type: number }) => {
    if (type >>> 0 === values[wanted]) return undefined;
    const found = names.find((name) => values[name] === type >>> 0) ?? type;
    return `the ${kind}'s type must be ${enumeration}.${wanted}; got ${found}`;
  };
});

const CHANGES = [
  /^gst_caps_(append|remove_structure|steal_structure|set_(value|features)|id_str_set_value)/,
  /^gst_buffer_(fill|memset|resize|set_size|(append|insert|prepend|remove|replace)\w*_memory)/,
  /^gst_tag_list_(add_value|insert|remove_tag|set_scope)$/,
];

for (const symbols of CHANGES) {
  addGuards(symbols, () => {
    const { library } = typeNamed("Gst.Caps");
    const isWritable = wordFunction(library, "gst_mini_object_is_writable", 1, "int");
    return (self: Struct) =>
      !isWritable(Struct.addressOf(self)) &&
      "it is not writable, as something else holds it too. Change a copy";
  });
}

addGuards(/^gst_buffer_map(_range)?$/, ({ parameters }) => {
  const at = parameters!.findIndex(({ name }) => name === "flags");
  return (...values: number[]) =>
    (values[at] & MAP_WRITE) !== 0 &&
    "a mapping's data is a copy, so what is written to it would be lost. Use fill()";
});
