/** Compiles the app's own modules where they need more than the bundler does by default. */

import { isAbsolute } from "node:path";
import { askDeno, isMullion } from "./graph.ts";
import { jsxImportOf } from "./resolve.ts";
import type { Surroundings } from "./scripts.ts";
import { parse, walk } from "./syntax.ts";
import type { Plugin, ReactCompiler } from "./tools.ts";

/**
 * Decorators and classic JSX depend on the app's "compilerOptions", and the bundler leaves standard
 * decorators as they are, which V8 cannot run. So Deno compiles a module that has either.
 */
export function compileWithDeno({ job, graph, rolldown }: Surroundings): Plugin {
  return {
    name: "deno-transpile",
    transform(code, id, { moduleType }) {
      const module = graph.module(id);
      if (!module || !isAbsolute(id) || !/^(tsx?|jsx)$/.test(moduleType)) return null;
      const mayBeClassic = moduleType !== "ts" && !jsxImportOf(module);
      if (!mayBeClassic && !/^[^*"'`/]*(^|[\s(,])@[\w(]/m.test(code)) return null;
      const needsDeno = walk(parse(rolldown, id, code, moduleType))
        .some(([{ type }]) => type === "Decorator" || (mayBeClassic && type.startsWith("JSX")));
      if (!needsDeno) return null;
      const command = ["transpile", "--quiet", "--no-check", "--source-map=inline", id];
      const [compiled, map] = askDeno(job.app.folder, command)
        .split(/^\/\/# sourceMappingURL=data:.*base64,/m);
      const mapText = new TextDecoder().decode(Uint8Array.fromBase64(map.trim()));
      return { code: compiled, map: mapText, moduleType: "js" };
    },
  };
}

/** It leaves a component as it is where that breaks one of React's rules. */
export function compileReact({ graph }: Surroundings, compiler: ReactCompiler): Plugin {
  return {
    name: "react-compiler",
    transform(code, id, { moduleType }) {
      const isApps = isAbsolute(id) && graph.module(id) && !isMullion(id);
      if (!isApps || !/^(tsx?|jsx?)$/.test(moduleType)) return null;
      if (!moduleType.endsWith("x") && !/\buse[A-Z]/.test(code)) return null;
      const options = { lang: moduleType, jsx: "preserve", sourcemap: true, reactCompiler: true };
      const compiled = compiler.transformSync(id, code, options);
      // The bundler reports a mistake of syntax.
      return compiled.fatal ? null : { code: compiled.code, map: compiled.map };
    },
  };
}
