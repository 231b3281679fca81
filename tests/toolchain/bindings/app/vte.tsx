import * as GLib from "@mullion/ui/glib";
import { render, waitFor } from "@mullion/ui/testing";
import assert from "node:assert/strict";
import { createRef } from "react";
import { VteTerminal } from "./bindings/vte-elements.ts";
import * as Vte from "./bindings/vte.ts";

Deno.test("a terminal runs a command", async () => {
  const ref = createRef<Vte.Terminal>();
  const exit = Promise.withResolvers<number>();
  await render(<VteTerminal ref={ref} cursorShape="ibeam" onChildExited={exit.resolve} />);
  const terminal = ref.current!;
  const command = ["/bin/sh", "-c", "echo $((6 * 7)) apples; exit 3"];
  terminal.spawnAsync(Vte.PtyFlags.DEFAULT, null, command, null, GLib.SpawnFlags.DEFAULT, -1);
  assert.equal(await exit.promise >> 8, 3);
  await waitFor(() => assert.match(terminal.getTextFormat(Vte.Format.TEXT)!, /42 apples/));
});
