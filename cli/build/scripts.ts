/** Bundles an app's modules with Rolldown: one bundle for the app, and one for each worker. */

import { dirname, join, relative, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Bundled, Job } from "./bundle.ts";
import { writeFile } from "./copy.ts";
import { Graph } from "./graph.ts";
import { firstModule } from "./launcher.ts";
import { locations, type Surroundings } from "./locations.ts";
import { denoResolver, JSX_SOURCE } from "./resolve.ts";
import { type Diagnostic, loadRolldown, type Plugin } from "./tools.ts";

function explain({ message }: Diagnostic): string {
  return stripVTControlCharacters(message).replace(/^\[\w+\] /, "").trim();
}

async function writeBundle(name: string, surroundings: Surroundings, plugins: Plugin[]) {
  const { job, graph, rolldown, entry } = surroundings;
  graph.add(entry);
  try {
    const { output } = await rolldown.build({
      input: entry,
      cwd: job.app.folder,
      platform: "node",
      tsconfig: false,
      preserveEntrySignatures: false,
      plugins: [denoResolver(graph), ...plugins, locations(surroundings)],
      resolve: { mainFields: ["main", "module"] },
      transform: {
        jsx: { runtime: "automatic", importSource: JSX_SOURCE },
        define: {
          "process.env.NODE_ENV": '"production"',
          MULLION_BUILT_ID: JSON.stringify(job.app.id),
        },
      },
      onLog(_level: string, log: Diagnostic) {
        if (log.code === "UNRESOLVED_IMPORT") throw new Error(explain(log));
      },
      output: {
        dir: job.lib,
        entryFileNames: `${name}.mjs`,
        chunkFileNames: `${name}-[hash].mjs`,
        // Stack traces, React's messages and the types of subclasses have these names.
        keepNames: true,
        minify: { compress: true, mangle: true, codegen: true },
        sourcemap: true,
        sourcemapExcludeSources: true,
        sourcemapPathTransform: (path: string) => graph.nameOf(resolve(job.lib, path)),
      },
    });
    return output;
  } catch (cause) {
    const { errors = [cause as Error] } = cause as { errors?: Diagnostic[] };
    throw new Error([...new Set(errors.map(explain))].join("\n\n"), { cause });
  }
}

export async function writeScripts(job: Job): Promise<Bundled> {
  const { folder, main } = job.app;
  const graph = new Graph(folder);
  const workers = new Set(job.app.workers.map((name) => resolve(folder, name)));
  const shared = { job, graph, workers, rolldown: await loadRolldown() };
  await writeBundle("app", { ...shared, entry: resolve(folder, main) }, []);
  writeFile(join(job.lib, "main.mjs"), firstModule(["app.mjs"]));
  let count = 0;
  for (const entry of workers) {
    const name = `worker${++count}`;
    await writeBundle(name, { ...shared, entry }, []);
    const place = join(job.files, graph.nameOf(entry));
    writeFile(
      place,
      `import ${JSON.stringify(relative(dirname(place), `${job.lib}/${name}.mjs`))};\n`,
    );
  }
  return { hasWorkers: count > 0 };
}
