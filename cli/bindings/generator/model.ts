/** Everything that gets a binding, ready to be written out. */

import { camelCase } from "../../../ffi/base/names.ts";
import type {
  SignatureSpec,
  SourceSpec,
  TypeMembers,
  ValueSpec,
} from "../../../ffi/base/schema.ts";
import { pointerDepth } from "./basic-types.ts";
import { memoryFactsOfType, tieToEmitter } from "./borrowing.ts";
import { type Callable, callableNodes, collectCallables } from "./callables.ts";
import {
  CONSTRUCTIBLE_CLASSES,
  COPY_FUNCTIONS,
  OBJECT_CALLBACKS,
  REQUIRED_PROPERTIES,
  UNCONSTRUCTIBLE_CLASSES,
} from "./corrections.ts";
import { type Constant, constantsOf } from "./constants.ts";
import { Coverage } from "./coverage.ts";
import { structFacts } from "./fields.ts";
import { isMadeByLibrary } from "./foreign-classes.ts";
import type { GirNode, Repository } from "./gir.ts";
import { parameterNodes, SignatureMapper } from "./signatures.ts";
import { isStruct, TypeMapper } from "./value-types.ts";
import { collectVirtuals, isExtensible, type VirtualModel } from "./virtuals.ts";

export interface PropertyModel {
  readonly node: GirNode;
  /** In camelCase. */
  readonly name: string;
  /** Undefined for a type that has no JavaScript form. */
  readonly value: ValueSpec | undefined;
  readonly isNotNull: boolean;
  /** Its value points to the object that it is read from. */
  readonly pointsInto: SourceSpec | undefined;
  /** A method, or another property, has its name somewhere in the hierarchy. */
  isHidden: boolean;
}

export interface TypeModel {
  readonly node: GirNode;
  readonly kind: "class" | "interface" | "struct";
  /** The entries of its table that are not members. */
  readonly facts: TypeMembers;
  readonly statics: Callable[];
  readonly methods: Callable[];
  readonly virtuals: VirtualModel[];
  readonly properties: PropertyModel[];
  readonly signals: { node: GirNode; spec: SignatureSpec }[];
}

export interface NamespaceModel {
  readonly root: GirNode;
  readonly types: TypeModel[];
  readonly enums: GirNode[];
  readonly callbacks: [name: string, signature: SignatureSpec][];
  readonly functions: Callable[];
  readonly constants: Constant[];
}

export class Model {
  readonly coverage = new Coverage();
  readonly namespaces: NamespaceModel[];
  readonly mapper: TypeMapper;
  readonly #signatures: SignatureMapper;
  readonly #types = new Map<GirNode, TypeModel>();

