/** Writes the JSX elements: one for each concrete widget, and for the objects that attach to one. */

import { RESERVED_PROPERTIES } from "../../../ffi/gtk/reserved-properties.ts";
import { isSlotName } from "../../../reconciler/children/property-slots.ts";
import type { Model, TypeModel } from "./model.ts";
import { docComment, HEADER, NO_CHECK, typeImports } from "./source.ts";
import { type Measure, PropsWriter, typeNameOf } from "./write-props.ts";

/** The base classes of the elements. */
const ELEMENT_CLASSES = [
  "Gtk.Widget",
  "Gtk.EventController",
  "Adw.Breakpoint",
  "Adw.Toast",
  "Adw.Toggle",
];

const union = (names: string[]) => names.map((name) => `"${name}"`).join(" | ") || "never";

function elementsOf(model: Model): TypeModel[] {
  return model.namespaces.flatMap(({ types }) => types).filter(({ node, facts }) =>
    facts.constructible && ELEMENT_CLASSES.some((base) => model.repository.isA(node, base))
  );
}

function isWidget(model: Model, type: unknown): boolean {
  return typeof type === "string" &&
    model.repository.isA(model.repository.find(type), "Gtk.Widget");
}

/** The properties that hold a widget. */
function slotsOf(model: Model, element: TypeModel): string[] {
  const lineage = model.lineage(element).map(typeNameOf);
  const ownParts = RESERVED_PROPERTIES.filter(([types]) =>
    types.some((type) => lineage.includes(type))
  )
    .map(([, property]) => property);
  const names = model.lineage(element).flatMap(({ properties }) => properties)
    .filter(({ node }) => node.is("writable") && !node.is("construct-only"))
    .filter(({ name, value }) =>
      isWidget(model, value?.type) && isSlotName(name) && !ownParts.includes(name)
    )
    .map(({ name }) => name);
  return [...new Set(names)];
}

/** The methods that add a widget and need nothing else. */
function containerSlotsOf(model: Model, element: TypeModel): string[] {
  const names = model.lineage(element).flatMap(({ methods }) => methods)
    .filter(({ name, spec: { parameters: [, child, ...rest] = [] } }) =>
      /^(add|pack|append|prepend)/.test(name) && name !== "addMnemonicLabel" &&
      isWidget(model, child?.type) && rest.every(({ nullable }) => nullable)
    )
    .map(({ name }) => name);
  return [...new Set(names)];
}

/** Gtk's widgets also have the compound spelling, in which each slot is a member. */
function compoundsOf(model: Model): TypeModel[] {
  return elementsOf(model)
    .filter(({ node }) => node.namespace.name === "Gtk" && isWidget(model, node.qualifiedName));
}

export function writeElementNames(model: Model): string {
  return [
    '// @ts-self-types="./elements.d.ts"',
    HEADER,
    'import { compound } from "../elements/compound.ts";',
    ...elementsOf(model).map(typeNameOf).map((name) => `export const ${name} = "${name}";`),
    ...compoundsOf(model).map((element) =>
      `export const ${element.node.name} = compound(${typeNameOf(element)}, ` +
      `${JSON.stringify(slotsOf(model, element))});`
    ),
    "",
  ].join("\n");
}

function writeElement(model: Model, element: TypeModel): string[] {
  const name = typeNameOf(element), self = element.node.qualifiedName;
  const lineage = union(model.lineage(element).map(typeNameOf));
  const ids = [slotsOf(model, element), containerSlotsOf(model, element)].map(union).join(", ");
  return [
    `export interface ${name}Props extends ` +
    `ElementProps<${self}, ${name}Own, ${lineage}> {}`,
    ...docComment(element.node),
    `export declare const ${name}: WidgetComponent<${name}Props, ${ids}>;`,
  ];
}

export function writeElementTypes(model: Model, measure: Measure): string {
  const elements = elementsOf(model);
  const body = [
    ...new PropsWriter(model, elements, measure, (type) => slotsOf(model, type)).write(),
    ...elements.flatMap((element) => writeElement(model, element)),
    ...compoundsOf(model).flatMap((element) => [
      ...docComment(element.node),
      `export declare const ${element.node.name}: Compound<typeof ${typeNameOf(element)}>;`,
    ]),
  ].join("\n");
  return [
    NO_CHECK,
    HEADER,
    'import type * as $ from "../../../ffi/base/declared-types.ts";',
    "import type { Changed, Compound, ElementProps, RefTo, SlotContent, WidgetComponent } " +
    'from "../elements/types.ts";',
    ...typeImports(body, "../../../ffi/generated"),
    body,
    // Without this, a declaration file exports everything in it.
    "export {};",
    "",
  ].join("\n");
}
