import { afterTest } from "../support/test.ts";

/** A folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = Deno.makeTempDirSync();
  afterTest(() => Deno.removeSync(folder, { recursive: true }));
  return folder;
}

const FFI = new URL("../../ffi/", import.meta.url);
const NAMESPACES = ["Adw", "Gdk", "Gio", "GLib", "GObject", "Gtk"];
const PRELUDE = [
  ...NAMESPACES.map((name) =>
    `import * as ${name} from "${FFI}generated/${name.toLowerCase()}.js";`
  ),
  `import { holdMainLoop } from "${FFI}main-loop.ts";`,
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
