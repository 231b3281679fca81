/** What a generated module calls to turn its symbol tables into exports. */

import "./extensions/mod.ts";
import "./object/cycles.ts";
import { setErrorDomain } from "./marshal/glib-error.ts";
import type { BoundFunction } from "./marshal/invoker.ts";
import type { ExportedClass } from "./object/class-source.ts";
import { exportClass } from "./classes/builder.ts";
import { bindFunction, lazyFunction } from "./classes/members.ts";
import { gtypeOfEnum } from "./object/gtype.ts";
import { register, TypeDefinition } from "./object/registry.ts";
import type { CallableSpec, LibraryName, SignatureSpec, TypeMembers } from "./base/schema.ts";

/** One GIR namespace. Tables come as functions, which V8 does not compile until they are called. */
export class Namespace {
  constructor(readonly name: string, readonly library: LibraryName) {}

  /** Defines a class, an interface or a struct. */
  type(...parts: Parameters<Namespace["declare"]>): ExportedClass {
    return this.classOf(this.declare(...parts));
  }

  /** The first half of `type`. A build leaves out the second for a class that nothing imports. */
  declare(
    kind: TypeDefinition["kind"],
    name: string,
    typeName: string,
    members: () => TypeMembers,
  ): TypeDefinition {
    const definition = new TypeDefinition(
      kind,
      this.library,
      this.#qualify(name),
      typeName,
      members,
    );
    register(definition);
    return definition;
  }

  classOf(definition: TypeDefinition): ExportedClass {
    return exportClass(definition);
  }

  /** Defines an enumeration or a set of flags. */
  enum<Values extends Record<string, number>>(
    kind: "enum" | "flags",
    name: string,
    [typeName = "", getType, errorDomain]: (string | undefined)[],
    values: Values,
  ): Readonly<Values> {
    const { library } = this;
    const definition = { kind, library, name: this.#qualify(name), typeName, getType, values };
    register(definition);
    if (getType) Object.defineProperty(values, "gtype", { get: () => gtypeOfEnum(definition) });
    if (errorDomain) setErrorDomain(values, errorDomain);
    return Object.freeze(values);
  }

  /** Defines the type of a callback. */
  callback(name: string, signature: () => SignatureSpec): void {
    register({ kind: "callback", name: this.#qualify(name), signature });
  }

  /** Defines a function. */
  function(name: string, load: () => CallableSpec): BoundFunction {
    return lazyFunction(() => bindFunction(load(), this.library, this.#qualify(name)));
  }

  #qualify(name: string): string {
    return `${this.name}.${name}`;
  }
}
