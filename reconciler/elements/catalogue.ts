/** All that is known of each class of element, worked out when it is first rendered. */

import "../../ffi/generated/adw.js";
import { type RuntimeType, runtimeType } from "../../ffi/object/gtype.ts";
import { findProperty, type Property, propertyNames } from "../../ffi/classes/properties.ts";
import { definitionOfTypeName, TypeDefinition } from "../../ffi/object/registry.ts";
import type { Place } from "../children/place.ts";
import { findProp, type Prop } from "../props/definition.ts";
import type { Spelling } from "../props/spelling.ts";
import { isSlotName, slotPlace } from "../children/property-slots.ts";
import { Order, type PropRule, type Traits, traitsOf } from "./traits.ts";

type Table = "props" | "handlers" | "echoes" | "places";
type Hook = "destroy" | "isDestroyed" | "beforeMove";
type Row<Name extends Table> = NonNullable<Traits[Name]>[string];

const unlessEmpty = <T>(items: T[]) => items.length > 0 ? items : undefined;

/** Whether a key of `places` is one that `x.ContainerSlot` takes. */
export const isContainerSlotId = (key: string): boolean => /^(add|pack|append|prepend)/.test(key);

export class ObjectKind {
  /** From the most derived class up. */
  readonly traits: readonly Traits[];
  /** The props that have a default of Mullion's own. */
  readonly fallbacks: readonly Prop[];
  readonly required: readonly string[] | undefined;
  readonly lateProps: readonly Prop[];
  /** These two grow as the app first uses each `on<Prop>Changed`. */
  readonly controlledProps: Prop[];
  readonly controllingHandlers: Set<string>;
  readonly creators: readonly Traits[] | undefined;
  readonly disposers: readonly Traits[] | undefined;
  readonly fadesOut: boolean;
  readonly #props = new Map<string, Prop>();
  readonly #slots = new Map<string, Place>();
  readonly #childPlaces = new Map<RuntimeType, Place | undefined>();

  constructor(
    /** What to call the element in an error. */
    readonly name: string,
    readonly type: RuntimeType,
  ) {
    this.traits = type.lineage().flatMap(({ name }) => traitsOf(name));
    this.fallbacks = this.#propsWith(({ fallback }) => fallback !== undefined);
    this.required = unlessEmpty(type.definition?.members.required ?? []);
    this.lateProps = this.#propsWith(({ order }) => order === Order.AFTER_CHILDREN);
    this.controlledProps = this.#propsWith(({ controlledBy }) => controlledBy !== undefined);
    this.controllingHandlers = new Set(
      this.controlledProps.flatMap(({ rule }) => rule.controlledBy!),
    );
    this.creators = unlessEmpty(this.traits.filter(({ created }) => created));
    this.disposers = unlessEmpty(this.traits.filter(({ disposed }) => disposed));
    this.fadesOut = this.traits.some(({ fadesOut }) => fadesOut);
  }

