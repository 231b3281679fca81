/** Puts together the files of an app's own bindings, by their path in its folder. */

import { FORMAT, type NamespaceSpec } from "../../../ffi/base/format.ts";
import { MARK } from "../output.ts";
import type { GirNode } from "./gir.ts";
import { idOf, includesOf } from "./gir-files.ts";
import type { Model, NamespaceModel } from "./model.ts";
import { countOf, isShippedType, type Novelties, noveltiesOf } from "./newer.ts";
import { identifier, lines, literal, moduleName, namedIn } from "./source.ts";
import { writeDeclarations, writeGains } from "./write-declarations.ts";
import {
  ELEMENT_HELPERS,
  elementsAmong,
  writeElementGains,
  writeElementNames,
  writeElementTypes,
} from "./write-elements.ts";
import { writeTables } from "./write-tables.ts";

const ENTRY = "@mullion/ui/bindings/v1";
const HEADER = [MARK, "// deno-fmt-ignore-file", "// deno-lint-ignore-file"];

/** Nothing is measured, so that generating needs neither the library nor a display. */
const unmeasured = () => ({ range: undefined, start: undefined });

/** The source of a namespace's modules, still without imports. */
interface Draft {
  readonly root: GirNode;
  readonly novelties: Novelties;
  readonly tables: string;
  readonly declarations: string;
  /** Empty, as `elementTypes` is, where there is no new element. */
  readonly elementNames: string;
  readonly elementTypes: string;
  /** The props that shipped elements have gained. */
  readonly elementGains: string;
}

/** What is written for one namespace. */
export interface Output {
  /** Such as "GtkSource-5". */
  readonly id: string;
  readonly libraries: string[];
  readonly files: Record<string, string>;
  /** What the user should know about it. */
  readonly note: string | undefined;
}

/** The files that a namespace's functions are in, unless they are GTK's own. */
function librariesOf(root: GirNode): string[] {
  const listed = root.isForeign ? root.attributes["shared-library"] ?? "" : "";
  return listed.split(",").map((file) => file.trim()).filter(Boolean);
}

/** A function `init` that needs nothing, or only a command line. */
function initOf(root: GirNode): string | undefined {
  const init = root.all("function").find((node) => node.name === "init" && node.isIntrospectable);
  const names = init?.first("parameters")?.all("parameter").map(({ name }) => name).join() ?? "";
  const isPlain = librariesOf(root).length > 0 && !init?.is("throws") &&
    ["", "argc,argv"].includes(names);
  return isPlain ? init?.attributes["c:identifier"] : undefined;
}

/** Without the functions whose name in JavaScript is that of a type or a constant. */
function withoutClashes(model: Model, namespace: NamespaceModel): NamespaceModel {
  const functions = namespace.functions.filter(({ name, node }) => {
    const isTaken = namespace.constants.some(([constant]) => constant === name) ||
      model.repository.find(node.qualify(identifier(name)));
    if (isTaken) model.coverage.omit(node, "has the name of a type or a constant");
    return !isTaken;
  });
  return { ...namespace, functions };
}

function draftOf(model: Model, namespace: NamespaceModel): Draft {
  const novelties = noveltiesOf(model.repository, withoutClashes(model, namespace));
  const { whole, grownTypes, grownEnums } = novelties;
  const elements = elementsAmong(model, whole.types);
  const shippedElements = elementsAmong(model, model.namespaces.flatMap(({ types }) => types))
    .filter(({ node }) => !node.isForeign && isShippedType(node.qualifiedName));
  const specifier = `@mullion/ui/${moduleName(whole.root.name)}`;
  return {
    root: whole.root,
    novelties,
    tables: writeTables({
      ...whole,
      types: [...whole.types, ...grownTypes],
      enums: [...whole.enums, ...grownEnums.keys()],
    }),
    declarations: [
      writeDeclarations(model, whole),
      ...whole.root.isForeign ? [] : [writeGains(model, grownTypes, grownEnums, specifier)],
    ].join("\n"),
    elementNames: writeElementNames(elements),
    elementTypes: writeElementTypes(model, elements, unmeasured),
    elementGains: writeElementGains(model, shippedElements, grownTypes, unmeasured, ENTRY),
  };
}

/** A module as JavaScript with its declarations, and the entry that an app imports. */
function moduleFiles(module: string, code: string[], declarations: string[]) {
  return {
    [`${module}.ts`]: lines(...HEADER, `export * from "./generated/${module}.js";`),
    [`generated/${module}.js`]: lines(`// @ts-self-types="./${module}.d.ts"`, ...HEADER, ...code),
    // A later Mullion may declare what these do, and that must not fail the app's check.
    [`generated/${module}.d.ts`]: lines(...HEADER, "// @ts-nocheck", ...declarations, "export {};"),
  };
}

