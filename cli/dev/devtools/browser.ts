/**
 * DevTools' backend is written for a browser. This gives it globals of its own, as a real `window`
 * would make the app's libraries take Deno for one.
 */

import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";

const KEY = "mullion.devtools";

/** Has no `document`, so the backend draws nothing, as in React Native. */
export const backendWindow: Record<string, unknown> = {};

const globals = {
  window: backendWindow,
  self: backendWindow,
  localStorage: undefined,
  sessionStorage: undefined,
  requestAnimationFrame: (callback: () => void) => setTimeout(callback),
  cancelAnimationFrame: (timer: number) => clearTimeout(timer),
};

/** Calls `load`, which imports the backend, and puts those globals in the backend's scope. */
export async function withBrowserGlobals<T>(load: () => Promise<T>): Promise<T> {
  Reflect.set(globalThis, Symbol.for(KEY), globals);
  const prelude = `const { ${Object.keys(globals)} } = globalThis[Symbol.for("${KEY}")];`;
  const hooks = registerHooks({
    load(url, context, next) {
      if (!/\/react-devtools-core\/.*dist\/backend\.js$/.test(url)) return next(url, context);
      const source = prelude + readFileSync(new URL(url), "utf8");
      return { format: "commonjs", shortCircuit: true, source };
    },
  });
  try {
    return await load();
  } finally {
    hooks.deregister();
    Reflect.deleteProperty(globalThis, Symbol.for(KEY));
  }
}
