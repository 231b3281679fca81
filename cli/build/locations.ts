/**
 * Keeps what depends on a module's place working in a bundle. Each module gets the `import.meta` of
 * its place in a copy of the app's folder, which has only the files that the modules point to.
 */

import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { copyTree } from "./copy.ts";
import { ownModule } from "./graph.ts";
import {
  ANY,
  filesFor,
  isForWorker,
  isImportMeta,
  isMeta,
  patternAfter,
  patternOf,
} from "./references.ts";
import type { Surroundings } from "./scripts.ts";
import { changes, parse, walk } from "./syntax.ts";
import type { Edits, Plugin, Syntax } from "./tools.ts";

const SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;
/** Only the bundler can make these run. Plain JavaScript may be meant as a file. */
const NEEDS_COMPILING = /(?<!\.d)\.([cm]?ts|[jt]sx)$/;
const TEST = /[._/]test\.\w+$/;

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
  function resolved(id: string, otherwise: string): string {
    const isPath = String.raw`/^\.{0,2}\//.test(name)`;
    return `${isPath} ? new globalThis.URL(name, ${urlOf(id)}).href : ${otherwise}`;
  }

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

  function keepFiles(id: string, pattern: string, isWorker = false): void {
    for (const path of filesFor(pattern, id)) {
      if (isWorker && SCRIPT.test(path)) {
        workers.add(path);
        continue;
      }
      const isData = `${path}/`.startsWith(join(folder, "data/"));
      // The module itself, or a folder that it is in, is only a place to start from.
      if (isData || `${id}/`.startsWith(join(path, "/"))) continue;
      if (NEEDS_COMPILING.test(path)) workers.add(path);
      else copyTree(path, placeOf(path));
    }
  }

  /** For a module that knows its folder. A package gets all its files, as it may read any. */
  function keepFolder(id: string, pattern: string): void {
    if (!isAbsolute(id)) return;
    // A path with ".." in it leads through the folder.
    Deno.mkdirSync(dirname(placeOf(id)), { recursive: true });
    const owner = graph.packageOf(id)?.localPath;
    if (!owner) keepFiles(id, pattern);
    else if (!existsSync(placeOf(`${owner}/package.json`))) copyTree(owner, placeOf(`${owner}/.`));
  }

  /** Keeps what `new URL(name, import.meta.url)` or `import.meta.resolve(name)` names. */
  function follow(id: string, code: string, call: Syntax, isWorker: boolean, edits: Edits): void {
    const [name] = call.arguments!;
    let pattern = patternOf(name);
    const isWrittenOut = !pattern.includes(ANY);
    const isBare = call.callee!.name !== "URL" && !/^[./]/.test(pattern);
    const mapped = isWrittenOut && isBare && graph.module(id) && graph.fileNamed(pattern);
    if (mapped) {
      pattern = `./${relativeUrl(dirname(id), mapped)}`;
      edits.overwrite(
        name.start,
        name.end,
        JSON.stringify(`./${relativeUrl(dirname(placeOf(id)), placeOf(mapped))}`),
      );
    }
    if (isWorker && isWrittenOut && !graph.packageOf(id) && filesFor(pattern, id).length === 0) {
      const line = code.slice(0, call.start).split("\n").length;
      throw new Error(`${id}:${line}: there is no ${pattern} for the worker to run.`);
    }
    keepFiles(id, pattern, isWorker);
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
      keepFolder(id, patternAfter(parent, above));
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
        const isUrl = node.callee?.name === "URL" && isMeta(node.arguments![1], "url");
        if (isAbsolute(id) && (isUrl || isMeta(node.callee, "resolve"))) {
          follow(id, code, node, isForWorker(above), edits);
        }
        const isItself = isMeta(node, "url") && above[0].arguments?.[0] === node;
        if (isItself && isForWorker(above)) workers.add(id);
        if (node.type === "ImportExpression") tabulate(id, node, edits);
        if (isImportMeta(node)) replaceMeta(id, node, above, edits);
        if (isCommonJs && node.name === "__dirname") keepFolder(id, patternAfter(node, above));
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
