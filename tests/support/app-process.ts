/** Runs an app as a process of its own, the way a user would. */

import { fromFileUrl, join } from "@std/path";
import { existsSync } from "node:fs";
import { afterTest, until } from "./test.ts";

export const CHECKOUT = fromFileUrl(new URL("../..", import.meta.url));

export function temporaryFolder(): string {
  const folder = Deno.makeTempDirSync({ prefix: "mullion-" });
  afterTest(() => Deno.removeSync(folder, { recursive: true }));
  return folder;
}

/** Starts a command, which is killed when the test ends. `output` grows as it prints. */
export function start(command: string[], options: Deno.CommandOptions = {}) {
  const child = new Deno.Command(command[0], {
    cwd: CHECKOUT,
    ...options,
    args: command.slice(1),
    env: { NO_COLOR: "1", ...options.env },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const read = async (stream: ReadableStream<Uint8Array>, name: "stdout" | "stderr") => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) app[name] += text;
  };
  let isOver = false;
  const app = {
    pid: child.pid,
    stdout: "",
    stderr: "",
    kill: (signal: Deno.Signal) => child.kill(signal),
    /** Waits for it to print this, on either stream. */
    printed: (text: string) =>
      until(() => {
        if ((app.stdout + app.stderr).includes(text)) return true;
        if (isOver) throw new Error(`It ended without "${text}":\n${app.stdout}${app.stderr}`);
      }, 60_000),
    /** Waits for it to end, and gives its exit code or the signal that ended it. */
    async ended(timeout = 60_000) {
      await until(() => isOver, timeout);
      const { signal, code } = await child.status;
      return signal ?? code;
    },
  };
  const over = Promise.all([
    read(child.stdout, "stdout"),
    read(child.stderr, "stderr"),
    child.status,
  ])
    .then(() => isOver = true);
  afterTest(async () => {
    if (!isOver) child.kill("SIGKILL");
    await over;
  });
  return app;
}

/** Starts a file of the checkout with --allow-ffi and no other permission. */
export function startApp(file: string, args: string[] = [], options?: Deno.CommandOptions) {
  const config = `--config=${join(CHECKOUT, "deno.json")}`;
  return start([Deno.execPath(), "run", "--quiet", config, "--allow-ffi", file, ...args], options);
}

/** Starts a program that imports what the tests do, with every permission. */
export function startTestProgram(file: string, args: string[], env: Record<string, string>) {
  // `./dev` writes the first where JSR is out of reach.
  const config = ["deno.offline.json", "deno.json"].find((name) =>
    existsSync(join(CHECKOUT, name))
  );
  return start([Deno.execPath(), "run", "-qA", `--config=${config}`, file, ...args], { env });
}

/** Writes a program that has React's hooks and all of `ui` in scope, and gives its path. */
export function writeProgram(source: string): string {
  const file = join(temporaryFolder(), "app.tsx");
  const imports = `/** @jsxImportSource @mullion/ui */
    import * as ui from "@mullion/ui";
    import * as Adw from "@mullion/ui/adw";
    import * as Gio from "@mullion/ui/gio";
    import * as GLib from "@mullion/ui/glib";
    import * as Gtk from "@mullion/ui/gtk";
    import { useEffect, useState } from "react";
    const ID = "org.example.Test";\n`;
  Deno.writeTextFileSync(file, `${imports}${source}\nvoid <></>;`);
  return file;
}
