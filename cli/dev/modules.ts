/** Follows the app's own modules as Deno loads them, and gives each edit of one a new URL. */

import { registerHooks } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cataloguePaths } from "../../components/i18n/catalogues.ts";
import { transform } from "./refresh.ts";

/** The URL of the folder that Mullion is in, which is no file URL when it comes from JSR. */
export const LIBRARY: string = new URL("../..", import.meta.url).href;

/** The text of a file, or undefined when it is not there. */
export function read(path: string): string | undefined {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return undefined;
  }
}

/** One of the app's files, which need not exist. */
export class Module {
  /** Deno runs a URL once, so running the file again takes a new one. */
  version = 0;
  /** The text that was last seen. */
  source: string | undefined;
  /** What it imports, by specifier. */
  readonly imports: Map<string, Module> = new Map();

  constructor(readonly path: string) {
    this.source = read(path);
  }

  get url(): string {
    return `${pathToFileURL(this.path).href}?v=${this.version}`;
  }
}

/** The app's modules. Packages, and Mullion itself, load once and as they are. */
export class ModuleGraph {
  readonly entry: Module;
  readonly #byPath = new Map<string, Module>();
  readonly #onNew: (path: string) => void;
  readonly #unfetched = new Set<string>();
  readonly #fetched = new Set<string>();
  /** Deno keeps only the message of what a hook throws. */
  #syntaxError: Error | undefined;

  /** `onNew` is told of each file as it is first imported. */
  constructor(entry: string, onNew: (path: string) => void) {
    this.#onNew = onNew;
    this.entry = this.#add(entry);
    registerHooks({
      resolve: (specifier, context, next) => {
        const importer = this.#find(context.parentURL);
        const isOwnUrl = /^file:.*\?v=\d+$/.test(specifier);
        if (isOwnUrl) return { url: specifier, shortCircuit: true };
        const found = next(specifier, context);
        if (importer && found.url.startsWith("jsr:")) this.#unfetched.add(found.url);
        if (importer && specifier === "@mullion/ui/i18n") this.#addCatalogues(importer);
        if (!importer || !found.url.startsWith("file:")) return found;
        const path = fileURLToPath(found.url);
        if (!this.#isOwn(specifier, path)) return found;
        const module = this.#byPath.get(path) ?? this.#add(path);
        importer.imports.set(specifier, module);
        return { ...found, url: module.url };
      },
      load: (url, context, next) => {
        const module = this.#find(url);
        const isCode = !context.importAttributes?.type && /\.(m?[jt]s|[jt]sx)\?/.test(url);
        if (!module || !isCode) return next(url, context);
        return { format: "module", shortCircuit: true, source: this.#compile(module, url) };
      },
    });
  }

  #add(path: string): Module {
    this.#onNew(path);
    const module = new Module(path);
    this.#byPath.set(path, module);
    return module;
  }

  /** A module that translates counts as importing the catalogues, so it runs again as they change. */
  #addCatalogues(importer: Module): void {
    for (const path of cataloguePaths()) {
      importer.imports.set(path, this.#byPath.get(path) ?? this.#add(path));
    }
  }

  #find(url: string | undefined): Module | undefined {
    return url?.startsWith("file:") ? this.#byPath.get(fileURLToPath(url)) : undefined;
  }

  #isOwn(specifier: string, path: string): boolean {
    if (specifier.startsWith("@mullion/ui") || path.includes("/node_modules/")) return false;
    const url = pathToFileURL(path).href, folder = new URL(".", this.entry.url).href;
    const isInExample = folder.startsWith(LIBRARY) && url.startsWith(folder);
    if (url.startsWith(LIBRARY) && !isInExample) return false;
    // Deno's own copies of npm packages are in a folder named for their registry and version.
    return /^(\.|\/|file:)/.test(specifier) || !/\/npm\/.+\/\d+\.\d+\.\d+[^/]*\//.test(path);
  }

  #compile(module: Module, url: string): string {
    const source = read(module.path);
    if (source === undefined) throw new Error(`Cannot read ${module.path}.`);
    try {
      const code = transform(module.path, url, source, module === this.entry);
      // Deno resolves the static imports next, and a dynamic one only when it runs.
      for (const specifier of module.imports.keys()) {
        if (!code.includes(`import(${JSON.stringify(specifier)}`)) module.imports.delete(specifier);
      }
      return code;
    } catch (error) {
      throw this.#syntaxError = error as Error;
    }
  }

  /** The syntax error that made an import fail with `error`, or else `error`. */
  explain(error: unknown): unknown {
    const cause = this.#syntaxError;
    return cause && String(error).includes(cause.message) ? cause : error;
  }

  /**
   * Deno fetches from JSR only for the text that it first saw of a file, or for an `import()`.
   * Returns true if an import had failed for that reason, and now will not.
   */
  async fetchMissing(): Promise<boolean> {
    const urls = [...this.#unfetched].filter((url) => !this.#fetched.has(url));
    this.#unfetched.clear();
    for (const url of urls) {
      await import(url);
      this.#fetched.add(url);
    }
    return urls.length > 0;
  }

  /** Every module that was ever imported. */
  all(): Module[] {
    return [...this.#byPath.values()];
  }

  /** The modules that the entry leads to now, nearest first. */
  inUse(): Set<Module> {
    const found = new Set([this.entry]);
    for (const module of found) module.imports.forEach((each) => found.add(each));
    return found;
  }

  importersOf(module: Module): Module[] {
    return this.all().filter(({ imports }) => imports.values().some((each) => each === module));
  }
}
