/** Serves the checkout on this machine the way JSR would, so that its route can be tested now. */

import { join } from "@std/path";
import manifest from "../../deno.json" with { type: "json" };
import { CHECKOUT, temporaryFolder } from "../support/app-process.ts";
import { afterTest } from "../support/test.ts";
import { denoDir } from "./support.ts";

const { name, version, exports, imports, publish } = manifest;

/** Publishing writes the import map into the source. */
function unfurl(source: string): string {
  return source.replace(
    /(from |@ts-types=)"((?:@[\w-]+\/)?[\w-]+)(.*?)"/g,
    (all, lead, id, rest) => {
      const target = (imports as Record<string, string>)[id];
      return target ? `${lead}"${target}${rest}"` : all;
    },
  );
}

function filesIn(path: string): string[] {
  if (!path.endsWith("/")) return /\.[jt]s$/.test(path) ? [path] : [];
  return [...Deno.readDirSync(join(CHECKOUT, path))]
    .flatMap((entry) => filesIn(`${path}${entry.name}${entry.isDirectory ? "/" : ""}`));
}

/** Returns the environment in which Deno uses it, with a cache of its own but for npm. */
export async function serveAsJsr(): Promise<Record<string, string>> {
  const bodies = new Map<string, BodyInit>(), checksums: Record<string, object> = {};
  for (const path of publish.include.flatMap(filesIn)) {
    const bytes = new TextEncoder().encode(unfurl(Deno.readTextFileSync(join(CHECKOUT, path))));
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
    checksums[`/${path}`] = { size: bytes.length, checksum: `sha256-${hash}` };
    bodies.set(`/${name}/${version}/${path}`, bytes);
  }
  bodies.set(`/${name}/meta.json`, JSON.stringify({ versions: { [version]: {} } }));
  bodies.set(`/${name}/${version}_meta.json`, JSON.stringify({ exports, manifest: checksums }));
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const body = bodies.get(new URL(url).pathname);
    return new Response(body, { status: body ? 200 : 404 });
  });
  afterTest(() => server.shutdown());
  const cache = temporaryFolder();
  Deno.symlinkSync(join(await denoDir(), "npm"), join(cache, "npm"));
  return { JSR_URL: `http://127.0.0.1:${server.addr.port}`, DENO_DIR: cache };
}
