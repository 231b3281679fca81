/** Asks Deno what each import means, so that a build has the very modules that `start` runs. */

import { existsSync } from "node:fs";
import { extname, isAbsolute, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export interface Dependency {
  specifier: string;
  assertionType?: string;
  code?: { specifier?: string; error?: string; span: { start: { line: number } } };
}

export interface Module {
  specifier: string;
  local?: string;
  mediaType?: string;
  npmPackage?: string;
  error?: string;
  dependencies?: Dependency[];
}

export interface NpmPackage {
  name: string;
  version: string;
  localPath?: string;
  dependencies: string[];
}

interface Info {
  modules: Module[];
  redirects: Record<string, string>;
  npmPackages?: Record<string, NpmPackage>;
}

/** Runs one of Deno's commands with the app's configuration, and gives what it prints. */
export function askDeno(folder: string, args: string[]): string {
  const options = { args, cwd: folder, env: { NO_COLOR: "1" } };
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), options).outputSync();
  const text = new TextDecoder().decode(success ? stdout : stderr);
  if (!success) throw new Error(text.replace(/^error: /m, "").trim());
  return text;
}

/** The bundler knows a file by its path, and anything else by its URL. */
export const idOf = (url: string): string => url.startsWith("file:") ? fileURLToPath(url) : url;

const MULLION = idOf(new URL("../..", import.meta.url).href);

/** The id of one of Mullion's modules, by its path with no extension, which packing changes. */
export const ownModule = (name: string): string => MULLION + name + extname(import.meta.url);

export const isMullion = (id: string): boolean =>
  id.startsWith(MULLION) &&
  /^(ffi\/|reconciler\/|components\/|[^/]+$)/.test(id.slice(MULLION.length));

export class Graph {
  readonly #modules = new Map<string, Module>();
  readonly #redirects = new Map<string, string>();
  readonly packages: Map<string, NpmPackage> = new Map();

  constructor(readonly folder: string) {}

  /** Deno takes one module, so that is one which imports them all. */
  #askAbout(specifiers: (string | URL)[]): Info {
    const imports = specifiers.map((each) => `import ${JSON.stringify(each)};`).join("");
    const root = `data:text/javascript,${encodeURIComponent(imports)}`;
    return JSON.parse(askDeno(this.folder, ["info", "--quiet", "--json", "--allow-import", root]));
  }

  /** The file that the app's import map gives for a name. */
  fileNamed(specifier: string): string | undefined {
    const root = this.#askAbout([specifier]).modules.find((each) =>
      each.specifier.startsWith("data:")
    );
    const url = root?.dependencies?.[0].code?.specifier;
    return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  }

  /** Learns of files and of all that they import. */
  add(...paths: string[]): void {
    const urls = paths.filter((path) => !this.#modules.has(path)).map((path) =>
      pathToFileURL(path)
    );
    if (urls.length === 0) return;
    const info = this.#askAbout(urls);
    for (const module of info.modules) this.#modules.set(idOf(module.specifier), module);
    for (const [from, to] of Object.entries(info.redirects)) this.#redirects.set(from, to);
    for (const [id, found] of Object.entries(info.npmPackages ?? {})) {
      // Deno copies a package for each set of peers, as "1.0.0_1", but only once that is run.
      const isThere = !found.localPath || existsSync(found.localPath);
      const localPath = isThere ? found.localPath : found.localPath!.replace(/_\d+$/, "");
      this.packages.set(id, { ...found, localPath });
    }
  }

  /** The module with this id. The files of npm packages are not among them. */
  module(id: string): Module | undefined {
    return this.#modules.get(id);
  }

  ids(): string[] {
    return [...this.#modules.keys()];
  }

  follow(url: string): Module | undefined {
    const next = this.#redirects.get(url);
    return next && next !== url ? this.follow(next) : this.#modules.get(idOf(url));
  }

  /** The npm package that a file belongs to. */
  packageOf(path: string): NpmPackage | undefined {
    return this.packages.values().find(({ localPath }) => path.startsWith(`${localPath}/`));
  }

  /** What a file is called in the built app: a relative path that tells nothing of this machine. */
  nameOf(id: string): string {
    if (isMullion(id)) return `_mullion_/${id.slice(MULLION.length)}`;
    if (!isAbsolute(id)) return id;
    const owner = this.packageOf(id);
    if (owner) {
      return join("_npm_", `${owner.name}@${owner.version}`, relative(owner.localPath!, id));
    }
    return relative(this.folder, id).replace(/(?<=^|\/)\.\.(?=\/|$)/g, "_up_");
  }
}
