import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { afterTest, test, until } from "../support/test.ts";
import { addProbe, DENO, edit, launch, newApp, run } from "./support.ts";

interface Message {
  event: string;
  // deno-lint-ignore no-explicit-any
  payload: any;
}

/** The names in a batch of operations, which has them after its two ids and their total length. */
function namesIn(operations: number[]): string[] {
  const names = [];
  for (let at = 3; at < 3 + operations[2]; at += operations[at] + 1) {
    names.push(String.fromCodePoint(...operations.slice(at + 1, at + 1 + operations[at])));
  }
  return names;
}

/** Stands where DevTools would, on a free port unless it is given one. */
function fakeDevTools(port = 0) {
  let socket: WebSocket | undefined;
  let messages: Message[] = [];
  let requests = 0;
  const server = Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, (request) => {
    tools.attempts++;
    const upgrade = Deno.upgradeWebSocket(request);
    socket = upgrade.socket;
    socket.onopen = () => tools.send("getBridgeProtocol");
    socket.onmessage = ({ data }) => messages.push(JSON.parse(data));
    return upgrade.response;
  });
  afterTest(() => {
    socket?.close();
    return server.shutdown();
  });
  const tools = {
    port: server.addr.port,
    attempts: 0,
    close: () => server.shutdown(),
    hangUp() {
      socket!.close();
      socket!.onmessage = null;
      messages = [];
    },
    send: (event: string, payload?: unknown) => socket!.send(JSON.stringify({ event, payload })),
    sendText: (text: string) => socket!.send(text),
    async received(event: string, matches = (_payload: Message["payload"]) => true) {
      const isIt = (message: Message) => message.event === event && matches(message.payload);
      return (await until(() => messages.find(isIt), 30_000)).payload;
    },
    tree: (name: string) => tools.received("operations", (batch) => namesIn(batch).includes(name)),
    /** Inspects each element from the root on, as a click on it does, up to the one of this name. */
    async inspect(name: string) {
      const [rendererID, rootId] = await tools.tree(name);
      for (let id = rootId + 1;; id++) {
        const requestID = ++requests;
        tools.send("inspectElement", {
          id,
          rendererID,
          requestID,
          path: null,
          forceFullData: true,
        });
        const { value } = await tools.received(
          "inspectedElement",
          ({ responseID }) => responseID === requestID,
        );
        tools.send("getOwnersList", { id, rendererID });
        const { owners } = await tools.received("ownersList", (list) => list.id === id);
        if (owners.at(-1).displayName === name) return { id, rendererID, value };
      }
    },
  };
  return tools;
}

/** Runs a new app's own `dev` task, with this port in place of the usual one. */
async function develop(port: number, env: Record<string, string> = {}) {
  const folder = await newApp();
  addProbe(folder);
  edit(folder, "deno.json", "127.0.0.1:8097", `127.0.0.1:${port}`);
  edit(folder, "app.tsx", "<Counter />", '<Counter word="Count" />');
  edit(folder, "counter.tsx", "Counter()", "Counter({ word })");
  edit(folder, "counter.tsx", "Count: {count}", "{word}: {count} {typeof window}");
  // DevTools reads what a component holds, a widget too.
  edit(folder, "counter.tsx", "  return (", "const [, setBox] = useState(null);\nreturn (");
  edit(folder, "counter.tsx", "<GtkBox", "<GtkBox ref={setBox}");
  const app = launch([DENO, "task", "--quiet", "dev"], {
    cwd: folder,
    env: { REACT_DEVTOOLS_PORT: String(port), ...env },
  });
  await app.shows("Count: 0");
  return { app, folder };
}

const noise = (stderr: string) => stderr.replace(/^(Download|dev: Reloaded) .*\n/gm, "");