class AppWriter {
  readonly #drafts = new Map<string, Draft>();
  readonly #names: string[];

  constructor(readonly model: Model) {
    this.#names = model.namespaces.map(({ root }) => root.name);
  }

  draft(name: string): Draft {
    if (!this.#drafts.has(name)) {
      this.#drafts.set(name, draftOf(this.model, this.#namespace(name)));
    }
    return this.#drafts.get(name)!;
  }

  #namespace(name: string): NamespaceModel {
    return this.model.namespaces[this.#names.indexOf(name)];
  }

  #included(root: GirNode): GirNode[] {
    const ids = includesOf(root);
    return this.model.repository.roots.filter(({ namespace }) => ids.includes(idOf(namespace)));
  }

  /** Whether `user` takes a namespace from the app's folder, and not from Mullion. */
  #isLocal(name: string, user: Draft): boolean {
    if (this.#namespace(name).root.isForeign || name === user.root.name) return true;
    // Whoever asks for a newer GTK wants its GDK too.
    if (!user.root.isForeign) return countOf(this.draft(name).novelties) > 0;
    const mentions = sourceOf(user).match(new RegExp(`\\b${name}\\.\\w+`, "g")) ?? [];
    return mentions.some((type) => this.model.repository.find(type) && !isShippedType(type));
  }

  /** The other namespaces that a draft builds on. */
  #dependencies(draft: Draft): string[] {
    const included = this.#included(draft.root).map(({ name }) => name);
    const named = namedIn(sourceOf(draft), this.#names);
    return [...new Set([...included, ...named])].filter((name) => name !== draft.root.name).sort();
  }

  localDependencies(draft: Draft): string[] {
    return this.#dependencies(draft).filter((name) => this.#isLocal(name, draft));
  }

  files(draft: Draft): Record<string, string> {
    const { root, tables, declarations, elementNames, elementTypes, elementGains } = draft;
    const module = moduleName(root.name);
    const specifierOf = (name: string) =>
      this.#isLocal(name, draft) ? `./${moduleName(name)}.js` : `@mullion/ui/${moduleName(name)}`;
    const withImports = (source: string) => [
      `import type * as $ from "${ENTRY}";`,
      ...namedIn(source, this.#names).sort()
        .map((name) => `import type * as ${name} from "${specifierOf(name)}";`),
      source,
    ];
    const spec: NamespaceSpec = {
      format: FORMAT,
      name: root.name,
      library: root.namespace.library,
      files: librariesOf(root),
      needs: [...new Set(this.#included(root).map(({ namespace }) => namespace.library))].sort(),
      init: initOf(root),
    };
    const reexport = root.isForeign ? [] : [`export * from "@mullion/ui/${module}";`];
    const code = [
      `import { defineNamespace as $define } from "${ENTRY}";`,
      ...this.#dependencies(draft).map((name) => `import "${specifierOf(name)}";`),
      ...reexport,
      `const ns = $define(${literal(spec)});`,
      tables,
    ];
    const gains = elementGains ? [`import type {} from "./${module}-elements.js";`] : [];
    return {
      ...moduleFiles(module, code, [...reexport, ...gains, ...withImports(declarations)]),
      ...(elementNames || elementGains) && moduleFiles(
        `${module}-elements`,
        [`import "./${module}.js";`, elementNames],
        [
          `import type { ${ELEMENT_HELPERS} } from "${ENTRY}";`,
          ...withImports(`${elementTypes}\n${elementGains}`),
        ],
      ),
    };
  }
}

function sourceOf({ tables, declarations, elementTypes, elementGains }: Draft): string {
  return tables + declarations + elementTypes + elementGains;
}

function noteOn({ root, novelties }: Draft): string | undefined {
  const id = idOf(root.namespace);
  if (!root.isForeign) {
    const isSame = countOf(novelties) === 0;
    return isSame
      ? `This machine's ${id} has nothing that Mullion's own bindings lack.`
      : undefined;
  }
  const hasCode = root.first("function", "class") && librariesOf(root).length === 0;
  return hasCode
    ? `${id}.gir names no shared-library, so its functions cannot be called. Give it one in corrections.json.`
    : undefined;
}

/** The output for the namespaces `ids`, and for those that they need and Mullion does not have. */
export function appOutputs(model: Model, ids: readonly string[]): Output[] {
  const writer = new AppWriter(model);
  const wanted = model.repository.roots.filter(({ namespace }) => ids.includes(idOf(namespace)));
  const drafts = new Set(wanted.map(({ name }) => writer.draft(name)));
  for (const draft of drafts) {
    for (const name of writer.localDependencies(draft)) drafts.add(writer.draft(name));
  }
  return [...drafts].map((draft) => ({
    id: idOf(draft.root.namespace),
    libraries: librariesOf(draft.root),
    files: writer.files(draft),
    note: noteOn(draft),
  }));
}
