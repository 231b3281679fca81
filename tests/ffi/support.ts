import { g_malloc0 } from "../../ffi/native/c-api.ts";
import { wordFunction } from "../../ffi/native/c-call.ts";
import { readWord, writeWord } from "../../ffi/native/memory.ts";
import { Instance } from "../../ffi/object/instance.ts";
import { afterTest } from "../support/test.ts";

/** A folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = Deno.makeTempDirSync();
  afterTest(() => Deno.removeSync(folder, { recursive: true }));
  return folder;
}

const addWeakPointer = wordFunction("gobject", "g_object_add_weak_pointer", 2);

/** Returns a function that tells whether C has disposed of an object. It does not hold the object. */
export function watchFinalization(object: object): () => boolean {
  // Never freed, as C may clear it after this isolate has ended.
  const cell = g_malloc0(8);
  writeWord(cell, Instance.addressOf(object));
  addWeakPointer(readWord(cell), cell);
  return () => readWord(cell) === 0;
}

const FFI = new URL("../../ffi/", import.meta.url);
const NAMESPACES = ["Adw", "Gdk", "Gio", "GLib", "GObject", "Gtk"];
const PRELUDE = [
  ...NAMESPACES.map((name) =>
    `import * as ${name} from "${FFI}generated/entries/${name.toLowerCase()}.ts";`
  ),
  `import { holdMainLoop } from "${FFI}loop/main-loop.ts";`,
].join("\n");

interface Outcome {
  /** The exit code, or the name of the signal that ended it. */
  status: number | string;
  stdout: string;
  stderr: string;
}

/** Runs `source`, with the namespaces imported, as a program of its own. */
export async function runProgram(
  source: string,
  { flags = ["--allow-ffi"], env = {} }: { flags?: string[]; env?: Record<string, string> } = {},
): Promise<Outcome> {
  const file = `${temporaryFolder()}/program.js`;
  Deno.writeTextFileSync(file, `${PRELUDE}\n${source}`);
  const { code, signal, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "--no-config", "--no-prompt", ...flags, file],
    env: { NO_COLOR: "1", ...env },
    signal: AbortSignal.timeout(60_000),
  }).output();
  const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes).trim();
  return { status: signal ?? code, stdout: text(stdout), stderr: text(stderr) };
}
