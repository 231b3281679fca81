/**
 * Builds GNOME's conformance libraries from the sources that Debian installs, and binds them with
 * the `bindings` command. Both stay outside the checkout.
 */

import { join } from "@std/path";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import { CHECKOUT } from "../../support/app-process.ts";

const SOURCES = "/usr/share/gobject-introspection-1.0/tests";
const PACKAGES = ["gio-2.0", "cairo-gobject"];

interface Library {
  readonly namespace: string;
  readonly symbolPrefix: string;
  /** The names of the C files and their headers, without an extension. */
  readonly sources: string[];
  readonly includes: string[];
}

/** Regress has a few types from Utility. */
const LIBRARIES: Library[] = [
  { namespace: "Utility", symbolPrefix: "utility", sources: ["utility"], includes: [] },
  {
    namespace: "GIMarshallingTests",
    symbolPrefix: "gi_marshalling_tests",
    sources: ["gimarshallingtests"],
    includes: [],
  },
  {
    namespace: "Regress",
    symbolPrefix: "regress",
    sources: ["annotation", "drawable", "foo", "regress"],
    includes: ["cairo-1.0", "Utility-1.0"],
  },
];

function run(cwd: string, command: string, ...args: string[]): string {
  const { success, stdout, stderr } = new Deno.Command(command, { args, cwd }).outputSync();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${command} failed:\n${output}${errors}`);
  return output;
}

/** A folder that `fill` fills once for each content of `inputs`. */
function cached(name: string, inputs: string[], fill: (folder: string) => void): string {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(input).update(Deno.readFileSync(input));
  const folder = join(tmpdir(), `mullion-${name}-${hash.digest("hex").slice(0, 16)}`);
  if (existsSync(folder)) return folder;
  const draft = Deno.makeTempDirSync({ prefix: `mullion-${name}-` });
  try {
    fill(draft);
    if (!existsSync(folder)) Deno.renameSync(draft, folder);
  } finally {
    if (existsSync(draft)) Deno.removeSync(draft, { recursive: true });
  }
  return folder;
}

function filesIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)]
    .flatMap(({ name, isFile }) => isFile ? [join(folder, name)] : filesIn(join(folder, name)))
    .sort();
}

const fileOf = ({ namespace }: Library) => `lib${namespace.toLowerCase()}.so`;

function build(library: Library, folder: string): void {
  const { namespace, symbolPrefix, sources, includes } = library;
  const files = (extension: string) => sources.map((name) => `${SOURCES}/${name}.${extension}`);
  const flags = run(folder, "pkg-config", "--cflags", "--libs", ...PACKAGES).trim().split(/\s+/);
  const output = ["-o", fileOf(library), `-Wl,-soname,${fileOf(library)}`];
  // Optimized code relies on small integers being extended as the ABI says.
  run(folder, "gcc", "-shared", "-fPIC", "-O1", "-w", ...output, ...files("c"), ...flags);
  run(
    folder,
    "g-ir-scanner",
    "--quiet",
    "--no-libtool",
    `--namespace=${namespace}`,
    "--nsversion=1.0",
    `--symbol-prefix=${symbolPrefix}`,
    `--library=${namespace.toLowerCase()}`,
    "--library-path=.",
    "--add-include-path=.",
    `--output=${namespace}-1.0.gir`,
    ...["Gio-2.0", ...includes].map((name) => `--include=${name}`),
    ...PACKAGES.map((name) => `--pkg=${name}`),
    ...files("h"),
    ...files("c"),
  );
}

/** Has the libraries and their GIR files. */
export const BUILD_FOLDER: string = cached(
  "conformance",
  [import.meta.filename!, ...filesIn(SOURCES)],
  (folder) => LIBRARIES.forEach((library) => build(library, folder)),
);

// Once it is loaded, a library is found by its name alone.
for (const library of LIBRARIES) Deno.dlopen(join(BUILD_FOLDER, fileOf(library)), {});

function bind(folder: string): void {
  const config = `--config=${join(CHECKOUT, "deno.json")}`;
  const command = ["run", "-qA", config, join(CHECKOUT, "cli/bindings.ts")];
  for (const name of ["GIMarshallingTests-1.0", "Regress-1.0"]) {
    const options = [`--gir=${BUILD_FOLDER}`, `--out=${folder}`];
    const report = run(folder, Deno.execPath(), ...command, name, ...options);
    Deno.writeTextFileSync(join(folder, `${name}.txt`), report);
  }
}

/** Has the bindings, and what the command printed of each library. */
export const BINDINGS_FOLDER: string = cached(
  "conformance-bindings",
  [...filesIn(BUILD_FOLDER), ...filesIn(join(CHECKOUT, "cli/bindings"))],
  bind,
);

/** The bindings are made as the tests run, so the type checker cannot know them. */
// deno-lint-ignore no-explicit-any
export type Untyped = any;

const load = (name: string) => import(pathToFileURL(join(BINDINGS_FOLDER, `${name}.ts`)).href);

export const Marshalling: Untyped = await load("gimarshallingtests");
export const Regress: Untyped = await load("regress");
