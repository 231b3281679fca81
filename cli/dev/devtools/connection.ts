/** Keeps looking for React DevTools, which may be opened and closed at any time. */

import { HOST } from "./address.ts";
import { withBrowserGlobals } from "./browser.ts";
import type { Renderer } from "./renderers.ts";

const RETRY_MS = 1000;

function isListening(port: number, signal: AbortSignal): Promise<boolean> {
  return Deno.connect({ hostname: HOST, port, signal }).then((connection) => {
    connection.close();
    return true;
  }, () => false);
}

/** Connects whenever DevTools listens on `port`, until the result is called. */
export function connectToDevTools(
  port: number,
  renderers: ReadonlyMap<number, Renderer>,
): () => void {
  const stopper = new AbortController();
  const { signal } = stopper;

  async function keepConnecting(): Promise<void> {
    let backend;
    while (!signal.aborted) {
      if (await isListening(port, signal)) {
        backend ??= await withBrowserGlobals(() => import("./backend.ts"));
        if (!signal.aborted) await backend.serve(`ws://${HOST}:${port}`, renderers, signal);
      }
      await new Promise((resolve) => Deno.unrefTimer(setTimeout(resolve, RETRY_MS)));
    }
  }

  keepConnecting().catch((error) => console.error(`dev: Cannot use React DevTools: ${error}`));
  return () => stopper.abort();
}
