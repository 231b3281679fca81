/** Works out which names mean a translating function, through aliases and the app's own modules. */

import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { ModuleExportName, Node } from "oxc-parser";
import type { Source } from "./sources.ts";

/** What each function's first arguments are. */
export const PARAMETERS = {
  gettext: ["id"],
  ngettext: ["id", "plural"],
  pgettext: ["context", "id"],
  npgettext: ["context", "id", "plural"],
} as const;

export type FunctionName = keyof typeof PARAMETERS;

/** One of the functions, or a module as the meaning of each of its exports. */
type Meaning = FunctionName | ((name: string) => Meaning) | undefined;

const LIBRARY = /^((jsr|npm):\/?)?@mullion\/ui(@[^/]+)?\/i18n$/;
const libraryExport = (name: string) =>
  Object.hasOwn(PARAMETERS, name) ? name as FunctionName : undefined;

const memberOf = (module: Meaning, name: string) =>
  typeof module === "function" ? module(name) : undefined;
const nameOf = (node: ModuleExportName) => node.type === "Literal" ? node.value : node.name;

/** The names that a module, a function or a block declares. */
export class Scope {
  readonly #names = new Map<string, () => Meaning>();

  constructor(readonly importOf: (specifier: string) => Meaning, readonly outer?: Scope) {}

  /** The scope of a node's children. */
  inside(node: Node): Scope {
    const parts = declaringParts(node);
    if (parts.length === 0) return this;
    const scope = new Scope(this.importOf, this);
    for (const part of parts) scope.#declare(part, () => undefined);
    return scope;
  }

  #declare(node: Node | null | undefined, meaning: () => Meaning): void {
    switch (node?.type) {
      case "Identifier":
        return void this.#names.set(node.name, meaning);
      case "ObjectPattern":
        return node.properties.forEach((part) => {
          if (part.type === "RestElement") return this.#declare(part, meaning);
          const name = part.key.type === "Identifier" ? part.key.name : "";
          this.#declare(part.value, () => memberOf(meaning(), name));
        });
      case "ArrayPattern":
        return node.elements.forEach((part) => this.#declare(part, () => undefined));
      case "RestElement":
        return this.#declare(node.argument, meaning);
      case "AssignmentPattern":
        return this.#declare(node.left, meaning);
      case "FunctionDeclaration":
        return this.#declare(node.id, meaning);
      case "ExportNamedDeclaration":
        return this.#declare(node.declaration, meaning);
      case "VariableDeclaration":
        return node.declarations.forEach(({ id, init }) =>
          this.#declare(id, () => this.meaningOf(init))
        );
      case "ImportDeclaration":
        return node.specifiers.forEach((part) =>
          this.#declare(part.local, () => {
            const module = this.importOf(node.source.value);
            if (part.type === "ImportNamespaceSpecifier") return module;
            return memberOf(module, "imported" in part ? nameOf(part.imported) : "default");
          })
        );
    }
  }

  lookUp(name: string): Meaning {
    const meaning = this.#names.get(name);
    if (!meaning) return this.outer?.lookUp(name);
    // A name that is defined by itself means nothing.
    this.#names.set(name, () => undefined);
    const found = meaning();
    this.#names.set(name, () => found);
    return found;
  }

  meaningOf(node: Node | null): Meaning {
    switch (node?.type) {
      case "Identifier":
        return this.lookUp(node.name);
      case "MemberExpression":
        return node.computed
          ? undefined
          : memberOf(this.meaningOf(node.object), node.property.name);
      case "AwaitExpression":
        return this.meaningOf(node.argument);
      case "TSAsExpression":
      case "TSNonNullExpression":
        return this.meaningOf(node.expression);
      case "ImportExpression":
        return node.source.type === "Literal" ? this.importOf(`${node.source.value}`) : undefined;
    }
  }
}

function declaringParts(node: Node): (Node | null)[] {
  if (node.type === "Program" || node.type === "BlockStatement") return node.body;
  if (node.type === "ForOfStatement") return [node.left];
  return "params" in node && Array.isArray(node.params) ? node.params : [];
}

/** The app's modules, as they import each other. */
export class Modules {
  readonly #root: string;
  readonly #byFile: Map<string, Source>;
  readonly #underWay = new Set<string>();

  constructor(root: string, sources: Source[]) {
    this.#root = root;
    this.#byFile = new Map(sources.map((source) => [source.file, source]));
  }

  /** The scope around a module. */
  scopeFor(source: Source): Scope {
    return new Scope((specifier) => {
      if (LIBRARY.test(specifier)) return libraryExport;
      const target = this.#byFile.get(this.#resolve(specifier, source.file));
      return target && ((name) => this.#exportOf(target, name));
    });
  }

  #resolve(specifier: string, importer: string): string {
    if (specifier.startsWith(".")) return join(dirname(importer), specifier);
    try {
      // This follows the app's import map.
      return relative(this.#root, fileURLToPath(import.meta.resolve(specifier)));
    } catch {
      return "";
    }
  }

  #exportOf(source: Source, name: string): Meaning {
    const key = `${source.file} ${name}`;
    if (this.#underWay.has(key)) return undefined;
    this.#underWay.add(key);
    const scope = this.scopeFor(source).inside(source.program);
    const meaning = source.program.body.map((node) => exportedBy(node, name, scope)).find(Boolean);
    this.#underWay.delete(key);
    return meaning;
  }
}

function exportedBy(node: Node, name: string, scope: Scope): Meaning {
  if (node.type === "ExportDefaultDeclaration") {
    return name === "default" ? scope.meaningOf(node.declaration) : undefined;
  }
  if (node.type === "ExportAllDeclaration") {
    const module = scope.importOf(node.source.value);
    if (!node.exported) return memberOf(module, name);
    return nameOf(node.exported) === name ? module : undefined;
  }
  if (node.type !== "ExportNamedDeclaration") return undefined;
  if (node.declaration) return scope.lookUp(name);
  const local = node.specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
  if (!local) return undefined;
  return node.source
    ? memberOf(scope.importOf(node.source.value), nameOf(local))
    : scope.meaningOf(local);
}
