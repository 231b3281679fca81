/**
 * Keeps what depends on a module's place working in a bundle. Each module gets the `import.meta` of
 * its place in a copy of the app's folder, which has only the files that the modules point to.
 */

import { existsSync, globSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Job } from "./bundle.ts";
import { copyTree } from "./copy.ts";
import type { Graph } from "./graph.ts";
import type { Edits, Plugin, Rolldown, Syntax } from "./tools.ts";

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
/** Only the bundler can make these run. A plain script may be meant as a file. */
const NEEDS_COMPILING = /(?<!\.d)\.([cm]?ts|[jt]sx)$/;

export function* walk(node: unknown, above: Syntax[] = []): Generator<[Syntax, Syntax[]]> {
  if (typeof node !== "object" || node === null) return;
  const isSyntax = "type" in node;
  if (isSyntax) yield [node as Syntax, above];
  const chain = isSyntax ? [node as Syntax, ...above] : above;
  for (const child of Object.values(node)) yield* walk(child, chain);
}

const isImportMeta = (node?: Syntax) =>
  node?.type === "MetaProperty" && node.meta!.name === "import";

const isMeta = (node: Syntax | undefined, key: string) =>
  node?.type === "MemberExpression" && isImportMeta(node.object) && node.property!.name === key;

/** The text of an expression, with a NUL for each part that is computed. */
function patternOf(node?: Syntax): string {
  if (node?.type === "Literal") return String(node.value);
  if (node?.quasis) return node.quasis.map(({ value }) => value.cooked).join("\0");
  return node?.operator === "+" && node.left ? patternOf(node.left) + patternOf(node.right) : "\0";
}

/** The files that a relative URL may name. One that is all computed names none. */
function filesFor(pattern: string, importer: string): string[] {
  if (/^(\w+:|\/|\0)/.test(pattern)) return [];
  const url = new URL(pattern.replaceAll("\0", "%01"), pathToFileURL(importer));
  const path = resolve(fileURLToPath(url));
  if (!path.includes("\x01")) return existsSync(path) ? [path] : [];
  const cwd = path.slice(0, path.lastIndexOf("/", path.indexOf("\x01")));
  const rest = path.slice(cwd.length + 1);
  // That would be all that lies beside the module.
  if (
    !existsSync(cwd) ||
    (importer.startsWith(`${cwd}/`) && rest[0] === "\x01" && !/\.\w+$/.test(rest))
  ) {
    return [];
  }
  const glob = rest.replace(/[[\]*?{}()]/g, "[$&]").split("\x01").join("*").replace(/\*+/g, "*");
  return globSync(glob, { cwd }).sort().map((name) => join(cwd, name));
}

export interface Surroundings {
  job: Job;
  graph: Graph;
  rolldown: Rolldown;
  /** The module that this bundle starts from. */
  entry: string;
  /** Gets the path of each script that a module starts as a worker. */
  workers: Set<string>;
}

