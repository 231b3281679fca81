/** What starts a built app: a shell script that runs its Deno, and the first module of that. */

import { LIBRARIES, LOAD_FLAGS } from "../../ffi/native/libraries.ts";
import type { Description } from "../app/description.ts";

const denoFolder = (id: string) => `"\${XDG_CACHE_HOME:-\${HOME:-/dev/null}/.cache}/${id}/deno"`;

/** What a bundle does that its launcher must provide for. */
export interface Needs {
  readonly hasWorkers: boolean;
  /** It uses `localStorage` or `Deno.openKv()`. */
  readonly hasStorage: boolean;
}

/** What Deno must see, by the app's id, as words of the shell. */
const FOR_DENO: Record<string, (id: string) => string> = {
  // V8's code cache goes here. Another version of Deno would empty a shared one each time.
  DENO_DIR: denoFolder,
  DENO_NO_UPDATE_CHECK: () => "1",
  // Or Deno would put a `node` of its own on the PATH.
  DENO_DISABLE_NODE_SHIM: () => "1",
  DENO_NO_PACKAGE_JSON: () => "1",
  // Deno stops at an .npmrc that it cannot read. This comes after its last use above.
  HOME: () => "/nonexistent",
  NODE_OPTIONS: () => "",
};

const V8_FLAGS = [
  // With a code cache, V8 would parse much of the bundle again to find them.
  "--no-enable-lazy-source-positions",
  // Nearly all that is made at the start stays, so collections then are wasted.
  "--min-semi-space-size=8",
];

/** With this before its name, a variable holds "=" and the user's value, or "" if there was none. */
const SAVED = "MULLION_SAVED_";

const quote = (word: string) =>
  /^[\w=,./:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** An app that may read only some files could read its own from source, wherever they are now. */
function permissionWords({ permissions, command, id }: Description, hasWorkers: boolean): string[] {
  const words = permissions.map(quote);
  const readsAll = permissions.some((flag) => /^(-A|-R|--allow-all|--allow-read)$/.test(flag));
  const readsSome = permissions.some((flag) => /^(-R|--allow-read)=/.test(flag));
  if (readsAll || !(readsSome || hasWorkers)) return words;
  const folders = `$mullion_prefix/lib/${command},$mullion_prefix/share/${id}`;
  // Deno splits the list at every comma, and would allow the wrong folders.
  return [...words, `\${mullion_has_no_comma:+"--allow-read=${folders}"}`];
}

/** The features that deno.json turns on. Those of Deno's other commands have no flag. */
function unstableFlags({ unstable }: Description): string[] {
  const isFlag = (flag: string) =>
    new Deno.Command(Deno.execPath(), { args: ["eval", "--no-config", flag, "0"] }).outputSync()
      .success;
  return unstable.map((name) => `--unstable-${name}`).filter(isFlag);
}

/** Deno stores beside its caches, which a user may empty at any time. */
function storageLines(id: string): string {
  return `mullion_storage="\${XDG_DATA_HOME:-\${HOME:-/dev/null}/.local/share}/${id}/storage"
[ -d ${denoFolder(id)}/location_data ] || {
  command -p mkdir -p -- "$mullion_storage" ${denoFolder(id)} &&
    command -p ln -sfn -- "$mullion_storage" ${denoFolder(id)}/location_data
} 2>/dev/null
`;
}

/** The text of `bin/<command>`. Neither a command's name nor an id needs quoting. */
export function launcher(app: Description, { hasWorkers, hasStorage }: Needs): string {
  const lib = `"$mullion_prefix/lib/${app.command}`;
  const variables = Object.entries(FOR_DENO)
    .map(([name, value]) => `${SAVED}${name}="\${${name}+=$${name}}" ${name}=${value(app.id)} \\`);
  return `#!/bin/sh
# Written by Mullion's build. The app gives its children the environment that it was started with.
mullion_prefix=$(command -p readlink -f -- "$0") || exit
mullion_prefix=\${mullion_prefix%/*/*}
case $mullion_prefix in *,*) mullion_has_no_comma= ;; *) mullion_has_no_comma=1 ;; esac
${hasStorage ? storageLines(app.id) : ""}${variables.join("\n")}
exec ${lib}/deno" run --quiet --no-config --no-lock --no-prompt --cached-only \\
  --v8-flags=${V8_FLAGS.join()} \\
  ${[...new Set([...permissionWords(app, hasWorkers), ...unstableFlags(app)])].join(" ")} \\
  ${lib}/main.mjs" "$@"
`;
}

/** Deno's advice is to run again with a flag, which the launcher would pass on to the app. */
const PERMISSION_ADVICE = `Object.defineProperty(Deno.errors.NotCapable.prototype, "name", {
  configurable: true,
  get: () => "NotCapable",
  set(value) {
    Object.defineProperty(this, "name", { value, configurable: true, enumerable: true, writable: true });
    this.message = this.message.replace(
      /run again with the (\\S+) flag/,
      'which this app was built without. Add $1 to its "start" task, or to "mullion.permissions" ' +
        "if it has that, and build it again",
    );
  },
});`;

/**
 * The text of `main.mjs`. It undoes the launcher's changes to the environment, while there is no other
 * thread to read it. Then GTK's libraries load on one thread, and the app's modules on this.
 */
export function firstModule(modules: string[]): string {
  return `const { getenv, setenv, unsetenv, dlopen } = Deno.dlopen("libc.so.6", {
  getenv: { parameters: ["buffer"], result: "pointer" },
  setenv: { parameters: ["buffer", "pointer", "i32"], result: "i32" },
  unsetenv: { parameters: ["buffer"], result: "i32" },
  dlopen: { parameters: ["buffer", "i32"], result: "pointer", nonblocking: true },
}).symbols;
const c = (text) => new TextEncoder().encode(text + "\\0");
for (const name of ${JSON.stringify(Object.keys(FOR_DENO))}) {
  const saved = getenv(c("${SAVED}" + name));
  if (!saved) continue;
  if (new Deno.UnsafePointerView(saved).getUint8() === 0) unsetenv(c(name));
  else setenv(c(name), Deno.UnsafePointer.offset(saved, 1), 1);
  unsetenv(c("${SAVED}" + name));
}
dlopen(c("${LIBRARIES.adw.file}"), ${LOAD_FLAGS});
${PERMISSION_ADVICE}
${modules.map((name) => `await import("./${name}");\n`).join("")}`;
}
