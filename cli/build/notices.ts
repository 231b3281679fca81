/** The licences of what a build holds besides the app, which ask to go with every copy. */

import { join } from "node:path";
import { type Graph, isMullion } from "./graph.ts";

/** The name of the file, in `lib/<command>/`. */
export const NOTICES = "third-party.txt";

const LICENSE_FILE = /^((un)?licen[cs]e|copying|notice)\b(?!.*\.([cm]?[jt]s|json|map)$)/i;

const mit = (notice: string) =>
  `MIT License

${notice}

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.`;

/** Neither has a file of its licence at hand: Deno is one binary, and Mullion may be a download. */
const ALWAYS: [title: string, text: string][] = [
  [
    `Deno ${Deno.version.deno}`,
    `${mit("Copyright 2018-2026 the Deno authors")}

Deno contains V8 and other libraries, under licences of their own. Its source names them:
https://github.com/denoland/deno/tree/v${Deno.version.deno}`,
  ],
  ["Mullion", mit("Copyright (c) 2026 The Mullion authors")],
];

/** A licence's file need not be the user's to mend, so no encoding is refused. */
export function readLicense(path: string): string {
  const bytes = Deno.readFileSync(path);
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  return (text.includes("\ufffd") ? new TextDecoder("latin1").decode(bytes) : text)
    .replace(/\r\n?/g, "\n").trim();
}

function npmNotice(folder: string): [title: string, text: string] {
  const { name, version, license } = JSON.parse(
    Deno.readTextFileSync(join(folder, "package.json")),
  );
  const texts = [...Deno.readDirSync(folder)]
    .filter((entry) => !entry.isDirectory && LICENSE_FILE.test(entry.name))
    .map((entry) => entry.name).sort().map((file) => readLicense(join(folder, file)));
  const stated = license?.type ?? license ?? "not stated";
  return [
    `${name} ${version}`,
    texts.join("\n\n") || `Its licence is ${stated}. The package has no file with the text.`,
  ];
}

/** The text of that file, for the modules with these ids. */
export function notices(ids: Iterable<string>, graph: Graph): string {
  const folders = new Set<string>();
  const downloads = new Set<string>();
  for (const id of ids) {
    if (isMullion(id)) continue;
    const folder = graph.packageOf(id)?.localPath ??
      id.match(/^\/.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0];
    // A module of JSR stands for its package, and any other for itself.
    const address = id.match(/^https?:\/\/([^/]+\/@[^/]+\/[^/]+\/\d[^/]*|[^?#]*)/)?.[0];
    if (address) downloads.add(address.replace(/(?<=:\/\/)[^/]*@/, ""));
    else if (folder) folders.add(folder);
  }
  const others = new Map([
    ...folders.values().map(npmNotice),
    ...downloads.values().map((url) => [url, "Its licence is at that address."] as const),
  ]);
  const rule = "=".repeat(72);
  return [...ALWAYS, ...[...others].sort(([a], [b]) => a < b ? -1 : 1)]
    .map(([title, text]) => `${rule}\n${title}\n${rule}\n\n${text}\n`).join("\n");
}
