/** Joins DevTools' backend to the renderers and to a socket. Load it with `withBrowserGlobals`. */

// @ts-types="./react-devtools-core.d.ts"
import backend from "react-devtools-core";
// Deno's own WebSocket cannot be cut off, so a DevTools that hangs would keep the process alive.
// @ts-types="./ws.d.ts"
import Socket from "ws";
import { backendWindow } from "./browser.ts";
import type { FiberRoot, Hook, Renderer } from "./renderers.ts";

interface BackendHook extends Hook {
  readonly rendererInterfaces: Map<number, unknown>;
  getFiberRoots(id: number): Set<FiberRoot>;
}

// The terminal shows what it would without DevTools.
backend.initialize({
  appendComponentStack: false,
  breakOnConsoleErrors: false,
  showInlineWarningsAndErrors: true,
  hideConsoleLogsInStrictMode: false,
});
const hook = backendWindow.__REACT_DEVTOOLS_GLOBAL_HOOK__ as BackendHook;

/** Has the backend follow the renderers, until the result is called. */
function attach(renderers: readonly Renderer[]): () => void {
  for (const renderer of renderers) {
    const id = hook.inject(renderer.internals);
    for (const root of renderer.roots) hook.getFiberRoots(id).add(root);
    renderer.listener = { hook, id };
  }
  return () => {
    hook.rendererInterfaces.clear();
    for (const renderer of renderers) {
      hook.getFiberRoots(renderer.listener!.id).clear();
      renderer.listener = undefined;
    }
  };
}

/** Passes messages between the backend and an open socket, until that closes. */
function converse(socket: Socket, renderers: readonly Renderer[]): void {
  const detach = attach(renderers);
  let receive: ((message: unknown) => void) | undefined;
  backend.connectWithCustomMessagingProtocol({
    onSubscribe: (listener) => receive = listener,
    onUnsubscribe: () => receive = undefined,
    onMessage(event, payload) {
      if (socket.readyState === Socket.OPEN) socket.send(JSON.stringify({ event, payload }));
    },
    isReloadAndProfileSupported: false,
  });
  socket.on("message", (data) => {
    try {
      receive?.(JSON.parse(String(data)));
    } catch (error) {
      // It is no error of the app's, so it stays out of the window.
      console.error(`dev: A message from React DevTools failed: ${error}`);
    }
  });
  socket.on("close", () => {
    receive?.({ event: "shutdown" });
    detach();
  });
}

/** Shows the renderers' trees to the DevTools at `url`. Resolves once either side has ended it. */
export function serve(
  url: string,
  renderers: ReadonlyMap<number, Renderer>,
  signal: AbortSignal,
): Promise<void> {
  const socket = new Socket(url);
  const cutOff = () => socket.terminate();
  signal.addEventListener("abort", cutOff);
  socket.on("open", () => converse(socket, [...renderers.values()]));
  // "close" follows.
  socket.on("error", () => {});
  return new Promise<void>((resolve) => socket.on("close", resolve))
    .finally(() => signal.removeEventListener("abort", cutOff));
}
