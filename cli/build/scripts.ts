/** Bundles an app's modules with Rolldown: one bundle for the app, and one for each worker. */

import { dirname, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Bundled, Job } from "./bundle.ts";
import { compileReact, compileWithDeno } from "./compile.ts";
import { writeFile } from "./copy.ts";
import { Graph, ownModule } from "./graph.ts";
import { firstModule } from "./launcher.ts";
import { INTRO, locations, relativeUrl } from "./locations.ts";
import { NOTICES, notices } from "./notices.ts";
import { denoResolver, JSX_SOURCE } from "./resolve.ts";
import { lazyTables, leanStart } from "./start-up.ts";
import { type Diagnostic, loadReactCompiler, loadRolldown, type Rolldown } from "./tools.ts";

/** What the plugins of one bundle share. */
export interface Surroundings {
  job: Job;
  graph: Graph;
  rolldown: Rolldown;
  /** The module that this bundle starts from. */
  entry: string;
  /** Gets the path of each script that a module starts as a worker. */
  workers: Set<string>;
  /** Gets the id of each module that goes into a bundle. */
  bundled: Set<string>;
}

function explain({ message, id, loc }: Diagnostic): string {
  const text = stripVTControlCharacters(message).replace(/^\[\w+\] /, "").trim();
  return id && loc && !text.startsWith(id) ? `${id}:${loc.line}: ${text}` : text;
}

/** Writes `<name>.mjs` with its chunks, and gives the text of them all. */
async function writeBundle(name: string, surroundings: Surroundings): Promise<string> {
  const { job, graph, rolldown, entry, bundled } = surroundings;
  graph.add(entry);
  const unresolved: Diagnostic[] = [];
  const options = {
    input: entry,
    cwd: job.app.folder,
    // For "node", every bundle would import node:module.
    platform: "neutral",
    tsconfig: false,
    preserveEntrySignatures: false,
    plugins: [
      leanStart(surroundings),
      lazyTables(surroundings),
      denoResolver(surroundings),
      compileWithDeno(surroundings),
      locations(surroundings),
      job.app.reactCompiler && compileReact(surroundings, await loadReactCompiler()),
    ],
    resolve: { conditionNames: ["deno", "node"], mainFields: ["main", "module"] },
    transform: {
      jsx: { runtime: "automatic", importSource: JSX_SOURCE },
      define: {
        "process.env.NODE_ENV": '"production"',
        MULLION_BUILT_ID: JSON.stringify(job.app.id),
      },
    },
    onLog(_level: string, log: Diagnostic) {
      if (log.code === "UNRESOLVED_IMPORT") unresolved.push(log);
    },
    output: {
      dir: job.lib,
      entryFileNames: `${name}.mjs`,
      chunkFileNames: `${name}-[hash].mjs`,
      intro: INTRO,
      // Stack traces, React's messages and the types of subclasses have these names.
      keepNames: true,
      // V8 keeps a script in half the memory if it is all ASCII.
      minify: {
        compress: true,
        mangle: true,
        codegen: { removeWhitespace: true, asciiOnly: true },
      },
      comments: { legal: true, annotation: false, jsdoc: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
      sourcemapPathTransform: (path: string) =>
        path.match(/\bhttps?:.*/)?.[0].replace(/:\/+/, "://") ??
          graph.nameOf(resolve(job.lib, path)),
    },
  };
  const { output } = await rolldown.build(options).catch((cause) => {
    const errors: Diagnostic[] = cause.errors ?? [cause];
    throw new Error([...new Set(errors.map(explain))].join("\n\n"), { cause });
  });
  // A package may never run such a line, which would fail from source too.
  for (const log of unresolved) console.warn(`build: ${explain(log)}`);
  for (const id of output.flatMap(({ moduleIds = [] }) => moduleIds)) bundled.add(id);
  return output.map(({ code = "" }) => code).join("");
}

/** Gives the bundles to run for one entry, in their order. */
async function writeEntry(name: string, surroundings: Surroundings): Promise<string[]> {
  const code = await writeBundle(name, surroundings);
  const standIn = ownModule("reconciler/react/node-env");
  // Something reads it in a way that the bundler cannot see, and may have no permission.
  if (!code.includes("NODE_ENV")) return [`${name}.mjs`];
  await writeBundle("node-env", { ...surroundings, entry: standIn });
  return ["node-env.mjs", `${name}.mjs`];
}

export async function writeScripts(job: Job): Promise<Bundled> {
  const { folder, main } = job.app;
  const graph = new Graph(folder);
  const workers = new Set(job.app.workers.map((name) => resolve(folder, name)));
  const bundled = new Set<string>();
  const shared = { job, graph, workers, bundled, rolldown: await loadRolldown() };
  const bundles = await writeEntry("app", { ...shared, entry: resolve(folder, main) });
  writeFile(join(job.lib, "main.mjs"), firstModule(bundles));
  let count = 0;
  // The set grows where a worker starts another.
  for (const entry of workers) {
    const place = join(job.files, graph.nameOf(entry));
    const imports = (await writeEntry(`worker${++count}`, { ...shared, entry }))
      .map((name) =>
        `import ${JSON.stringify(relativeUrl(dirname(place), join(job.lib, name)))};\n`
      );
    writeFile(place, imports.join(""));
  }
  writeFile(join(job.lib, NOTICES), notices(bundled, graph));
  return { hasWorkers: count > 0 };
}
