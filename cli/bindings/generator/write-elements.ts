/** Writes the JSX elements: one for each concrete widget, and for the objects that attach to one. */

import { RESERVED_PROPERTIES } from "../../../ffi/gtk/reserved-properties.ts";
import { isSlotName } from "../../../reconciler/children/property-slots.ts";
import type { Model, TypeModel } from "./model.ts";
import { docComment } from "./source.ts";
import { block, extendsClause } from "./write-declarations.ts";
import { type Measure, PropsWriter, typeNameOf } from "./write-props.ts";
import { ELEMENT_CLASSES } from "./corrections.ts";

const union = (names: string[]) => names.map((name) => `"${name}"`).join(" | ") || "never";

/** Those of `types` that are elements. */
export function elementsAmong(model: Model, types: readonly TypeModel[]): TypeModel[] {
  return types.filter(({ node, facts }) =>
    facts.constructible && ELEMENT_CLASSES.some((base) => model.repository.isA(node, base))
  );
}

function isWidget(model: Model, type: unknown): boolean {
  return typeof type === "string" &&
    model.repository.isA(model.repository.find(type), "Gtk.Widget");
}

/** The properties that hold a widget. */
export function slotsOf(model: Model, element: TypeModel): string[] {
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

export function writeElementNames(elements: readonly TypeModel[]): string {
  return elements.map(typeNameOf).map((name) => `export const ${name} = "${name}";`).join("\n");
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

/** The declarations, which expect `ELEMENT_HELPERS`, `$` and each namespace under its name. */
export function writeElementTypes(
  model: Model,
  elements: readonly TypeModel[],
  measure: Measure,
): string {
  return [
    ...new PropsWriter(model, elements, measure, (type) => slotsOf(model, type)).write(),
    ...elements.flatMap((element) => writeElement(model, element)),
  ].join("\n");
}

/** Merges what `grown` types have gained into the props of `elements`, which `specifier` exports. */
export function writeElementGains(
  model: Model,
  elements: readonly TypeModel[],
  grown: readonly TypeModel[],
  measure: Measure,
  specifier: string,
): string {
  const withProps = grown.filter(({ properties, signals }) =>
    properties.length + signals.length > 0
  );
  const merges = elements.flatMap((element) => {
    const self = element.node.qualifiedName;
    const bases = withProps.filter(({ node }) =>
      model.repository.isA(element.node, node.qualifiedName)
    )
      .map((type) => `$.Optional<${typeNameOf(type)}Gains<${self}>>`);
    const head = `  interface ${typeNameOf(element)}Props${extendsClause(bases)}`;
    return bases.length > 0 ? [block(head, [])] : [];
  });
  if (merges.length === 0) return "";
  return [
    ...new PropsWriter(model, elements, measure, (type) => slotsOf(model, type)).gains(withProps),
    block(`declare module "${specifier}"`, merges),
  ].join("\n");
}

/** The hand-written types that the declarations of elements name. */
export const ELEMENT_HELPERS = "Changed, ElementProps, RefTo, SlotContent, WidgetComponent";