test("DevTools, opened late and again, sees the tree and edits it, beside reload", async () => {
  const proxy = fakeDevTools();
  const { port, close } = fakeDevTools();
  await close();
  const { app, folder } = await develop(port, {
    HTTP_PROXY: `http://127.0.0.1:${proxy.port}`,
    NO_PROXY: "",
  });
  await app.addOne("Count: 1");
  const tools = fakeDevTools(port);
  const names = namesIn(await tools.tree("Counter"));
  assert(names.includes("App"), names.join());
  await tools.received("bridgeProtocol");

  const { id, rendererID, value } = await tools.inspect("Counter");
  assertEquals(value.props.data, { word: "Count" });
  assertEquals(value.hooks.data[0].value, 1);
  tools.send("inspectElement", { id, rendererID, requestID: 0, path: ["hooks", 1, "value"] });
  const box = await tools.received("inspectedElement", ({ responseID }) => responseID === 0);
  assertEquals(box.value.data.name, "Gtk.Box");
  tools.send("overrideValueAtPath", {
    id,
    rendererID,
    type: "hooks",
    hookID: 0,
    path: [],
    value: 7,
  });
  await app.shows("Count: 7 undefined");
  tools.send("overrideValueAtPath", {
    id,
    rendererID,
    type: "props",
    path: ["word"],
    value: "Sum",
  });
  await app.shows("Sum: 7");

  tools.send("setTraceUpdatesEnabled", true);
  tools.send("highlightHostInstance", { id, rendererID });
  tools.send("startProfiling", { recordChangeDescriptions: true });
  await tools.received("profilingStatus", (isProfiling) => isProfiling);
  await app.addOne("Sum: 8");
  tools.send("stopProfiling");
  tools.send("getProfilingData", { rendererID });
  assert((await tools.received("profilingData")).dataForRoots[0].commitData.length > 0);

  edit(folder, "counter.tsx", "<GtkButton", "<Extra /><GtkButton");
  edit(folder, "counter.tsx", "export", 'const Extra = () => "More";\nexport');
  await tools.tree("Extra");
  await app.shows(": 8");

  tools.hangUp();
  assertEquals((await tools.inspect("Counter")).value.hooks.data[0].value, 8);
  assertEquals(await app.close(), 0);
  assertEquals([noise(app.stderr), proxy.attempts], ["", 0]);
});

test("a bad message from DevTools is printed, and the app goes on", async () => {
  const tools = fakeDevTools();
  const { app } = await develop(tools.port);
  await tools.tree("Counter");
  tools.sendText("{");
  await app.printed("dev: A message from React DevTools failed: SyntaxError");
  await app.addOne("Count: 1");
  assertEquals(await app.close(), 0);
});

test("a DevTools that never answers is not heard of, and does not keep the app alive", async () => {
  for (const upgrades of [false, true]) {
    const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
    afterTest(() => listener.close());
    const { app } = await develop(listener.addr.port);
    // The first only asks whether anything listens.
    (await listener.accept()).close();
    using connection = await listener.accept();
    if (upgrades) {
      const bytes = new Uint8Array(4096);
      const request = new TextDecoder().decode(bytes.subarray(0, (await connection.read(bytes))!));
      const key = `${
        request.match(/websocket-key: (\S+)/i)![1]
      }258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
      const hash = await crypto.subtle.digest("SHA-1", new TextEncoder().encode(key));
      const head = "HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n" +
        `Sec-WebSocket-Accept: ${new Uint8Array(hash).toBase64()}\r\n\r\n`;
      await connection.write(new TextEncoder().encode(head));
      await connection.read(bytes);
    }
    assertEquals([await app.close(), noise(app.stderr)], [0, ""]);
  }
});

test("dev refuses a port that is none, or that it may not reach", async () => {
  const folder = await newApp();
  const { port } = fakeDevTools();
  const cases = [
    ["yes", 'REACT_DEVTOOLS_PORT must be a port from 1 to 65535, or "off"; got "yes".'],
    ["70000", "must be a port"],
    [String(port), `Run it again with --allow-net=127.0.0.1:${port}`],
  ];
  for (const [value, message] of cases) {
    const { code, output } = await run([DENO, "task", "dev"], folder, {
      REACT_DEVTOOLS_PORT: value,
    });
    assertStringIncludes(output, message);
    assertEquals(code, 2);
  }
});
