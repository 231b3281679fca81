/** Writes the props of the elements: properties, with their hover text, and handlers. */

import { pascalCase } from "../../../ffi/base/names.ts";
import { nickOf } from "../../../reconciler/props/nicks.ts";
import type { GirNode } from "./gir.ts";
import type { Model, PropertyModel, TypeModel } from "./model.ts";
import { docComment, enumMembers, key } from "./source.ts";
import { TypeWriter } from "./typescript.ts";
import { block, extendsClause, newMembers } from "./write-declarations.ts";

export interface Measurement {
  readonly range: readonly [number, number] | undefined;
  /** Its value in a new element, as source. */
  readonly start: string | undefined;
}

export type Measure = (element: string, property: string) => Measurement;

/** From here on, a bound is only that of the C type. */
const UNBOUNDED = 2 ** 31 - 1;

export const typeNameOf = ({ node }: TypeModel): string => node.attributes["glib:type-name"]!;

const writable = ({ properties }: TypeModel) =>
  properties.filter(({ node, value }) => value && node.is("writable"));
const readable = ({ properties }: TypeModel) =>
  properties.filter(({ node, value }) => value && node.attributes.readable !== "0");

/** A number without the noise that single precision adds. */
export function rounded(value: number): number {
  return Number.isSafeInteger(value) ? value : Number(value.toPrecision(7));
}

function describeRange([least, most]: readonly [number, number]): string | undefined {
  const [from, to] = [least, most].map(rounded);
  if (least <= -UNBOUNDED) return most >= UNBOUNDED ? undefined : `At most ${to}.`;
  return most >= UNBOUNDED ? `At least ${from}.` : `From ${from} to ${to}.`;
}

function summary({ start, range }: Measurement): string {
  return [start && `Default: \`${start}\`.`, range && describeRange(range)].filter(Boolean).join(
    " ",
  );
}

const LIBRARIES: Readonly<Record<string, string>> = { Gtk: "GTK", Adw: "libadwaita" };

function hoverText(node: GirNode, measured = ""): string[] {
  const library = LIBRARIES[node.namespace.name] ?? node.namespace.name;
  const { version, "deprecated-version": deprecatedIn } = node.attributes;
  const sentences = [
    measured,
    version && `Needs ${library} ${version}.`,
    deprecatedIn && `Deprecated in ${library} ${deprecatedIn}.`,
  ];
  return docComment(node, "  ", sentences.filter(Boolean).join(" "));
}

export class PropsWriter {
  readonly #types: TypeWriter;
  readonly #enums = new Set<GirNode>();
  readonly #usual = new Map<string, string>();

  constructor(
    readonly model: Model,
    readonly elements: readonly TypeModel[],
    readonly measure: Measure,
    readonly slotsOf: (type: TypeModel) => string[],
  ) {
    this.#types = new TypeWriter(model.repository);
  }

