/** Decides which modules an edit has to run again, and runs them. */

import { type Module, type ModuleGraph, read } from "./modules.ts";
import { componentExports, hasFinished } from "./refresh.ts";

/**
 * An edited module runs again, and so do its importers, up to the entry or to modules that export
 * only components. React swaps those in place, so whoever holds the old ones need not know.
 */
export class Reloader {
  readonly #graph: ModuleGraph;
  /** What each module exported when it last ran to its end, if that was only components. */
  readonly #components = new Map<Module, string | undefined>();
  /** What has changed since the last reload that worked. */
  readonly #due = new Set<Module>();
  #entryIsUp = () => {};
  readonly #onLateError: (error: unknown) => void;

  /** `onLateError` gets what the entry throws after it has rendered. */
  constructor(graph: ModuleGraph, onLateError: (error: unknown) => void) {
    this.#graph = graph;
    this.#onLateError = onLateError;
    this.#due.add(graph.entry);
  }

  /** The entry has called `render`. Its top-level `await` may never end, so that will do. */
  rendered(): void {
    // An error right after the call still belongs to this reload.
    setTimeout(this.#entryIsUp);
  }

  /** Notes which modules at or under these paths have a new text, and returns those in use. */
  noteEdits(paths: string[]): Module[] {
    const edited = this.#graph.all().filter((module) => {
      if (!paths.some((path) => `${module.path}/`.startsWith(`${path}/`))) return false;
      const before = module.source;
      module.source = read(module.path);
      return module.source !== before;
    });
    for (const module of edited) this.#due.add(module);
    const inUse = this.#graph.inUse();
    return edited.filter((module) => inUse.has(module));
  }

  /** The last reload worked, so its modules are due no more. Returns their paths. */
  accept(): string[] {
    const paths = [...this.#due].map(({ path }) => path);
    this.#due.clear();
    return paths;
  }

  /** Runs all that is due. */
  async reload(): Promise<void> {
    const graph = this.#graph, known = new Set(graph.all());
    for (const module of known) {
      if (hasFinished(module.url)) this.#components.set(module, componentExports(module.url));
    }
    try {
      for (let edited = [...this.#due]; edited.length > 0;) edited = await this.#run(edited);
    } catch (error) {
      // Deno remembers that a URL failed, also when only a module that it imports did.
      for (const module of graph.all()) {
        if (!known.has(module) && !hasFinished(module.url)) this.#due.add(module);
      }
      if (await graph.fetchMissing()) return this.reload();
      throw graph.explain(error);
    }
  }

  /** Returns the importers of the modules that turned out to export something else now. */
  async #run(edited: Module[]): Promise<Module[]> {
    const graph = this.#graph, stale = new Set(edited);
    for (const module of stale) {
      module.version++;
      this.#due.add(module);
      if (!this.#components.get(module)) graph.importersOf(module).forEach((by) => stale.add(by));
    }
    const next = new Set<Module>();
    for (const module of graph.inUse()) {
      const components = this.#components.get(module);
      // An importer that has just run may have dropped it.
      if (!stale.has(module) || !graph.inUse().has(module)) continue;
      if (module === graph.entry) await this.#runEntry();
      else if (this.#components.has(module)) {
        // Its importers may have run it by now, but not those that wait to, as `lazy` does.
        await import(module.url);
        if (componentExports(module.url) === components) continue;
        this.#components.set(module, componentExports(module.url));
        for (const importer of graph.importersOf(module)) {
          if (!stale.has(importer)) next.add(importer);
        }
      }
    }
    return [...next];
  }

  #runEntry(): Promise<void> {
    return new Promise((resolve, reject) => {
      let onError = reject;
      this.#entryIsUp = () => {
        onError = this.#onLateError;
        resolve();
      };
      import(this.#graph.entry.url).then(() => resolve(), (error) => onError(error));
    });
  }
}
