/** Writes a namespace's `.d.ts` file. A class is an interface, and a constant of the same name. */

import type { Callable } from "./callables.ts";
import type { GirNode } from "./gir.ts";
import type { Model, NamespaceModel, PropertyModel, TypeModel } from "./model.ts";
import { docComment, enumMembers, identifier, key, literal } from "./source.ts";
import { TypeWriter } from "./typescript.ts";
import { ELEMENT_CLASSES } from "./corrections.ts";
import type { VirtualModel } from "./virtuals.ts";

/** The hand-written members of a class, and its hand-written constructor. */
const EXTENSIONS: Readonly<
  Record<string, { members: string; construct?: string; statics?: string[] }>
> = {
  "cairo.Surface": { members: "$.SurfaceExtension" },
  "GObject.Object": { members: "$.ObjectExtension" },
  "GObject.Value": {
    members: "$.ValueExtension",
    construct: "(type?: $.TypeArgument, contents?: unknown)",
  },
  "Gtk.PrintOperation": {
    members:
      "$.PrintOperationExtension<Gtk.PrintOperationAction, Gtk.Window, Gtk.PrintOperationResult>",
  },
  "GLib.Variant": {
    members: "$.VariantExtension",
    construct: "(type: string, contents: unknown)",
    statics: ["  parse(type: string, text: string): GLib.Variant;"],
  },
};

export function block(head: string, lines: string[], end = "}"): string {
  return lines.length === 0 ? `${head} {${end}` : [`${head} {`, ...lines, end].join("\n");
}

export function extendsClause(bases: string[]): string {
  return bases.length > 0 ? ` extends ${bases.join(", ")}` : "";
}

/** The members of a type that none of its bases has already. */
export function newMembers<Member extends { node: GirNode }>(
  model: Model,
  type: TypeModel,
  membersOf: (type: TypeModel) => Member[],
): Member[] {
  const inherited = model.lineage(type).slice(1).flatMap(membersOf).map(({ node }) => node.name);
  return membersOf(type).filter(({ node }) => !inherited.includes(node.name));
}

class DeclarationWriter {
  readonly #types: TypeWriter;

  constructor(readonly model: Model) {
    this.#types = new TypeWriter(model.repository);
  }

