/** React Fast Refresh: the transform that marks a module's components, and what it calls. */

import { transformSync } from "oxc-transform";
// @ts-types="./react-refresh.d.ts"
import runtime from "react-refresh/runtime";

type Exports = Record<string, unknown>;

/** Transformed modules find `hooks` under this key of `globalThis`. */
const KEY = "mullion.refresh";
const HOOKS = `globalThis[Symbol.for("${KEY}")]`;

const exportsByUrl = new Map<string, Exports>();
/** Registers the components so far of each module that has started and not finished. */
const underWay = new Map<string, () => void>();

/** The components that the next refresh, or the one under way, replaces. */
const replaced = new Map<{ current: unknown }, unknown>();
let isRefreshing = false;

const hooks = {
  signature: runtime.createSignatureFunctionForTransform,
  register(type: unknown, id: string): void {
    const family = runtime.getFamilyByID(id);
    if (family) replaced.set(family, family.current);
    runtime.register(type, id);
  },
  started(url: string, registerAll: () => void): void {
    underWay.set(url, registerAll);
  },
  finished(url: string, path: string, exports: Exports): void {
    underWay.get(url)!();
    underWay.delete(url);
    exportsByUrl.set(url, exports);
    // The transform does not see classes, nor all that a function makes into a component.
    for (const [name, value] of entriesOf(exports)) {
      if (isComponent(value)) hooks.register(value, `${path} export ${name}`);
    }
  },
};

function isComponent(value: unknown): boolean {
  if (runtime.isLikelyComponentType(value)) return true;
  // That asks `__proto__`, which Deno does not have, and so turns down every plain function.
  return typeof value === "function" && /^[A-Z]/.test(value.name) &&
    !/^class\b/.test(Function.prototype.toString.call(value));
}

function entriesOf(exports: Exports): [string, unknown][] {
  try {
    return Object.entries(exports);
  } catch {
    // In a cycle, it may pass on an export that has no value yet.
    return [];
  }
}

/** Must run before the reconciler loads. */
export function installRefresh(): void {
  runtime.injectIntoGlobalHook(globalThis);
  Reflect.set(globalThis, Symbol.for(KEY), hooks);
}

/** Shows the components that were loaded since the last call, and mounts a crashed tree again. */
export function refresh(): void {
  // The entry calls `render` before its end, which top-level `await` may put off for ever.
  for (const registerAll of underWay.values()) registerAll();
  isRefreshing = true;
  try {
    runtime.performReactRefresh();
  } finally {
    isRefreshing = false;
    replaced.clear();
  }
}

/** During a refresh, goes back to the components from before it. */
export function undoRefresh(): void {
  if (isRefreshing) replaced.forEach((type, family) => family.current = type);
}

/** Whether the module with this URL has run to its end. */
export function hasFinished(url: string): boolean {
  return exportsByUrl.has(url);
}

/** A module's exported names if it has run and all are components, which React can swap. */
export function componentExports(url: string): string | undefined {
  const entries = entriesOf(exportsByUrl.get(url) ?? {});
  const isSwappable = entries.every(([, value]) => isComponent(value));
  return isSwappable && entries.map(([name]) => name).join() || undefined;
}

/** Turns an app's module into JavaScript that Fast Refresh can follow, or throws a SyntaxError. */
export function transform(path: string, url: string, source: string, isEntry: boolean): string {
  const { code, map, errors } = transformSync(path, source, {
    sourceType: "module",
    sourcemap: true,
    jsx: { importSource: "@mullion/ui", refresh: true },
    define: isEntry ? { "import.meta.main": "true" } : {},
  });
  const error = errors.find(({ severity }) => severity === "Error");
  if (error) {
    const failure = new SyntaxError(error.message);
    failure.stack = `SyntaxError: ${
      error.codeframe?.trim().replace(/^[x×] /, "") ?? error.message
    }`;
    throw failure;
  }
  const [quotedUrl, quotedPath] = [url, path].map((text) => JSON.stringify(text));
  const body = code.replace(/^#!/, "//");
  // The transform puts its registrations last.
  const split = body.search(/(\$RefreshReg\$\(\w+, ".*"\);\s*)*$/);
  const sourceMap = JSON.stringify({
    ...map,
    sources: [url.split("?")[0]],
    mappings: `;${map!.mappings}`,
  });
  return `${HOOKS}.started(${quotedUrl}, $registerAll$);
${body.slice(0, split)}
function $registerAll$() { ${body.slice(split)} }
function $RefreshReg$(type, name) { ${HOOKS}.register(type, ${quotedPath} + " " + name); }
function $RefreshSig$() { return ${HOOKS}.signature(); }
import * as $exports$ from ${quotedUrl};
${HOOKS}.finished(${quotedUrl}, ${quotedPath}, $exports$);
//# sourceMappingURL=data:application/json;base64,${
    new TextEncoder().encode(sourceMap).toBase64()
  }`;
}
