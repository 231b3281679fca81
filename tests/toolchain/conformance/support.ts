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
  /** The paths of the C files and their headers, without an extension. */
  readonly sources: string[];
  readonly includes: string[];
}

const gnome = (...names: string[]) => names.map((name) => join(SOURCES, name));
const own = (name: string) => join(import.meta.dirname!, name);

/** Regress has a few types from Utility. */
const LIBRARIES: Library[] = [
  { namespace: "Utility", symbolPrefix: "utility", sources: gnome("utility"), includes: [] },
  {
    namespace: "GIMarshallingTests",
    symbolPrefix: "gi_marshalling_tests",
    sources: gnome("gimarshallingtests"),
    includes: [],
  },
  {
    namespace: "Regress",
    symbolPrefix: "regress",
    sources: gnome("annotation", "drawable", "foo", "regress"),
    includes: ["cairo-1.0", "Utility-1.0"],
  },
  { namespace: "Extras", symbolPrefix: "extras", sources: [own("extras")], includes: [] },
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
  const files = (extension: string) => sources.map((path) => `${path}.${extension}`);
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

/** Has the libraries, their GIR files and `liballocations.so`. */
export const BUILD_FOLDER: string = cached(
  "conformance",
  [...["support.ts", "allocations.c", "extras.c", "extras.h"].map(own), ...filesIn(SOURCES)],
  (folder) => {
    LIBRARIES.forEach((library) => build(library, folder));
    const flags = ["-shared", "-fPIC", "-O1", "-ftls-model=initial-exec"];
    run(folder, "gcc", ...flags, "-o", "liballocations.so", own("allocations.c"));
  },
);

// Once it is loaded, a library is found by its name alone.
for (const library of LIBRARIES) Deno.dlopen(join(BUILD_FOLDER, fileOf(library)), {});

function bind(folder: string): void {
  const config = `--config=${join(CHECKOUT, "deno.json")}`;
  const command = ["run", "-qA", config, join(CHECKOUT, "cli/bindings.ts")];
  const names = LIBRARIES.map(({ namespace }) => `${namespace}-1.0`);
  const options = [`--gir=${BUILD_FOLDER}`, `--out=${folder}`];
  const report = run(folder, Deno.execPath(), ...command, ...names, ...options);
  Deno.writeTextFileSync(join(folder, "report.md"), report);
}

/** Has the bindings, and in `report.md` what the command printed. */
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
export const Extras: Untyped = await load("extras");
export const Utility: Untyped = await load("utility");
