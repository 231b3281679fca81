/** Has the bundler find and read modules as Deno does. */

import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { writeFile } from "./copy.ts";
import { type Dependency, idOf, type Module, type NpmPackage } from "./graph.ts";
import type { Surroundings } from "./scripts.ts";
import type { Plugin, PluginContext } from "./tools.ts";

/** Stands for each module's own `jsxImportSource`. */
export const JSX_SOURCE = "mullion:jsx";

const MODULE_TYPES: Record<string, string> = {
  TypeScript: "ts",
  Mts: "ts",
  Cts: "ts",
  TSX: "tsx",
  JSX: "jsx",
  Json: "json",
};

/** Comes after a path that is imported `with { type }`, where that is "text" or "bytes". */
const RAW = /\?mullion-(text|bytes)$/;

/** The import that Deno adds to a module with JSX. Classic JSX has none. */
export function jsxImportOf(module: Module): Dependency | undefined {
  return module.dependencies?.find(({ specifier }) => /\/jsx(-dev)?-runtime$/.test(specifier));
}

function splitPackageName(specifier: string): [name: string, subpath: string] {
  const [, name, subpath] = specifier.match(/^((?:@[^/]+\/)?[^/]+)(.*)$/s)!;
  return [name, subpath];
}

/** Deno's cache has no node_modules, but a package with "exports" can import itself by name. */
function resolveIn(context: PluginContext, found: NpmPackage, subpath: string, kind: string) {
  const manifest = join(found.localPath!, "package.json");
  const { name, exports } = JSON.parse(Deno.readTextFileSync(manifest));
  return context.resolve(exports ? name + subpath : `.${subpath || "/"}`, manifest, { kind });
}

export function denoResolver({ graph, job }: Surroundings): Plugin {
  // By this the bundler gives a default import from CommonJS the meaning that it has in Deno.
  const packageJsonPath = join(job.lib, "package.json");
  writeFile(packageJsonPath, '{ "type": "module" }\n');
  const asModule = (id: string) =>
    graph.module(id)?.dependencies && !/\.c[jt]s$/.test(id) ? { id, packageJsonPath } : { id };

  /** Looks among the importer's dependencies first, and then, as Deno does, among all. */
  function packageFor(importer: string, name: string): NpmPackage | undefined {
    const owner = graph.packageOf(importer);
    const manifest = owner && JSON.parse(Deno.readTextFileSync(`${owner.localPath}/package.json`));
    const realName = manifest?.dependencies?.[name]?.match(/^npm:(@?[^@]+)/)?.[1] ?? name;
    const near = owner?.dependencies.map((id) => graph.packages.get(id)) ?? [];
    return [owner, ...near, ...graph.packages.values()]
      .find((each) => each?.localPath && each.name === realName && existsSync(each.localPath));
  }

  async function byNode(context: PluginContext, specifier: string, importer: string, kind: string) {
    if (/^[./#]/.test(specifier)) return null;
    const [name, subpath] = splitPackageName(specifier);
    const found = packageFor(importer, name);
    return found ? await resolveIn(context, found, subpath, kind) : null;
  }

  async function byDeno(context: PluginContext, dependency: Dependency, importer: string) {
    const { specifier, code, assertionType } = dependency;
    const refuse = (problem: string) =>
      new Error(
        `${importer}:${code!.span.start.line + 1}: cannot import "${specifier}". ${problem}`,
      );
    if (!code?.specifier) throw refuse(code!.error!.split("\n")[0]);
    if (code.specifier.startsWith("node:")) return { id: code.specifier, external: true };
    if (assertionType === "text" || assertionType === "bytes") {
      const path = graph.follow(code.specifier)?.local ?? idOf(code.specifier);
      if (!existsSync(path)) throw refuse(`There is no ${path}.`);
      return { id: `${path}?mullion-${assertionType}` };
    }
    const target = graph.follow(code.specifier);
    const url = target?.specifier ?? code.specifier;
    if (url.startsWith("npm:") && !target?.error) {
      const [name, subpath] = splitPackageName(url.replace(/^npm:\/?/, ""));
      const owner = graph.packages.get(target?.npmPackage ?? "");
      const kind = "import-statement";
      const found = owner?.localPath
        ? await resolveIn(context, owner, subpath, kind)
        : await context.resolve(name.replace(/(?<=.)@.*/, "") + subpath, importer, { kind });
      if (!found) throw refuse("The package has no such module.");
      return found;
    }
    const id = idOf(url);
    if (target?.mediaType === "Wasm") {
      throw refuse(`Give new URL("${specifier}", import.meta.url) to WebAssembly instead.`);
    }
    // The bundler words a mistake of syntax better.
    if (!target?.error || (isAbsolute(id) && existsSync(id))) return asModule(id);
    throw refuse(isAbsolute(id) ? `There is no ${id}.` : target.error);
  }

  return {
    name: "deno",
    async resolveId(specifier, importer, { kind }) {
      if (specifier.startsWith("\0")) return null;
      if (!importer || graph.module(specifier)?.local === specifier) return asModule(specifier);
      const module = graph.module(importer);
      const dependency = module && specifier.startsWith(JSX_SOURCE)
        ? jsxImportOf(module)
        : module?.dependencies?.find((each) => each.specifier === specifier);
      if (dependency?.code) {
        const found = await byDeno(this, dependency, importer);
        if (!specifier.startsWith(JSX_SOURCE)) return found;
        return { ...found, id: found.id.replace(/jsx-dev-runtime(?=\.\w+$)/, "jsx-runtime") };
      }
      if (isBuiltin(specifier)) {
        return { id: specifier.replace(/^(node:)?/, "node:"), external: true };
      }
      if (specifier.endsWith(".node") && existsSync(join(dirname(importer), specifier))) {
        throw new Error(`${importer} loads ${specifier}, a native addon, which cannot be bundled.`);
      }
      return await byNode(this, specifier, importer, kind);
    },
    load(id) {
      const raw = id.match(RAW)?.[1];
      if (raw) {
        const bytes = Deno.readFileSync(id.replace(RAW, ""));
        const value = raw === "text"
          ? JSON.stringify(new TextDecoder().decode(bytes))
          : `Uint8Array.fromBase64("${bytes.toBase64()}")`;
        return { code: `export default ${value};`, moduleType: "js" };
      }
      const module = graph.module(id);
      if (!module?.mediaType) return null;
      const bytes = module.local ? Deno.readFileSync(module.local) : dataOf(id);
      // Deno's cache ends a download with a line of its own.
      const code = new TextDecoder().decode(bytes).replace(/\n\/\/ denoCacheMetadata=.*$/, "");
      return { code, moduleType: MODULE_TYPES[module.mediaType] ?? "js" };
    },
  };
}

function dataOf(url: string): Uint8Array {
  const [, kind, body] = url.match(/^data:([^,]*),(.*)$/s)!;
  if (kind.endsWith(";base64")) return Uint8Array.fromBase64(body);
  return new TextEncoder().encode(decodeURIComponent(body));
}