  write(namespace: NamespaceModel): string {
    return [
      ...namespace.constants.map(([name, value]) =>
        `export declare const ${name}: ${literal(value)};`
      ),
      ...namespace.enums.flatMap((node) => [
        ...docComment(node),
        block(
          `export declare enum ${node.name}`,
          enumMembers(node).map(([name, value]) => `  ${key(name)} = ${value},`),
        ),
        ...node.attributes["glib:get-type"]
          ? [`export declare namespace ${node.name} { const gtype: $.GType; }`]
          : [],
      ]),
      ...namespace.callbacks.map(([name, signature]) =>
        `export type ${name} = ${this.#types.handler(signature)};`
      ),
      ...namespace.types.flatMap((type) => this.#type(type)),
      ...namespace.functions.flatMap(({ name, node, spec }) => [
        ...docComment(node),
        `export declare function ${identifier(name)}${this.#types.callable(spec)};`,
      ]),
    ].join("\n");
  }

  /** What a shipped type has gained, to be merged into its interfaces. */
  gains(type: TypeModel): string[] {
    const head = `export interface ${type.node.name}${extendsClause(type.facts.interfaces ?? [])}`;
    return [
      ...this.#isObject(type) ? [this.#signals(type, []), this.#writableProperties(type, [])] : [],
      block(head, [
        ...type.kind === "struct" ? this.#fields(type) : this.#accessors(type),
        ...type.methods.flatMap((method) => this.#member(method)),
        ...type.virtuals.map((virtual) => this.#virtual(virtual)),
      ]),
    ];
  }

  gainedStatics({ statics }: TypeModel): string[] {
    return statics.flatMap((callable) => this.#member(callable));
  }

  #isObject({ node }: TypeModel): boolean {
    return this.model.repository.isA(node, "GObject.Object");
  }

  #type(type: TypeModel): string[] {
    const { name, qualifiedName } = type.node, extension = EXTENSIONS[qualifiedName];
    const bases = this.model.bases(type).map(({ node }) => node.qualifiedName);
    const isObject = this.#isObject(type);
    return [
      ...isObject ? [this.#signals(type, bases), this.#writableProperties(type, bases)] : [],
      ...docComment(type.node),
      block(
        `export interface ${name}${
          extendsClause(extension ? [...bases, extension.members] : bases)
        }`,
        [
          ...isObject ? [`  readonly [$.signals]: ${qualifiedName}Signals;`] : [],
          ...type.kind === "struct" ? this.#fields(type) : this.#accessors(type),
          ...this.#overloaded(type, ({ methods }) => methods).flatMap((each) => this.#member(each)),
          ...this.#overloaded(type, ({ virtuals }) => virtuals).map((each) => this.#virtual(each)),
        ],
      ),
      ...docComment(type.node),
      block(
        `export declare const ${name}:${this.#objectConstructor(type)}`,
        this.#statics(type),
        "};",
      ),
    ];
  }

  #signals(type: TypeModel, bases: string[]): string {
    const head = `export interface ${type.node.name}Signals`;
    const signals = newMembers(this.model, type, ({ signals }) => signals).map(({ node, spec }) => {
      const parameters = this.#types.incomingParameters(spec).join(", ");
      return `  ${key(node.name)}: (${parameters}) => ${this.#types.incomingResult(spec)};`;
    });
    return block(head + extendsClause(bases.map((base) => `${base}Signals`)), signals);
  }

  #writableProperties(type: TypeModel, bases: string[]): string {
    const writable = ({ properties }: TypeModel) =>
      properties.filter(({ node, value }) => value && node.is("writable"));
    const lines = newMembers(this.model, type, writable).flatMap(({ node, name, value }) => {
      const nullable = this.model.mapper.isPointer(value!.type) || undefined;
      const written = this.#types.value({ type: value!.type, nullable }, "toC");
      return [...docComment(node, "  "), `  ${key(name)}?: ${written};`];
    });
    const head = `export interface ${type.node.name}Props`;
    return block(head + extendsClause(bases.map((base) => `${base}Props`)), lines);
  }

  #accessors(type: TypeModel): string[] {
    const visible = ({ properties }: TypeModel) => properties.filter(({ isHidden }) => !isHidden);
    const declare = ({ node, name, value }: PropertyModel) => {
      const modifier = node.is("writable") && !node.is("construct-only") ? "" : "readonly ";
      return `  ${modifier}${key(name)}: ${this.#types.value(value!, "fromC")};`;
    };
    return newMembers(this.model, type, visible).map(declare);
  }

