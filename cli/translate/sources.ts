/** Finds and parses the modules of an app. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Comment, parseSync, type Program } from "oxc-parser";

const MODULE = /\.(m?[jt]s|[jt]sx)$/;
const NOT_SHIPPED = /(^|[._])(test|bench)\.\w+$|\.(d|spec)\.m?tsx?$/;
const SKIPPED_ANYWHERE = ["node_modules", "generated", "tests", "__tests__"];
const SKIPPED_AT_TOP = ["build", "dist", "vendor", "coverage", "test"];

/** One of the app's modules. */
export class Source {
  readonly program: Program;
  readonly comments: Comment[];

  /** `file` is a path from the app's folder. A syntax error is thrown, with its line. */
  constructor(readonly file: string, readonly text: string) {
    const lang = /\.jsx?$/.test(file) ? "jsx" : undefined;
    const result = parseSync(file, text, { lang, sourceType: "module", preserveParens: false });
    const [error] = result.errors;
    if (error) throw new Error(`${this.placeOf(error.labels[0]?.start ?? 0)}: ${error.message}`);
    this.program = result.program;
    this.comments = result.comments;
  }

  lineOf(offset: number): number {
    return this.text.slice(0, offset).split("\n").length;
  }

  placeOf(offset: number): string {
    return `${this.file}:${this.lineOf(offset)}`;
  }
}

/** The app's own modules, as sorted paths from `root`: no test, build output or other app. */
export function modulesIn(root: string, folder = ""): string[] {
  const skipped = folder ? SKIPPED_ANYWHERE : [...SKIPPED_ANYWHERE, ...SKIPPED_AT_TOP];
  return [...Deno.readDirSync(join(root, folder))].flatMap(({ name, isDirectory }) => {
    const path = join(folder, name);
    if (name.startsWith(".") || skipped.includes(name)) return [];
    if (isDirectory) return hasOwnCatalogues(join(root, path)) ? [] : modulesIn(root, path);
    return MODULE.test(name) && !NOT_SHIPPED.test(name) && existsSync(join(root, path)) ? path : [];
  }).sort();
}

function hasOwnCatalogues(folder: string): boolean {
  const has = (name: string) => existsSync(join(folder, name));
  return has("po") && (has("deno.json") || has("deno.jsonc"));
}
