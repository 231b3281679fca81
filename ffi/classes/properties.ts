/** Reads and writes GObject properties, as the installed library describes them. */

import { suggestion, valueError } from "../base/errors.ts";
import { tie } from "../marshal/borrowing.ts";
import { codecFor } from "../marshal/codec-for.ts";
import type { Codec } from "../marshal/codec.ts";
import { checkAssignment, refusalOf } from "../marshal/guards.ts";
import { codecOfGType, takeValue, VALUE_DATA, VALUE_SIZE } from "../marshal/gvalue.ts";
import { checkRange } from "../marshal/scalars.ts";
import { camelCase, kebabCase } from "../base/names.ts";
import type { SourceSpec, TypeSpec } from "../base/schema.ts";
import * as c from "../native/c-api.ts";
import { callWords } from "../native/many-words.ts";
import { type Address, readU32, readWord, writeWord } from "../native/memory.ts";
import { type Scope, stack, withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { currentVisit, expectThreads } from "../native/trampoline.ts";
import { tooOldError } from "../native/versions.ts";
import { Fundamental, type RuntimeType, runtimeType, typeOfInstance } from "../object/gtype.ts";
import { prepareLibrary } from "../object/registry.ts";
import { Instance, typeOfObject } from "../object/instance.ts";

// The public layout of a GParamSpec. The numeric kinds follow it with a minimum and a maximum.
const NAME = 8, FLAGS = 16, VALUE_TYPE = 24, MINIMUM = 72;
const PARAM_ID = 68;
/** Of that virtual function in GObjectClass. */
const SET_PROPERTY = 24;
const READABLE = 1, WRITABLE = 2, CONSTRUCT_ONLY = 8;
const NUMERIC_SPEC = /^GParam(U?(Char|Int|Long|Int64)|Float|Double)$/;

/** Null can be written to any of these, but a list that is NULL reads as empty. */
function statedCodec(type: TypeSpec): Codec {
  return { ...codecFor({ type, nullable: true }), read: codecFor({ type }).read };
}

/** One property of a class. */
export class Property {
  readonly valueType: RuntimeType;
  readonly isReadable: boolean;
  readonly isWritable: boolean;
  readonly isConstructOnly: boolean;
  /** The least and greatest value of a number. */
  readonly range: readonly [number, number] | undefined;
  /** The property's name as a C string, which GObject owns. */
  readonly cName: Address;
  readonly #codec: Codec;
  readonly #pspec: Address;
  readonly #pointsInto: SourceSpec | undefined;

  /** The C setter has a precondition that the `GParamSpec` does not show. */
  readonly refusesNull: boolean;
  /** Why it must not be written on this class, as the end of a sentence. */
  readonly refusal: string | undefined;

  constructor(owner: RuntimeType, readonly name: string, pspec: Address) {
    const spec = owner.declaration("properties", kebabCase(name))?.[1];
    this.refusesNull = spec?.notNull ?? false;
    this.#pointsInto = spec?.pointsInto;
    this.refusal = refusalOf(owner, name);
    const flags = readU32(pspec + FLAGS), kind = typeOfInstance(pspec).name;
    this.#pspec = pspec;
    this.cName = readWord(pspec + NAME);
    this.valueType = runtimeType(readWord(pspec + VALUE_TYPE));
    this.isReadable = (flags & READABLE) !== 0;
    this.isWritable = (flags & WRITABLE) !== 0;
    this.isConstructOnly = (flags & CONSTRUCT_ONLY) !== 0;
    const codec = this.#codec = kind === "GParamUnichar"
      ? codecFor({ type: "unichar" })
      : spec?.type
      ? statedCodec(spec.type)
      : codecOfGType(this.valueType.gtype);
    this.range = NUMERIC_SPEC.test(kind)
      ? [codec.read(pspec + MINIMUM) as number, codec.read(pspec + MINIMUM + codec.size) as number]
      : undefined;
  }

  /** Whether it holds a string, an object or anything else that can be null. */
  get isPointer(): boolean {
    return this.#codec.ctype === "pointer";
  }

  /** The default that the class declares. An instance may start with another value. */
  get declaredDefault(): unknown {
    return this.#codec.read(c.g_param_spec_get_default_value(this.#pspec) + VALUE_DATA);
  }

  /** What is wrong with a value for it, as the end of a sentence. */
  check(value: unknown): string | undefined {
    if (!this.isWritable) return "is read-only";
    if (this.refusal) return this.refusal;
    if (value == null && this.refusesNull) return "cannot be null";
    const problem = this.#codec.check(value);
    if (problem || !this.range) return problem;
    const isSingle = this.valueType.gtype === Fundamental.FLOAT;
    const stored = isSingle ? Math.fround(value as number) : value as number;
    const least = this.range[0], most = this.range[1];
    return checkRange(stored, least, most) && checkRange(value as number, least, most);
  }

  /** Makes the zeroed memory at `at` a GValue that borrows a checked value from `scope`. */
  store(at: Address, value: unknown, scope: Scope): void {
    writeWord(at, this.valueType.gtype);
    this.#codec.write(at + VALUE_DATA, value, scope);
  }

  /** Its value on an instance of the class. */
  get(object: object): unknown {
    const mark = stack.begin();
    try {
      const value = stack.allocate(VALUE_SIZE);
      writeWord(value, this.valueType.gtype);
      c.g_object_get_property(Instance.addressOf(object), this.cName, value);
      if (!this.isPointer) return this.#codec.read(value + VALUE_DATA);
      const result = takeValue(value, this.#codec);
      if (this.#pointsInto) tie(result, object, this.#pointsInto.relation);
      return result;
    } finally {
      stack.end(mark);
    }
  }

  /** Sets it, on an instance of the class, to a value that passed `check`. */
  set(object: object, value: unknown): void {
    const mark = stack.begin();
    try {
      const at = stack.allocate(VALUE_SIZE);
      this.store(at, value, stack);
      c.g_object_set_property(Instance.addressOf(object), this.cName, at);
    } finally {
      stack.end(mark);
    }
  }

  /**
   * Sets it although it is construct-only, by calling the class itself. That must be the class that
   * declares it, and its C source must show that it takes a second value.
   */
  rewrite(object: object, value: unknown): void {
    withScope((scope) => {
      const address = Instance.addressOf(object);
      const gvalue = scope.allocate(VALUE_SIZE);
      this.store(gvalue, value, scope);
      const words = [address, readU32(this.#pspec + PARAM_ID), gvalue, this.#pspec];
      callWords(readWord(readWord(address) + SET_PROPERTY), words);
    });
  }
}

const found = new Map<RuntimeType, Map<string, Property | undefined>>();

function lookUp(type: RuntimeType, name: string): Property | undefined {
  if (!/^[a-z][a-z0-9-]*$/.test(name)) return undefined;
  const objectClass = c.g_type_class_ref(type.gtype);
  const pspec = withScope((scope) =>
    c.g_object_class_find_property(objectClass, writeText(name, scope))
  );
  if (!pspec) return undefined;
  const [declarer] = type.declaration("properties", name) ?? [];
  if (declarer) prepareLibrary(declarer.library, name);
  return new Property(type, camelCase(name), pspec);
}

/** A class's property, by its name in either spelling. */
export function findProperty(type: RuntimeType, name: string): Property | undefined {
  let ofType = found.get(type);
  if (!ofType) found.set(type, ofType = new Map());
  let property = ofType.get(name);
  if (!property && !ofType.has(name)) ofType.set(name, property = lookUp(type, kebabCase(name)));
  return property;
}

/** The camelCase names of the properties that the tables list for a class. */
export function propertyNames(type: RuntimeType): string[] {
  return type.lineage()
    .flatMap(({ definition }) => Object.keys(definition?.members.properties ?? {}))
    .map(camelCase);
}

/** The error for a property that the tables know and the installed library does not. */
export function tooNewProperty(
  type: RuntimeType,
  name: string,
  subject: string,
): Error | undefined {
  const [definition, spec] = type.declaration("properties", kebabCase(name)) ?? [];
  return definition && tooOldError(subject, definition.library, spec?.since);
}

/** As `findProperty`, but throws for a name that the class does not have. */
export function requireProperty(type: RuntimeType, name: string): Property {
  const property = typeof name === "string" ? findProperty(type, name) : undefined;
  if (property) return property;
  const text = String(name);
  throw tooNewProperty(type, text, `${type.title} property "${text}"`) ?? new TypeError(
    `${type.title} has no property "${text}".${suggestion(text, propertyNames(type))}`,
  );
}

/** The value of an object's property. */
export function getProperty(object: object, name: string): unknown {
  const type = typeOfObject(object), property = requireProperty(type, name);
  if (!property.isReadable) throw valueError(`${type.title} property "${name}"`, "is write-only");
  if (!currentVisit()) return property.get(object);
  // The thread that waits for this handler may hold a lock that the property needs.
  return expectThreads().whileWaiting(`${type.title}.getProperty`, () => property.get(object));
}

/** Checks a value and sets an object's property to it. */
export function setProperty(object: object, name: string, value: unknown): void {
  const type = typeOfObject(object), property = requireProperty(type, name);
  const problem = property.isConstructOnly
    ? "can be set only when the object is made. Pass it to the constructor"
    : property.check(value) ?? checkAssignment(type, property.name, object, value);
  if (problem) throw valueError(`${type.title} property "${name}"`, problem);
  if (!currentVisit()) return property.set(object, value);
  expectThreads().whileWaiting(`${type.title}.setProperty`, () => property.set(object, value));
}
