/** Reads a class and its options, and refuses what GObject would. It starts no library. */

import { describe, mismatch, suggestion, valueError } from "../base/errors.ts";
import { camelCase, kebabCase, pascalCase } from "../base/names.ts";
import { builtClass } from "../classes/builder.ts";
import { overridesIn, registeredAs } from "../classes/subclasses.ts";
import { isShipped } from "../native/libraries.ts";
import { hasVersion, tooOldError } from "../native/versions.ts";
import { classes, type ExportedClass } from "../object/class-source.ts";
import { type TypeDefinition, typeNamed } from "../object/registry.ts";
import { isNativeName } from "./gtypes.ts";
import {
  type ClassOptions,
  type DeclaredSignal,
  declareProperty,
  declareSignal,
  requireOptions,
} from "./options.ts";
import { type Accessor, OwnProperty } from "./own-property.ts";
import { virtualRuleOf } from "./rules.ts";
import type { ValueKind } from "./value-kinds.ts";
import type { Virtual } from "./virtual.ts";
import { virtualOf } from "./vtables.ts";

const OPTIONS = ["name", "properties", "signals", "implements", "cssName"];

const INSTEAD: Readonly<Record<string, string>> = {
  vfuncFinalize: "Override vfuncDispose.",
  vfuncGetProperty: "Give the property a getter.",
  vfuncSetProperty: "Give the property a setter.",
};

/** A type, its ancestors from the nearest up, and all their interfaces. */
function lineageOf(definition: TypeDefinition): TypeDefinition[] {
  const { parent, interfaces = [], requires = [] } = definition.members;
  const above = [...parent ? [parent] : [], ...interfaces, ...requires].map(typeNamed);
  const all = [...new Set([definition, ...above.flatMap(lineageOf)])];
  return all.sort((one, other) => +(one.kind === "interface") - +(other.kind === "interface"));
}

/** A class and those that it extends, up to the nearest one of a namespace. */
function scriptedClasses(target: ExportedClass): ExportedClass[] {
  const above = Object.getPrototypeOf(target);
  const definition = classes.definitionOfClass(above)!;
  const isNative = !registeredAs(builtClass(definition)) &&
    above.prototype === builtClass(definition).prototype;
  return isNative ? [target] : [target, ...scriptedClasses(above)];
}

/** An interface may be older than the version that let others implement it. */
function requireOpen({ name, library, members: { virtuals = {} } }: TypeDefinition): void {
  const versions = Object.values(virtuals).map(({ since }) => since);
  const isTooNew = (since?: string) => since && isShipped(library) && !hasVersion(library, since);
  if (versions.length > 0 && versions.every(isTooNew)) {
    throw tooOldError(`Implementing ${name}`, library, versions[0]);
  }
}

export class Blueprint {
  /** What to call the class in an error. */
  readonly title: string;
  /** The nearest ancestor that GObject knows. */
  readonly parent: TypeDefinition;
  readonly inherited: readonly TypeDefinition[];
  /** Those that it adds, each after those that it requires. */
  readonly interfaces: readonly TypeDefinition[];
  /** Its own and those of the classes in between. */
  readonly overrides: readonly Virtual[];
  readonly properties: readonly OwnProperty[];
  readonly signals: readonly DeclaredSignal[];

  constructor(readonly target: ExportedClass, readonly options: ClassOptions) {
    this.title = typeof target === "function" && target.name || "The class";
    this.parent = this.#findParent();
    this.inherited = lineageOf(this.parent);
    requireOptions(options, `registerClass(${target.name})`, OPTIONS);
    this.#checkNames();
    this.interfaces = this.#findInterfaces();
    this.overrides = this.#findOverrides();
    this.properties = [...this.#declaredProperties(), ...this.#demandedProperties()];
    this.signals = this.#declaredSignals();
  }

  #findParent(): TypeDefinition {
    const { target, title } = this;
    if (registeredAs(target)) throw new TypeError(`${title} is registered already.`);
    const parent = classes.definitionOfClass(target);
    const isObject = parent?.kind === "class" &&
      builtClass(parent).prototype !== target.prototype &&
      lineageOf(parent).some(({ name }) => name === "GObject.Object");
    if (parent?.kind === "interface") {
      throw new TypeError(
        `${title} cannot extend the interface ${parent.name}. Extend GObject.Object, and pass ` +
          `{ implements: [${parent.name}] }.`,
      );
    }
    if (!isObject) {
      const wanted = "a class of your own that extends GObject.Object or one of its subclasses";
      throw valueError("registerClass(): the class", mismatch(wanted, target));
    }
    const { constructible, extensible, final } = parent.members;
    if (!final && (constructible || extensible)) return parent;
    throw new TypeError(
      `${title} cannot extend ${parent.name}, which its library has closed to subclasses. ` +
        "Extend another class, and keep one of these inside.",
    );
  }

