/** Joins the watcher, the reloader and the error view to the running application. */

import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { quit, supervise } from "../../components/application/render.ts";
import { element } from "../../components/elements/host.ts";
import { reloadTranslations } from "../../components/i18n/direction.ts";
import { dataPath } from "../../ffi/app/folders.ts";
import { schemaPathsIn } from "../../ffi/app/schemas.ts";
import { onUncaughtError } from "../../ffi/base/errors.ts";
import { ErrorView } from "./error-view.ts";
import { GlobalStyles } from "./global-styles.ts";
import { LIBRARY, ModuleGraph } from "./modules.ts";
import { refresh } from "./refresh.ts";
import { Reloader } from "./reloader.ts";
import { SafetyNet, unwrap } from "./safety-net.ts";
import { Watcher } from "./watcher.ts";

const CONFIGS = ["deno.json", "deno.jsonc"].map((name) => resolve(name));

/** An error with paths from the current folder, and without the frames of React and Mullion. */
function describeError(error: unknown, entry: string): string {
  const here = `${Deno.cwd()}/`;
  // Deno puts brackets round an error that has no frames.
  const text = Deno.inspect(error).replace(/^\[(\w*Error: [^]*)\]$/, "$1");
  const isOwn = (line: string) =>
    line.includes(new URL(".", pathToFileURL(entry)).href) && !line.includes("/node_modules/");
  const isForeign = (line: string) =>
    /^ {4}at /.test(line) && !isOwn(line) &&
    (line.includes(LIBRARY) || /\/npm\/|\/node_modules\/|\b(ext|node):/.test(line));
  return text.split("\n").filter((line) => !isForeign(line)).join("\n")
    .replace(/\?v=\d+/g, "").replaceAll(pathToFileURL(here).href, "").replaceAll(here, "");
}

/** Runs the app at `entry`, and reloads it until it quits. Then it calls `onStop`. */
export function develop(entry: string, onStop?: () => void): void {
  const view = new ErrorView(() => (quit(), stop()));
  const watcher = new Watcher((paths) => queue = queue.then(() => onTouch(paths)));
  const reloader = new Reloader(new ModuleGraph(entry, (path) => watcher.add(path)), show);
  const globalStyles = new GlobalStyles();
  const schemas = schemaPathsIn(dataPath());
  const shown = new Set<Error>();
  let errors = 0, isOver = false;

  function show(reported: unknown): void {
    const error = unwrap(reported);
    // React reports an error once for each time that it was passed on.
    if (error instanceof Error && shown.has(error)) return;
    if (error instanceof Error) shown.add(error);
    queueMicrotask(() => shown.clear());
    const text = describeError(error, entry);
    console.error(text);
    if (isOver) return;
    errors++;
    try {
      view.show(text);
    } catch (cause) {
      // There is no display or no GTK, which no edit will cure.
      if (!text.includes((cause as Error).message)) console.error(cause);
      Deno.exit(1);
    }
  }

  function stop(): void {
    isOver = true;
    watcher.close();
    onStop?.();
    view.hide();
  }

  /** Returns true if no error came of it. */
  async function reload(): Promise<boolean> {
    const before = errors, removeOldStyles = globalStyles.snapshot();
    await reloader.reload().then(refresh).catch(show);
    if (errors > before) return false;
    removeOldStyles(reloader.accept());
    view.hide();
    return true;
  }

  async function onTouch(paths: string[]): Promise<void> {
    if (isOver) return;
    if (paths.some((path) => CONFIGS.includes(path))) {
      console.error("dev: Deno reads its configuration once. Start again to use the new one.");
    }
    if (paths.some((path) => schemas.includes(path))) {
      console.error("dev: GLib reads a settings schema once. Start again to use the new one.");
    }
    const start = performance.now(), edited = reloader.noteEdits(paths);
    if (edited.some(({ path }) => path.endsWith(".po"))) reloadTranslations();
    if (edited.length === 0 || !(await reload())) return;
    const names = edited.map(({ path }) => relative(Deno.cwd(), path)).join(", ");
    console.error(`dev: Reloaded ${names} in ${Math.round(performance.now() - start)} ms.`);
  }

  supervise({
    beforeRender(children) {
      // React must know that a new component is an old one before it meets it.
      refresh();
      reloader.rendered();
      return element(SafetyNet, { children });
    },
    onQuit: stop,
  });
  onUncaughtError(show);
  addEventListener("error", (event) => (event.preventDefault(), show(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), show(event.reason)));
  [...CONFIGS, ...schemas].forEach((path) => watcher.add(path));
  let queue: Promise<unknown> = reload();
}
