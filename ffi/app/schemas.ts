/** The app's own settings schemas, which GLib reads only once they are compiled. */

import { g_free, g_object_unref } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { POINTER_SIZE, readWord, writeWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { readText, writeFileName, writeText } from "../native/text.ts";
import { cacheFolder } from "./cache.ts";
import { filesUnder, isFile, readFile, writeFile } from "./files.ts";
import { appFolders, builtLayout } from "./folders.ts";

const COMPILED = "gschemas.compiled";
const COMPILERS = [
  "glib-compile-schemas",
  // Debian's library has it here, and only another package puts it on the PATH.
  `/usr/lib/${Deno.build.arch}-linux-gnu/glib-2.0/glib-compile-schemas`,
  "/usr/bin/glib-compile-schemas",
];

const findProgram = wordFunction("glib", "g_find_program_in_path", 1, "word");
const newProcess = wordFunction("gio", "g_subprocess_newv", 3, "word");
const communicate = wordFunction("gio", "g_subprocess_communicate_utf8", 6, "int");

/** A schema, or the enums or overrides that go with one. */
export interface SchemaFile {
  readonly path: string;
  /** Its name among the others in one folder. */
  readonly name: string;
  readonly text: string;
}

/** GLib reads only UTF-8 with no byte-order mark, whatever the file says of itself. */
function decode(path: string): string {
  const bytes = readFile(path);
  if (!bytes) throw new Error(`${path} cannot be read. Check its permissions.`);
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const encoding = head.startsWith("\xff\xfe")
    ? "utf-16le"
    : head.startsWith("\xfe\xff")
    ? "utf-16be"
    : head.match(/^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i)?.[1] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
      .replace(/^(<\?xml[^>]*encoding=["'])[\w-]+/, "$1UTF-8").replace(/\r\n?/g, "\n");
  } catch (cause) {
    const line = new TextDecoder().decode(bytes).split("\ufffd")[0].split("\n").length;
    throw new Error(`${path}:${line}: this is not ${encoding}. Save it as UTF-8.`, { cause });
  }
}

/** The paths of the schemas anywhere under `data`. */
export function schemaPathsIn(data: string): string[] {
  return filesUnder(data).filter((name) => /\.(gschema\.(xml|override)|enums\.xml)$/.test(name))
    .map((name) => `${data}/${name}`);
}

export function schemasIn(data: string): SchemaFile[] {
  const paths = schemaPathsIn(data);
  if (!paths.some((path) => path.endsWith(".gschema.xml"))) return [];
  return paths.map((path) => {
    const name = path.slice(data.length + 1).replaceAll("/", "+");
    return { path, name, text: decode(path) };
  });
}

/** Runs the compiler on a folder, and gives what it complains of. */
function runCompiler(folder: string): string {
  const STDERR_PIPE = 1 << 4;
  return withScope((scope) => {
    const program = COMPILERS.values().map((name) => findProgram(writeText(name, scope)))
      .find(Boolean) ?? 0;
    scope.defer(() => g_free(program));
    const argv = scope.allocate(4 * POINTER_SIZE);
    [program, writeText("--strict", scope), writeFileName(folder, scope)]
      .forEach((word, index) => writeWord(argv + index * POINTER_SIZE, word));
    const process = program && newProcess(argv, STDERR_PIPE, 0);
    if (!process) {
      throw new Error(
        "The schemas in data/ need glib-compile-schemas. Install it: the package is " +
          "libglib2.0-bin on Debian and Ubuntu, and glib2 on Fedora and Arch.",
      );
    }
    scope.defer(() => g_object_unref(process));
    const errors = scope.allocate(POINTER_SIZE);
    communicate(process, 0, 0, 0, errors, 0);
    scope.defer(() => g_free(readWord(errors)));
    return readWord(errors) ? readText(readWord(errors)) : "";
  });
}

/** Compiles schemas into `folder`. An error names the file and the line. */
export function compileSchemas(schemas: SchemaFile[], folder: string): void {
  for (const { name, text } of schemas) {
    if (!writeFile(`${folder}/${name}`, new TextEncoder().encode(text))) {
      throw new Error(`The schemas cannot be compiled, as nothing can be written to ${folder}.`);
    }
  }
  let complaint = runCompiler(folder);
  if (isFile(`${folder}/${COMPILED}`)) return;
  for (const { name, path } of schemas) {
    complaint = complaint.replaceAll(`${folder}/${name}`, () => path);
  }
  const reason = complaint.replace(/\s*--strict was specified; exiting\.\s*$/, "")
    .replace(/(:\d+:\d+) +(Error on line \d+ char \d+: )?/, "$1: ");
  throw new Error(`A settings schema has a mistake. ${reason.trim()}`);
}

/** The folder with the running app's compiled schemas, if it has any. */
export function schemaFolder(): string | undefined {
  const app = appFolders();
  if (!app) return undefined;
  if (app.kind === "built") {
    const { schemas } = builtLayout(app.share, app.id);
    return isFile(`${schemas}/${COMPILED}`) ? schemas : undefined;
  }
  const schemas = schemasIn(app.data);
  if (schemas.length === 0) return undefined;
  const folder = cacheFolder("schemas", schemas.map(({ name, text }) => [name, text]));
  if (!readFile(`${folder}/${COMPILED}`)?.length) compileSchemas(schemas, folder);
  return folder;
}
