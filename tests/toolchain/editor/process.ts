/** Runs the editor from its own folder, as its user does, with real input. */

import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { CHECKOUT, start, temporaryFolder } from "../../support/app-process.ts";
import { until } from "../../support/test.ts";
import { titlesOf, xdotool } from "../../support/x11.ts";

export const EDITOR = join(CHECKOUT, "examples/editor");

/** xdotool's own search knows only Latin-1. */
async function windowTitled(pid: number, title: string): Promise<string | undefined> {
  const windows = await xdotool("search", "--all", "--onlyvisible", "--pid", pid);
  for (const window of windows.split("\n").filter(Boolean)) {
    if (await xdotool("getwindowname", window) === title) return window;
  }
}

/** A folder of files, and a session that lasts from one launch to the next. */
export function newUser(env: Record<string, string> = {}) {
  const folder = temporaryFolder();
  const state = temporaryFolder();
  const launch = (args: string[] = [], moreEnv: Record<string, string> = {}) => {
    const app = start(
      [Deno.execPath(), "run", "-q", "--allow-ffi", `${EDITOR}/main.tsx`, ...args],
      {
        cwd: folder,
        env: { XDG_STATE_HOME: state, SHELL: "/bin/sh", ...env, ...moreEnv },
      },
    );
    /** Waits for a window with this title, and gives it the keyboard. */
    const focus = async (title: string) => {
      const window = await until(() => windowTitled(app.pid, title)).catch(async () => {
        throw new Error(`No window "${title}" among ${await titlesOf(app.pid)}.\n${app.stderr}`);
      });
      await xdotool("windowactivate", "--sync", window);
      return window;
    };
    const endsCleanly = async () => assertEquals([await app.ended(), app.stderr], [0, ""]);
    return Object.assign(app, { focus, endsCleanly });
  };
  const read = (name: string) => Deno.readTextFileSync(join(folder, name));
  const names = () => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  return {
    folder,
    launch,
    read,
    names,
    write: (name: string, text: string) => Deno.writeTextFileSync(join(folder, name), text),
    hasText: (name: string, text: string) =>
      until(() => names().includes(name) && read(name) === text),
  };
}
