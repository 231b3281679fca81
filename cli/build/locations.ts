/**
 * Keeps what depends on a module's place working in a bundle. Each module gets the `import.meta` of
 * its place in a copy of the app's folder, which has only the files that the modules point to.
 */

import { existsSync, globSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { copyTree } from "./copy.ts";
import { ownModule } from "./graph.ts";
import type { Surroundings } from "./scripts.ts";
import { changes, parse, walk } from "./syntax.ts";
import type { Edits, Plugin, Syntax } from "./tools.ts";

const SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;
/** Only the bundler can make these run. Plain JavaScript may be meant as a file. */
const NEEDS_COMPILING = /(?<!\.d)\.([cm]?ts|[jt]sx)$/;
const TEST = /[._/]test\.\w+$/;
/** Stands for the part of a text that is computed. */
const ANY = "\u{10ffff}";

/**
 * Begins each chunk. CommonJS may not say `import.meta`, and the bundler's own `require` would load
 * Node's modules at every start.
 */
export const INTRO = `const __bundleUrl = import.meta.url;
const require = (name) => process.getBuiltinModule("module").createRequire(__bundleUrl)(name);`;

/** The URL that leads from a folder to a file. */
export function relativeUrl(folder: string, file: string): string {
  const up = relative(folder, file).match(/^(\.\.\/)*/)![0];
  return up + pathToFileURL(`/${relative(folder, file).slice(up.length)}`).pathname.slice(1);
}

const isImportMeta = (node?: Syntax) => node?.meta?.name === "import";

const isMeta = (node: Syntax | undefined, key: string) =>
  isImportMeta(node?.object) && node!.property!.name === key;

function patternOf(node?: Syntax): string {
  if (node?.type === "Literal") return String(node.value);
  if (node?.quasis) return node.quasis.map(({ value }) => value.cooked).join(ANY);
  return node?.operator === "+" && node.left ? patternOf(node.left) + patternOf(node.right) : ANY;
}

/** The files that a relative URL may name. */
function filesFor(pattern: string, importer: string): string[] {
  if (/^(\w+:|\/)/.test(pattern) || pattern.startsWith(ANY)) return [];
  const url = new URL(pattern.replace(/%(?![\da-f]{2})/gi, "%25"), pathToFileURL(importer));
  const path = resolve(fileURLToPath(url));
  if (!path.includes(ANY)) return existsSync(path) ? [path] : [];
  const cwd = path.slice(0, path.lastIndexOf("/", path.indexOf(ANY)));
  const rest = path.slice(cwd.length + 1);
  // "./${name}" could be anything in the app's folder, and says too little.
  if (!existsSync(cwd) || (importer.startsWith(`${cwd}/`) && rest === ANY)) return [];
  const glob = rest.replace(/[[\]*?{}()]/g, "[$&]").replaceAll(ANY, "*").replace(/\*+/g, "*");
  return globSync(glob, { cwd }).sort().map((name) => join(cwd, name));
}

export function locations({ job, graph, rolldown, entry, workers }: Surroundings): Plugin {
  const { folder } = job.app;
  const placeOf = (path: string) => join(job.files, graph.nameOf(path));

  /** An expression for the URL that a module has once it is built. */
  function urlOf(id: string): string {
    if (!isAbsolute(id)) return JSON.stringify(id);
    const url = JSON.stringify(relativeUrl(job.lib, placeOf(id)));
    return `new globalThis.URL(${url}, __bundleUrl).href`;
  }

  /** An expression for what the variable `name` means in a module. */
  const resolved = (id: string, otherwise: string) =>
    String.raw`/^\.{0,2}\//.test(name) ? new globalThis.URL(name, ${
      urlOf(id)
    }).href : ${otherwise}`;

  function metaOf(id: string): Record<string, string> {
    const pathOf = (url: string) =>
      isAbsolute(id) ? `decodeURIComponent(new globalThis.URL(${url}).pathname)` : "undefined";
    return {
      url: urlOf(id),
      main: String(id === entry),
      filename: pathOf(urlOf(id)),
      dirname: `${pathOf(`".", ${urlOf(id)}`)}?.slice(0, -1)`,
      resolve: `(name) => ${resolved(id, "import.meta.resolve(name)")}`,
    };
  }

  function keepFiles(id: string, pattern: string, isForWorker = false): void {
    for (const path of isAbsolute(id) ? filesFor(pattern, id) : []) {
      const isData = `${path}/`.startsWith(join(folder, "data/"));
      // A folder that the module is in is only a place to start from.
      const isAbove = id.startsWith(join(path, "/"));
      if (isForWorker ? SCRIPT.test(path) : NEEDS_COMPILING.test(path) && !isData && path !== id) {
        workers.add(path);
      } else if (!isData && !isAbove && path !== id) copyTree(path, placeOf(path));
    }
  }

  /** For a module that knows its folder as a path. */
  function keepFolder(id: string, above: Syntax[], node: Syntax): void {
    if (!isAbsolute(id)) return;
    // A path with ".." in it leads through the folder.
    Deno.mkdirSync(dirname(placeOf(id)), { recursive: true });
    const owner = graph.packageOf(id)?.localPath;
    if (owner && !existsSync(placeOf(`${owner}/package.json`))) {
      copyTree(owner, placeOf(`${owner}/.`));
    }
    const parent = above.find(({ type }) => !type.startsWith("TS"))!;
    const isFirst = parent.arguments?.[0]?.start === node.start;
    const parts = isFirst ? parent.arguments!.map(patternOf).join("/") : patternOf(parent);
    if (!owner && parts.startsWith(`${ANY}/`)) keepFiles(id, parts.replace(ANY, "."));
  }

  /** Has a computed `import()` look in a table of the modules that it may mean. */
  function tabulate(id: string, { start, source }: Syntax, edits: Edits): void {
    const pattern = patternOf(source);
    if (!pattern.includes(ANY) || !isAbsolute(id)) return;
    const found = pattern.startsWith(".") ? filesFor(pattern, id) : [];
    const isPackaged = graph.packageOf(id) !== undefined;
    const paths = found.filter((path) => SCRIPT.test(path) || path.endsWith(".json"))
      .filter((path) => !TEST.test(path))
      .concat(isPackaged ? [] : job.app.modules.map((name) => resolve(folder, name)));
    if (!isPackaged) graph.add(...paths.filter((path) => SCRIPT.test(path)));
    const rows = paths.map((path) => `[${urlOf(path)}, () => import(${JSON.stringify(path)})]`);
    edits.overwrite(start, start + "import".length, `__import${start}`);
    edits.append(`
      function __import${start}(name, options) {
        const url = ${resolved(id, "String(name)")};
        return new globalThis.Map([${rows.join(", ")}]).get(url)?.() ?? import(url, options);
      }`);
  }

  function replaceMeta(id: string, node: Syntax, [parent, ...above]: Syntax[], edits: Edits): void {
    const meta = metaOf(id);
    const key = Object.keys(meta).find((each) => isMeta(parent, each));
    if (key === "main") return edits.overwrite(parent.start, parent.end, meta.main);
    const isOnlyABase = key === "url" && above[0].callee?.name === "URL";
    if (!key || key === "dirname" || (!isOnlyABase && graph.packageOf(id))) {
      keepFolder(id, above, parent);
    }
    const members = (key ? [key] : Object.keys(meta)).map((each) => `${each}: ${meta[each]}`);
    // It begins with a name, as the line before may have no semicolon.
    edits.overwrite(node.start, node.end, `globalThis.Object({ ${members.join(", ")} })`);
  }

  return {
    name: "locations",
    transform(code, id, { moduleType }) {
      if (!/import\s*(\.\s*meta|\()|__(dir|file)name/.test(code) || id.startsWith("\0")) {
        return null;
      }
      // That one finds the app's folders from where the bundle is.
      if (moduleType === "json" || id === ownModule("ffi/app/folders")) return null;
      const edits = new rolldown.RolldownMagicString(code);
      const program = parse(rolldown, id, code, moduleType);
      const isCommonJs = !/\b(const|let|var) __(dir|file)name\b|^\s*(im|ex)port\s/m.test(code);
      for (const [node, above] of walk(program)) {
        const [first, second] = node.arguments ?? [];
        const isUrl = node.callee?.name === "URL" && isMeta(second, "url");
        if (isUrl || isMeta(node.callee, "resolve")) {
          const isForWorker = above.slice(0, 3).some(({ callee }) => callee?.name === "Worker");
          const pattern = patternOf(first);
          const isLiteral = isAbsolute(id) && pattern.startsWith(".") && !pattern.includes(ANY);
          if (isForWorker && isLiteral && filesFor(pattern, id).length === 0) {
            const line = code.slice(0, node.start).split("\n").length;
            throw new Error(`${id}:${line}: there is no ${pattern} for the worker to run.`);
          }
          keepFiles(id, pattern, isForWorker);
        }
        if (
          isMeta(node, "url") && above.slice(0, 2).some(({ callee }) => callee?.name === "Worker")
        ) {
          if (above[0].arguments?.[1] !== node) workers.add(id);
        }
        if (node.type === "ImportExpression") tabulate(id, node, edits);
        if (isImportMeta(node)) replaceMeta(id, node, above, edits);
        if (isCommonJs && node.name === "__dirname") keepFolder(id, above, node);
      }
      if (isCommonJs && /__(dir|file)name/.test(code)) {
        const { dirname, filename } = metaOf(id);
        const at = code.match(/^#!.*\n/)?.[0].length ?? 0;
        edits.appendLeft(at, `var __dirname = ${dirname}, __filename = ${filename};`);
      }
      return changes(edits);
    },
  };
}
