/** The steps of the `bindings` command, from the GIR files to the report. */

import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { suggestion } from "../../ffi/base/errors.ts";
import { correct } from "./generator/app-corrections.ts";
import { appOutputs, type Output } from "./generator/app-files.ts";
import type { Repository } from "./generator/gir.ts";
import { idOf, readRepository } from "./generator/gir-files.ts";
import { searchedFolders } from "./generator/gir-folders.ts";
import { KNOWN_CORRECTIONS } from "./generator/known-libraries.ts";
import { Model } from "./generator/model.ts";
import { isBeyondMullion } from "./generator/newer.ts";
import { Mistake } from "./mistake.ts";
import { namespacesIn, writeOutputs } from "./output.ts";
import { isRecord, readJsonFile } from "./text-file.ts";

const CORRECTIONS = "corrections.json";

export interface Request {
  /** Each is a name such as "GtkSource-5", or the path of a GIR file. */
  readonly libraries: readonly string[];
  readonly girFolders: readonly string[];
  readonly out: string;
}

function applyCorrections(repository: Repository, out: string): void {
  const path = join(out, CORRECTIONS);
  const corrections = readJsonFile(path, "Correct it.") ?? {};
  if (!isRecord(corrections)) {
    throw new Mistake(`${path} must hold an object, with a key such as "GtkSource-5".`);
  }
  const roots = new Map(repository.roots.map((root) => [idOf(root.namespace), root]));
  for (const [id, root] of roots) correct(repository, root, KNOWN_CORRECTIONS.get(id) ?? {});
  const known = [...roots.keys(), ...Object.keys(namespacesIn(out))];
  const mistakes = Object.entries(corrections).flatMap(([id, entries]) => {
    const root = roots.get(id);
    const problems = root ? correct(repository, root, entries) : [];
    if (!known.includes(id)) {
      problems.push(`is no library in ${out}.${suggestion(id, known) || " Generate it too."}`);
    }
    return problems.map((problem) => `  ${JSON.stringify(id)} ${problem}`);
  });
  if (mistakes.length > 0) {
    throw new Mistake(`${path} has mistakes, so nothing was written:\n${mistakes.join("\n")}`);
  }
}

function report(model: Model, outputs: readonly Output[], out: string): string {
  const written = model.namespaces
    .filter(({ root }) => outputs.some(({ id }) => id === idOf(root.namespace)));
  const foreign = written.filter(({ root }) => root.isForeign);
  const gaps = model.coverage.gaps(written, isBeyondMullion);
  const notes = outputs.flatMap(({ files, note }) => [
    ...Object.keys(files).filter((file) => !file.includes("/"))
      .map((file) => `Wrote ${join(out, file)}`),
    ...note ? [note] : [],
  ]);
  return [
    gaps &&
    `# Left out\n\n${gaps}\n\nWhere an annotation is wrong, say so in ${join(out, CORRECTIONS)}.`,
    foreign.length > 0 && model.coverage.summary(foreign),
    notes.join("\n"),
  ].filter(Boolean).join("\n\n");
}

/** Writes the bindings, and gives the text to print. Throws a `Mistake`. */
export function generate({ libraries, girFolders, out }: Request): string {
  const kindOf = (path: string) => statSync(path, { throwIfNoEntry: false });
  const missing = girFolders.find((folder) => !kindOf(folder)?.isDirectory());
  if (missing !== undefined) {
    throw new Mistake(`--gir must name a folder, and "${missing}" is none.`);
  }
  if (kindOf(out)?.isFile()) throw new Mistake(`--out must name a folder, and ${out} is a file.`);

  const isPath = (library: string) => library.endsWith(".gir");
  const ids = libraries.map((library) => isPath(library) ? basename(library, ".gir") : library);
  const folders = [...libraries.filter(isPath).map(dirname), ...girFolders, ...searchedFolders()];
  const repository = readRepository(ids, folders);
  applyCorrections(repository, out);
  const model = new Model(repository);
  const outputs = appOutputs(model, ids);
  writeOutputs(out, outputs);
  return report(model, outputs, out);
}