  #propsWith(test: (rule: PropRule) => boolean): Prop[] {
    return this.keysOf("props").filter((key) => {
      const rule = this.rowOf("props", key)!;
      // The installed library may be too old to have the property.
      return test(rule) && ((rule.check && rule.write) || findProperty(this.type, key));
    }).map((key) => this.prop(key));
  }

  /** Has `handler` make a prop controlled. */
  addControl(prop: Prop, handler: string): void {
    if (!this.controlledProps.includes(prop)) this.controlledProps.push(prop);
    this.controllingHandlers.add(handler);
    prop.controlledBy.push(handler);
  }

  /** The other spelling of a prop's values. A name that is no prop has none. */
  spellingOf(name: string): Spelling | undefined {
    try {
      return this.prop(name).spelling;
    } catch {
      // It is reported when it is written.
      return undefined;
    }
  }

  /** The nearest row with this key in one of the traits' tables. */
  rowOf<Name extends Table>(table: Name, key: string): Row<Name> | undefined {
    const rows = this.traits.find((traits) => traits[table] && Object.hasOwn(traits[table], key));
    return rows?.[table]?.[key] as Row<Name> | undefined;
  }

  /** The nearest of the traits' functions with this name. */
  hook<Name extends Hook>(name: Name): Traits<object>[Name] {
    return (this.traits as Traits<object>[]).find((traits) => traits[name])?.[name];
  }

  keysOf(table: Table): string[] {
    return [...new Set(this.traits.flatMap((traits) => Object.keys(traits[table] ?? {})))];
  }

  /** Throws for a name that is no prop of this element. */
  prop(name: string): Prop {
    let prop = this.#props.get(name);
    if (!prop) this.#props.set(name, prop = findProp(this, name));
    return prop;
  }

  /** The place that the traits have under `key`. */
  place(key: string): Place | undefined {
    const row = this.rowOf("places", key);
    return typeof row === "string" ? this.slot(row) : row ?? undefined;
  }

  /** The place that a widget-valued property is, or that the traits add as if there were one. */
  slot(id: string): Place | undefined {
    const property = this.#slotProperty(id);
    if (property && !this.#slots.has(id)) {
      this.#slots.set(id, this.place(`.${id}`) ?? slotPlace(property));
    }
    return this.#slots.get(id) ?? this.#addedSlot(id);
  }

  slotIds(): string[] {
    const added = this.keysOf("places").map((key) => key.slice(1));
    return [...new Set([...propertyNames(this.type), ...added])]
      .filter((id) => this.#slotProperty(id) ?? this.#addedSlot(id));
  }

  #addedSlot(id: string): Place | undefined {
    const place = this.place(`.${id}`);
    return place && !findProperty(this.type, id) ? place : undefined;
  }

  containerSlotIds(): string[] {
    return this.keysOf("places").filter(isContainerSlotId);
  }

  #slotProperty(id: string): Property | undefined {
    const property = isSlotName(id) ? findProperty(this.type, id) : undefined;
    const isSlot = property?.name === id && property.valueType.isA("GtkWidget") &&
      property.isWritable && !property.isConstructOnly && !property.refusal;
    return isSlot ? property : undefined;
  }

  /** Where a child of this type goes when no slot says otherwise. */
  placeFor(child: RuntimeType): Place | undefined {
    let place = this.#childPlaces.get(child);
    if (place) return place;
    const key = [...child.lineage().map(({ name }) => name), "children"]
      .find((key) => this.rowOf("places", key) !== undefined);
    place = key ? this.place(key) : this.slot("content") ?? this.slot("child");
    this.#childPlaces.set(child, place);
    return place;
  }
}

const kinds = new Map<string, ObjectKind>();
const customTypes = new Map<string, () => RuntimeType>();

/** Makes `name` an element, for a class that the bindings do not list. */
export function defineObjectElement(name: string, loadType: () => RuntimeType): void {
  customTypes.set(name, loadType);
}

function typeOfElement(name: string): RuntimeType {
  const definition = definitionOfTypeName(name);
  if (definition instanceof TypeDefinition && definition.members.constructible) {
    const type = runtimeType(definition.gtype);
    if (type.isA("GObject")) return type;
  }
  throw new TypeError(
    `<${name}> is not an element. Import widgets from @mullion/ui.`,
  );
}

/** The kind of the element with this name. Throws if there is none, or the library is too old. */
export function kindNamed(name: string): ObjectKind {
  let kind = kinds.get(name);
  if (!kind) {
    kind = new ObjectKind(name, customTypes.get(name)?.() ?? typeOfElement(name));
    kinds.set(name, kind);
  }
  return kind;
}

/** Has the elements of a type that are made from now on follow its new traits. */
export function forgetKindsOf(typeName: string): void {
  for (const [name, { type }] of kinds) if (type.isA(typeName)) kinds.delete(name);
}

/** The kind of an object that React did not make. */
export function kindOfType(type: RuntimeType): ObjectKind {
  if (!kinds.has(type.name)) kinds.set(type.name, new ObjectKind(type.name, type));
  return kinds.get(type.name)!;
}
