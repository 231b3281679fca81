import { join } from "@std/path";
import { CHECKOUT } from "./app-process.ts";

const manual = [...Deno.readDirSync(join(CHECKOUT, "docs"))].filter(({ isFile }) => isFile);

export const PAGES = ["README.md", ...manual.map(({ name }) => `docs/${name}`)]
  .map((path) => ({ path, text: Deno.readTextFileSync(join(CHECKOUT, path)) }));

export const BLOCKS = PAGES.flatMap(({ path, text }) =>
  [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    path,
    language,
    code,
  }))
);