  constructor(readonly repository: Repository) {
    this.mapper = new TypeMapper(repository);
    this.#signatures = new SignatureMapper(this.mapper);
    this.namespaces = repository.roots.map((root) => this.#namespace(root));
    for (const type of this.#types.values()) this.#hideClashingProperties(type);
  }

  /** What a type directly extends or implements. */
  bases(type: TypeModel): TypeModel[] {
    return this.repository.bases(type.node).map((node) => this.#types.get(node)!);
  }

  /** A type, and everything that it inherits from. */
  lineage(type: TypeModel): TypeModel[] {
    return this.repository.lineage(type.node).map((node) => this.#types.get(node)!);
  }

  #namespace(root: GirNode): NamespaceModel {
    const enums = root.all("enumeration", "bitfield");
    const callbackNames = [
      ...root.all("callback").map((node) => node.qualifiedName),
      ...Object.keys(OBJECT_CALLBACKS).filter((name) => name.startsWith(`${root.name}.`)),
    ];
    return {
      root,
      enums,
      types: root.all("class", "interface", "record", "union").flatMap((node) => this.#type(node)),
      callbacks: callbackNames.flatMap((name) => {
        const signature = this.coverage.attempt(
          this.repository.find(name),
          () => this.#signatures.callback(name),
        );
        return signature ? [[name.split(".")[1], signature] as [string, SignatureSpec]] : [];
      }),
      functions: collectCallables(root, this.#signatures, this.coverage),
      constants: constantsOf(root, this.coverage),
    };
  }

  #type(node: GirNode): TypeModel[] {
    const gap = isStruct(node) && this.mapper.structGap(node);
    if (gap) {
      this.coverage.omit(node, gap.replace("has", "is"));
      for (const callable of callableNodes(node)) this.coverage.add(callable, gap);
      return [];
    }
    const callables = collectCallables(node, this.#signatures, this.coverage);
    const type: TypeModel = {
      node,
      kind: isStruct(node) ? "struct" : node.tag as "class" | "interface",
      facts: this.#facts(node),
      statics: callables.filter(({ node }) => node.tag !== "method"),
      methods: callables.filter(({ node }) => node.tag === "method"),
      virtuals: collectVirtuals(node, this.#signatures, this.coverage),
      properties: node.all("property").map((property) => this.#property(property, callables)),
      signals: node.all("glib:signal").flatMap((signal) => {
        const spec = this.coverage.attempt(signal, () => this.#signatures.signature(signal));
        if (spec) tieToEmitter(this.mapper, node, spec);
        return spec ? [{ node: signal, spec }] : [];
      }),
    };
    this.#types.set(node, type);
    return [type];
  }

  #facts(node: GirNode): TypeMembers {
    const { attributes, qualifiedName } = node, getType = attributes["glib:get-type"];
    const facts: TypeMembers = {
      getType: getType === "intern" ? undefined : getType,
      since: attributes.version,
      parent: attributes.parent && node.qualify(attributes.parent),
      copy: attributes["glib:ref-func"],
      free: attributes["glib:unref-func"],
      ...COPY_FUNCTIONS[qualifiedName],
      ...memoryFactsOfType(this.mapper, node),
    };
    if (isStruct(node)) return { ...facts, ...structFacts(this.mapper, node, this.coverage) };
    const extensible = isExtensible(this.repository, node) || undefined;
    if (node.tag === "interface") {
      const requires = this.repository.bases(node).map((base) => base.qualifiedName);
      return { ...facts, extensible, requires };
    }
    const parent = this.repository.find(facts.parent ?? "");
    const interfaces = node.all("implements").map(({ name }) => node.qualify(name))
      .filter((name) => this.repository.find(name) && !this.repository.isA(parent, name));
    const required = this.#requiredProperties(node);
    return {
      ...facts,
      interfaces: interfaces.length > 0 ? interfaces : undefined,
      constructible: required && true,
      final: node.is("final") || undefined,
      extensible: required ? undefined : extensible,
      required: required?.length ? required : undefined,
    };
  }

  /**
   * The properties without which an object would be broken; undefined if properties cannot make
   * one at all. They are the pointers that its simplest C constructor insists on.
   */
  #requiredProperties(node: GirNode): string[] | undefined {
    const { repository } = this;
    if (node.is("abstract") || !repository.isA(node, "GObject.Object")) return undefined;
    const { constructible, required } = node.stated;
    if (constructible === false) return undefined;
    if (constructible || required) return required?.map(camelCase) ?? [];
    if (UNCONSTRUCTIBLE_CLASSES.includes(node.qualifiedName)) return undefined;
    if (isMadeByLibrary(repository, node)) return undefined;
    if (repository.isA(node, "Gtk.Widget") || CONSTRUCTIBLE_CLASSES.includes(node.qualifiedName)) {
      return REQUIRED_PROPERTIES[node.qualifiedName] ?? [];
    }
    // Nothing says what another library's class needs, and properties are its only way to be made.
    if (node.isForeign && !node.first("constructor")) return [];
    const properties = repository.lineage(node).flatMap((base) => base.all("property"))
      .filter((property) => property.is("writable"));
    const choices = node.all("constructor").flatMap((constructor) => {
      const needed = parameterNodes(constructor).filter((parameter) => {
        const type = parameter.first("type", "array");
        return type && pointerDepth(type) > 0 && !parameter.is("nullable");
      }).map(({ name }) => properties.find((each) => camelCase(each.name) === camelCase(name)));
      if (needed.includes(undefined)) return [];
      return [
        needed.filter((each) => each!.is("construct-only")).map((each) => camelCase(each!.name)),
      ];
    });
    return choices.sort((a, b) => a.length - b.length)[0];
  }

  #property(node: GirNode, callables: Callable[]): PropertyModel {
    const accessor = (attribute: string) =>
      callables.find((callable) => callable.node.name === node.attributes[attribute])?.spec;
    // GIR does not name the getter of every property that has one.
    const getter = callables.find(({ name }) => name === camelCase(`get-${node.name}`));
    const type = this.coverage.attempt(
      node,
      () => this.mapper.propertyType(node, getter?.spec.returns?.type),
    );
    const isPointer = !!type && this.mapper.isPointer(type);
    const result = accessor("getter")?.returns, argument = accessor("setter")?.parameters?.[1];
    const isNullable = isPointer && (!result || result.nullable);
    return {
      node,
      name: camelCase(node.name),
      value: type ? { type, ...isNullable && { nullable: true } } : undefined,
      isNotNull: isPointer && !!argument && !argument.nullable,
      pointsInto: getter?.spec.returns?.pointsInto?.[0],
      isHidden: !type,
    };
  }

  #hideClashingProperties(type: TypeModel): void {
    const lineage = this.lineage(type);
    const methods = new Set(lineage.flatMap(({ methods }) => methods.map(({ name }) => name)));
    const byName = Map.groupBy(lineage.flatMap(({ properties }) => properties), ({ name }) => name);
    for (const [name, twins] of byName) {
      const types = new Set(twins.map(({ value }) => JSON.stringify(value?.type)));
      if (methods.has(name) || types.size > 1) twins.forEach((twin) => twin.isHidden = true);
    }
  }
}