  #fields({ node, facts, methods }: TypeModel): string[] {
    const fields = Object.entries(facts.fields ?? {})
      .filter(([name]) => !methods.some((method) => method.name === name))
      .map(([name, { type, writable, inline }]) => {
        const nullable = !inline && this.model.mapper.isPointer(type) || undefined;
        const written = this.#types.value({ type, nullable }, "fromC");
        const frozen = inline && written.endsWith("[]") ? "readonly " : "";
        return `  ${writable ? "" : "readonly "}${key(name)}: ${frozen}${written};`;
      });
    return [`  readonly [$.brand]: "${node.qualifiedName}";`, ...fields];
  }

  #member({ name, node, spec }: Callable): string[] {
    // Unquoted, `new` would declare a constructor.
    const written = name === "new" ? '"new"' : key(name);
    return [...docComment(node, "  "), `  ${written}${this.#types.callable(spec)};`];
  }

  #virtual({ name, spec }: VirtualModel): string {
    const parameters = this.#types.incomingParameters({ parameters: spec.parameters!.slice(1) });
    const { finish } = spec;
    // That no error was thrown needs no saying.
    const answer = finish?.throws && finish.returns?.type === "boolean"
      ? { parameters: finish.parameters }
      : finish;
    const result = this.#types.incomingResult(answer ?? spec);
    return `  ${key(name)}(${parameters.join(", ")}): ${finish ? `Promise<${result}>` : result};`;
  }

  /** An interface must accept whatever its bases do, so methods of one name become overloads. */
  #overloaded<Method extends Callable | VirtualModel>(
    type: TypeModel,
    methodsOf: (type: TypeModel) => Method[],
  ): Method[] {
    const all = this.model.lineage(type).flatMap(methodsOf);
    const isSettled = (twins: Method[]) =>
      this.model.bases(type).some((base) => {
        const owners = this.model.repository.lineage(base.node);
        return twins.every(({ node }) => owners.includes(node.parent!));
      }) && (twins.length === 1 || this.model.bases(type).length === 1);
    return [...Map.groupBy(all, ({ name }) => name).values()]
      .filter((twins) => !isSettled(twins)).flat();
  }

  #objectConstructor({ node: { qualifiedName }, kind, facts }: TypeModel): string {
    if (kind !== "class" || !(facts.constructible || facts.extensible)) return "";
    const form = facts.constructible ? "Constructor" : "AbstractConstructor";
    return ` $.${form}<${qualifiedName}, ${qualifiedName}Props> &`;
  }

  /** `elementFor` finds the props of a subclass by this. */
  #lineage(type: TypeModel): string[] {
    if (!ELEMENT_CLASSES.some((base) => this.model.repository.isA(type.node, base))) return [];
    const names = this.model.lineage(type).map(({ node }) => node.attributes["glib:type-name"]);
    return [`  readonly [$.brand]: ${names.map((name) => literal(name)).join(" | ")};`];
  }

  #construction({ node, kind, facts, statics }: TypeModel): string[] {
    const { qualifiedName } = node, own = EXTENSIONS[qualifiedName]?.construct;
    if (own) return [own];
    if (kind !== "struct") return [];
    const fields = Object.entries(facts.fields ?? {}).filter(([, { writable }]) => writable)
      .map(([name, { type }]) => `${key(name)}?: ${this.#types.type(type, "toC")}`);
    const fromC = statics.find(({ name }) => name === "new");
    const hasDefaults = fromC && !fromC.spec.parameters;
    return [
      ...facts.constructible || hasDefaults
        ? [fields.length > 0 ? `(fields?: { ${fields.join("; ")} })` : "()"]
        : [],
      ...fromC && !hasDefaults ? [this.#types.callable(fromC.spec).replace(/\): [^)]*$/, ")")] : [],
    ];
  }

  #statics(type: TypeModel): string[] {
    const { qualifiedName, attributes } = type.node;
    return [
      ...this.#construction(type).map((parameters) => `  new ${parameters}: ${qualifiedName};`),
      `  readonly prototype: ${qualifiedName};`,
      ...this.#lineage(type),
      `  [globalThis.Symbol.hasInstance](value: unknown): value is ${qualifiedName};`,
      ...attributes["glib:type-name"] ? ["  readonly gtype: $.GType;"] : [],
      ...type.statics.flatMap((callable) => this.#member(callable)),
      ...EXTENSIONS[qualifiedName]?.statics ?? [],
    ];
  }
}

/** The declarations, which expect the helper types as `$` and each namespace under its name. */
export function writeDeclarations(model: Model, namespace: NamespaceModel): string {
  return new DeclarationWriter(model).write(namespace);
}

/** The declarations of what the types and enumerations of the module `specifier` have gained. */
export function writeGains(
  model: Model,
  types: readonly TypeModel[],
  enums: ReadonlyMap<GirNode, string[]>,
  specifier: string,
): string {
  const writer = new DeclarationWriter(model);
  // The type of a constant cannot be added to, so the app's module has a wider one in its place.
  const widened = (name: string, members: string[]) => [
    `export type ${name} = $shipped.${name};`,
    block(`export declare const ${name}: typeof $shipped.${name} &`, members, "};"),
  ];
  return [
    `import type * as $shipped from "${specifier}";`,
    block(`declare module "${specifier}"`, types.flatMap((type) => writer.gains(type))),
    ...types.filter(({ statics }) => statics.length > 0)
      .flatMap((type) => widened(type.node.name, writer.gainedStatics(type))),
    ...[...enums].flatMap(([{ name }, members]) =>
      widened(name, members.map((member) => `  readonly ${key(member)}: $shipped.${name};`))
    ),
  ].join("\n");
}