export function locations({ job, graph, rolldown, entry, workers }: Surroundings): Plugin {
  const { folder } = job.app;
  const placeOf = (path: string) => join(job.files, graph.nameOf(path));

  /** An expression for the URL that a file has once it is built. */
  function urlOf(id: string): string {
    if (!isAbsolute(id)) return JSON.stringify(id);
    const path = relative(job.lib, placeOf(id)).split("/").map((part) =>
      pathToFileURL(`/${part}x`).pathname.slice(1, -1)
    );
    return `new globalThis.URL(${JSON.stringify(path.join("/"))}, import.meta.url).href`;
  }

  function keepFiles(id: string, reference: Syntax | undefined, isForWorker: boolean): void {
    if (!isAbsolute(id)) return;
    for (const path of filesFor(patternOf(reference), id)) {
      const isData = `${path}/`.startsWith(join(folder, "data/"));
      if (isForWorker ? SCRIPT.test(path) : NEEDS_COMPILING.test(path) && !isData) {
        workers.add(path);
      } // A folder that the module is in is only a place to start from.
      else if (id.startsWith(`${path}/`) || path === "/") continue;
      else if (!isData) copyTree(path, placeOf(path));
    }
  }

  /** A computed `import()` looks in a table of the modules that it may mean. */
  function tabulate(id: string, { start, source }: Syntax, edits: Edits): void {
    const pattern = patternOf(source);
    if (!pattern.includes("\0") || !isAbsolute(id)) return;
    const isRelative = pattern.startsWith(".");
    const listed = graph.packageOf(id) ? [] : job.app.modules.map((name) => resolve(folder, name));
    const paths = [...isRelative ? filesFor(pattern, id) : listed]
      .filter((path) => /\.([cm]?[jt]s|[jt]sx|json)$/.test(path) && !/\.(d|test)\.\w+$/.test(path));
    paths.filter((path) => SCRIPT.test(path) && !graph.packageOf(path)).forEach((path) =>
      graph.add(path)
    );
    const rows = paths.map((path) => `[${urlOf(path)}]: () => import(${JSON.stringify(path)})`);
    const lookUp = `(name, options) => {
      const url = /^\\.{0,2}\\//.test(name) ? new globalThis.URL(name, ${
      urlOf(id)
    }).href : String(name);
      return ({ __proto__: null, ${rows.join(", ")} })[url]?.() ?? import(url, options);
    }`;
    edits.overwrite(start, start + "import".length, `__mullionImport${start}`);
    edits.append(`\nfunction __mullionImport${start}(...all) { return (${lookUp})(...all); }`);
  }

  function metaOf(id: string): Record<string, string> {
    const url = urlOf(id);
    const pathOf = (of: string) =>
      isAbsolute(id) ? `decodeURIComponent(new globalThis.URL(${of}).pathname)` : "undefined";
    return {
      url,
      main: String(id === entry),
      filename: pathOf(url),
      dirname: isAbsolute(id) ? `${pathOf(`".", ${url}`)}.slice(0, -1)` : "undefined",
      resolve: `(name) => /^\\.{0,2}\\//.test(name) ? new globalThis.URL(name, ${url}).href : ` +
        "import.meta.resolve(name)",
    };
  }

  return {
    name: "locations",
    transform(code, id, { moduleType }) {
      // That one finds the app's folders from where the bundle is.
      if (!/import\s*(\.\s*meta|\()/.test(code) || /\/ffi\/app\/folders\.[jt]s$/.test(id)) {
        return null;
      }
      if (moduleType === "json" || id.startsWith("\0")) return null;
      const edits = new rolldown.RolldownMagicString(code);
      const meta = metaOf(id);
      for (
        const [node, above] of walk(rolldown.parseSync(id, code, { lang: moduleType }).program)
      ) {
        const isForWorker = () => above.slice(0, 3).some(({ callee }) => callee?.name === "Worker");
        const [first, second] = node.arguments ?? [];
        if (
          node.callee?.name === "URL" && isMeta(second, "url") || isMeta(node.callee, "resolve")
        ) {
          keepFiles(id, first, isForWorker());
        }
        if (node.type === "ImportExpression") tabulate(id, node, edits);
        if (!isImportMeta(node)) continue;
        const key = Object.keys(meta).find((each) => isMeta(above[0], each));
        const keys = key ? [key] : Object.keys(meta);
        // A path with ".." in it leads through the module's folder.
        if (isAbsolute(id) && keys.includes("dirname")) {
          Deno.mkdirSync(dirname(placeOf(id)), { recursive: true });
        }
        const members = keys.map((each) => `${each}: ${meta[each]}`).join(", ");
        if (key === "main") edits.overwrite(above[0].start, above[0].end, meta.main);
        // It begins with a name, as the line before may have no semicolon.
        else edits.overwrite(node.start, node.end, `globalThis.Object({ ${members} })`);
      }
      if (!edits.hasChanged()) return null;
      return { code: edits.toString(), map: edits.generateMap({ hires: "boundary" }).toString() };
    },
  };
}