  write(): string[] {
    const all = [...new Set(this.elements.flatMap((element) => this.model.lineage(element)))];
    const interfaces = [
      ...all.map((type) => this.#members(type)),
      ...this.elements.map((element) => this.#ownDefaults(element)),
    ];
    return [...[...this.#enums].map((node) => this.#nicks(node)), ...interfaces];
  }

  /** The props that shipped types have gained, as an interface `…Gains` for each. */
  gains(types: readonly TypeModel[]): string[] {
    const interfaces = types.map((type) =>
      block(`interface ${typeNameOf(type)}Gains<Self>`, this.#ownMembers(type, () => ""))
    );
    // The same module may declare these for its new elements, and a repeat does no harm.
    return [...[...this.#enums].map((node) => this.#nicks(node)), ...interfaces];
  }

  #nicks(node: GirNode): string {
    const nicks = enumMembers(node).map(([name]) => `"${nickOf(name)}"`);
    return `type ${node.qualifiedName.replace(".", "")}Nick = ${nicks.join(" | ") || "never"};`;
  }

  #propType(owner: TypeModel, { name, value }: PropertyModel): string {
    const { type } = value!;
    const plain = this.#types.type(type, "toC");
    const node = typeof type === "string" ? this.model.repository.find(type) : undefined;
    if (node?.tag === "class" || node?.tag === "interface") {
      const slot = this.slotsOf(owner).includes(name) ? " | SlotContent" : "";
      return `${plain} | RefTo<${plain}>${slot}`;
    }
    if (node?.tag !== "enumeration" && node?.tag !== "bitfield") return plain;
    this.#enums.add(node);
    const nick = `${node.qualifiedName.replace(".", "")}Nick`;
    return `${plain} | ${nick}${node.tag === "bitfield" ? ` | readonly ${nick}[]` : ""}`;
  }

  #prop(owner: TypeModel, property: PropertyModel, text: string): string[] {
    const type = this.#propType(owner, property);
    return [...hoverText(property.node, text), `  ${key(property.name)}?: ${type};`];
  }

  /** The text that most of the elements with a property share. */
  #usualSummary(owner: TypeModel, name: string): string {
    const id = `${typeNameOf(owner)} ${name}`;
    if (!this.#usual.has(id)) {
      const texts = this.elements.filter((element) => this.model.lineage(element).includes(owner))
        .map((element) => summary(this.measure(typeNameOf(element), name)));
      const groups = [...Map.groupBy(texts, (text) => text).values()];
      this.#usual.set(id, groups.sort((one, other) => other.length - one.length)[0][0]);
    }
    return this.#usual.get(id)!;
  }

  /** A signal of the same name keeps its meaning. */
  #isSignal(type: TypeModel, handler: string): boolean {
    return this.model.lineage(type).flatMap(({ signals }) => signals)
      .some(({ node }) => `on${pascalCase(node.name)}` === handler);
  }

  #watchers(type: TypeModel): [handler: string, PropertyModel][] {
    return newMembers(this.model, type, readable)
      .map((
        property,
      ): [string, PropertyModel] => [`on${pascalCase(property.name)}Changed`, property])
      .filter(([handler]) => !this.#isSignal(type, handler));
  }

  /** A base's members, without each `on<Prop>Changed` whose name a signal of `type` has. */
  #inherited(type: TypeModel, base: TypeModel): string {
    const members = `${typeNameOf(base)}Members<Self>`;
    const taken = this.model.lineage(base).flatMap((each) => this.#watchers(each))
      .filter(([handler]) => this.#isSignal(type, handler) && !this.#isSignal(base, handler))
      .map(([handler]) => `"${handler}"`);
    return taken.length > 0 ? `Omit<${members}, ${taken.join(" | ")}>` : members;
  }

  #members(type: TypeModel): string {
    const bases = this.model.bases(type).map((base) => this.#inherited(type, base));
    const head = `interface ${typeNameOf(type)}Members<Self>${extendsClause(bases)}`;
    return block(head, this.#ownMembers(type, (name) => this.#usualSummary(type, name)));
  }

  #ownMembers(type: TypeModel, summaryOf: (property: string) => string): string[] {
    const { model } = this;
    const props = newMembers(model, type, writable)
      .flatMap((property) => this.#prop(type, property, summaryOf(property.name)));
    const signals = newMembers(model, type, ({ signals }) => signals).flatMap(({ node, spec }) => [
      ...hoverText(node),
      `  on${pascalCase(node.name)}?: ${this.#types.handler(spec, ["self: Self"])};`,
    ]);
    const watchers = this.#watchers(type).flatMap(([handler, { node, value }]) => [
      ...hoverText(node),
      `  ${handler}?: Changed<${this.#types.value(value!, "fromC")}, Self>;`,
    ]);
    return [...props, ...signals, ...watchers];
  }

  /** Declares again the props that start otherwise in this element than in most. */
  #ownDefaults(element: TypeModel): string {
    const name = typeNameOf(element);
    const lines = new Map<string, string[]>();
    for (const owner of this.model.lineage(element)) {
      for (const property of newMembers(this.model, owner, writable)) {
        const text = summary(this.measure(name, property.name));
        if (text === this.#usualSummary(owner, property.name)) continue;
        lines.set(property.name, this.#prop(owner, property, text));
      }
    }
    const head = `interface ${name}Own extends ${name}Members<${element.node.qualifiedName}>`;
    return block(head, [...lines.values()].flat());
  }
}
