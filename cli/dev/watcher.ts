import { existsSync } from "node:fs";
import { dirname } from "node:path";

/** An editor saves in several steps. */
const SETTLE_MS = 20;

/** Watches files by their folders, as editors replace a file, and a file may be yet to come. */
export class Watcher {
  readonly #files = new Set<string>();
  readonly #folders = new Map<string, Deno.FsWatcher>();
  readonly #touched = new Set<string>();
  readonly #onTouch: (paths: string[]) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onTouch` gets the files, and the folders on the way to one, that may have changed. */
  constructor(onTouch: (paths: string[]) => void) {
    this.#onTouch = onTouch;
  }

  add(file: string): void {
    this.#files.add(file);
    let folder = dirname(file);
    while (!existsSync(folder)) folder = dirname(folder);
    if (!this.#folders.has(folder)) this.#watch(folder);
  }

  async #watch(folder: string): Promise<void> {
    const events = Deno.watchFs(folder, { recursive: false });
    this.#folders.set(folder, events);
    for await (const { kind, paths } of events) {
      if (kind !== "access") paths.forEach((path) => this.#touch(path));
    }
  }

  #touch(path: string): void {
    if (!this.#files.values().some((file) => `${file}/`.startsWith(`${path}/`))) return;
    this.#touched.add(path);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report(), SETTLE_MS);
  }

  #report(): void {
    const paths = [...this.#touched];
    this.#touched.clear();
    // A folder that was removed or replaced is watched no more.
    for (const [folder, events] of this.#folders) {
      if (!paths.some((path) => `${folder}/`.startsWith(`${path}/`))) continue;
      events.close();
      this.#folders.delete(folder);
    }
    if (paths.some((path) => !this.#files.has(path))) this.#files.forEach((file) => this.add(file));
    this.#onTouch(paths);
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const events of this.#folders.values()) events.close();
  }
}
