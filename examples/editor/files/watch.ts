import * as Gio from "@mullion/ui/gio";

/** A program that saves a file makes several changes in a row. */
const SETTLING_MS = 150;

/** Calls `onChange` soon after a file, or a folder's list of files, changes. Returns what stops it. */
export function watch(path: string, onChange: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const monitor = Gio.File.newForPath(path).monitor(Gio.FileMonitorFlags.NONE);
  monitor.connect("changed", () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      onChange();
    }, SETTLING_MS);
  });
  return () => {
    clearTimeout(timer);
    monitor.cancel();
  };
}