  #checkNames(): void {
    const { name, cssName } = this.options;
    if (name !== undefined && !(typeof name === "string" && /^[A-Za-z_][\w+-]{2,}$/.test(name))) {
      const wanted = 'three or more letters and digits, such as "MyAppGauge"';
      throw valueError(`The name of ${this.title}`, mismatch(wanted, name));
    }
    if (name && isNativeName(name)) {
      throw new TypeError(`The name "${name}" is a library's. Give ${this.title} another.`);
    }
    if (cssName === undefined) return;
    if (!this.inherited.some(({ name }) => name === "Gtk.Widget")) {
      throw new TypeError(`${this.title} is no widget, so it takes no cssName.`);
    }
    if (!(typeof cssName === "string" && /^[A-Za-z][\w-]*$/.test(cssName))) {
      throw valueError(`The cssName of ${this.title}`, mismatch('a word such as "gauge"', cssName));
    }
  }

  #findInterfaces(): TypeDefinition[] {
    const { implements: given = [] } = this.options;
    const subject = `What ${this.title} implements`;
    if (!Array.isArray(given)) throw valueError(subject, mismatch("an array", given));
    const added = new Set<TypeDefinition>();
    const add = (definition: TypeDefinition, cause: TypeDefinition) => {
      if (this.inherited.includes(definition)) return;
      if (definition.kind === "class" || !definition.members.extensible) {
        const why = definition.kind === "class"
          ? `unless it extends ${definition.name}`
          : `as only its library can implement ${definition.name}`;
        throw new TypeError(`${this.title} cannot implement ${cause.name}, ${why}.`);
      }
      requireOpen(definition);
      for (const name of definition.members.requires ?? []) add(typeNamed(name), cause);
      added.add(definition);
    };
    for (const each of given) {
      const definition = classes.definitionOfClass(each);
      if (definition?.kind !== "interface") {
        const got = definition?.name ?? describe(each);
        throw new TypeError(`${subject} must be interfaces, such as Gio.ListModel; got ${got}.`);
      }
      add(definition, definition);
    }
    return [...added];
  }

  #findOverrides(): Virtual[] {
    const owners = [...this.inherited, ...this.interfaces];
    const prototypes = scriptedClasses(this.target).map(({ prototype }) => prototype);
    // A method of that name may be the class's own business, unless it chains up as GJS's does.
    if (prototypes.some((each) => /\bsuper\._init\b/.test(String(Reflect.get(each, "_init"))))) {
      throw new TypeError(
        `${this.title}._init() would never be called. Write a constructor that calls ` +
          "super(properties).",
      );
    }
    const names = new Set(prototypes.flatMap(overridesIn));
    const native = this.inherited.find((each) => !registeredAs(builtClass(each)))!;
    for (const { name, members } of [native, ...this.interfaces]) {
      const missing = Object.keys(members.virtuals ?? {})
        .find((each) => virtualRuleOf(`${name}.${each}`).isRequired && !names.has(each));
      if (missing) throw new TypeError(`${this.title} is a ${name}, so it needs ${missing}().`);
    }
    return [...names].map((name) => {
      const found = owners.filter(({ members }) => Object.hasOwn(members.virtuals ?? {}, name));
      if (found.length === 0) throw this.#unknownOverride(name, owners);
      if (found.length > 1 && found.some((owner) => this.interfaces.includes(owner))) {
        throw new TypeError(
          `${this.title}.${name}() could be that of ${found[0].name} or of ${found[1].name}. ` +
            "Make two classes.",
        );
      }
      const method = Reflect.get(this.target.prototype, name);
      if (typeof method === "function") return virtualOf(found[0], name);
      throw valueError(`${this.title}.${name}`, mismatch("a method", method));
    });
  }

  #unknownOverride(name: string, owners: TypeDefinition[]): Error {
    const choices = owners.flatMap(({ members }) => Object.keys(members.virtuals ?? {}));
    const respelt = `vfunc${pascalCase(name.slice("vfunc".length))}`;
    // Every name begins alike, which would make any of them seem near.
    const near = suggestion(respelt.slice(5), choices.map((choice) => choice.slice(5)));
    const cure = Object.hasOwn(INSTEAD, respelt)
      ? ` ${INSTEAD[respelt]}`
      : near.replace('"', '"vfunc') || ' If an interface has it, list that in "implements".';
    return new TypeError(
      `${this.title}.${name}() overrides nothing: ${this.parent.name} has no such virtual ` +
        `function that JavaScript can serve.${cure}`,
    );
  }

  /** The accessor that the class, or an unregistered one in between, has for a property. */
  #accessorOf(name: string): Accessor | undefined {
    const parentPrototype = builtClass(this.parent).prototype;
    for (let at = this.target.prototype; at !== parentPrototype; at = Object.getPrototypeOf(at)) {
      const found = Object.getOwnPropertyDescriptor(at, name);
      if (!found) continue;
      if (found.get) return found;
      const cure = found.set ? "a setter. Give it a getter too" : "a method. Rename one of them";
      throw new TypeError(`${this.title} property "${name}" has the name of ${cure}.`);
    }
  }

  #ownerOf(table: "properties" | "signals", name: string): TypeDefinition | undefined {
    return [...this.inherited, ...this.interfaces]
      .find(({ members }) => Object.hasOwn(members[table] ?? {}, kebabCase(name)));
  }

  #declaredProperties(): OwnProperty[] {
    const { properties = {} } = this.options;
    requireOptions(properties, `The properties of ${this.title}`);
    return Object.entries(properties).map(([given, entry], index, all) => {
      const declared = declareProperty(given, entry, this);
      const { name } = declared;
      const isTwin = all.slice(0, index).some(([other]) => camelCase(other) === name);
      const owner = isTwin ? this.title : this.#ownerOf("properties", name)?.name ??
        (name in builtClass(this.parent).prototype && this.parent.name);
      if (owner) {
        throw new TypeError(
          `${this.title} cannot add the property "${name}": ${owner} has that name.`,
        );
      }
      const property = new OwnProperty(name, this.#accessorOf(name), declared);
      if (property.isWritable || !declared.isConstructOnly) return property;
      throw new TypeError(
        `${this.title} property "${name}" is constructOnly, so it needs a setter.`,
      );
    });
  }

  #demandedProperties(): OwnProperty[] {
    const names = this.interfaces.flatMap(({ members }) => Object.keys(members.properties ?? {}));
    const isInherited = (name: string) =>
      this.inherited.some(({ members }) => Object.hasOwn(members.properties ?? {}, name));
    return names.filter((name) => !isInherited(name)).map(camelCase)
      .map((name) => new OwnProperty(name, this.#accessorOf(name)));
  }

  #declaredSignals(): DeclaredSignal[] {
    const { signals = {} } = this.options;
    requireOptions(signals, `The signals of ${this.title}`);
    return Object.entries(signals).map(([given, entry], index, all) => {
      const signal = declareSignal(given, entry, this);
      const isTwin = all.slice(0, index).some(([other]) => kebabCase(other) === signal.name);
      const owner = isTwin ? this.title : this.#ownerOf("signals", signal.name)?.name;
      if (!owner) return signal;
      throw new TypeError(
        `${this.title} cannot add the signal "${given}": ${owner} has that name.`,
      );
    });
  }

  /** The interfaces of which its type needs a table of its own, each after those that it requires. */
  get tabledInterfaces(): TypeDefinition[] {
    const overridden = this.overrides.map(({ owner }) => owner)
      .filter((owner) => owner.kind === "interface" && !this.interfaces.includes(owner));
    return [...new Set([...overridden, ...this.interfaces])];
  }

  /** The types of its properties and signals. */
  get kinds(): ValueKind[] {
    return [
      ...this.properties.flatMap(({ declared }) => declared?.kind ?? []),
      ...this.signals.flatMap((
        { parameters, result },
      ) => [...parameters, ...result ? [result] : []]),
    ];
  }

  /** All that GObject cannot change once it has registered the type. */
  get shape(): string {
    return JSON.stringify([
      this.parent.typeName,
      this.options.cssName,
      this.tabledInterfaces.map(({ name }) => name),
      this.properties.map(({ name, isWritable, declared }) => [
        name,
        declared &&
        [isWritable, declared.isConstructOnly, declared.kind.id, String(declared.range)],
        declared?.kind.id === "any" || String(declared?.initial),
      ]),
      this.signals.map(({ name, parameters, result }) => [
        name,
        result?.id,
        parameters.map(({ id }) => id),
      ]),
    ]);
  }
}
