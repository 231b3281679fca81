/** Takes a new user's steps, in folders outside the checkout. */

import { assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { CHECKOUT, start, temporaryFolder } from "../support/app-process.ts";
import { afterTest, until } from "../support/test.ts";
import { xdotool } from "../support/x11.ts";

export const DENO = Deno.execPath();
const INIT = join(CHECKOUT, "cli/init.ts");

/** Runs a command to its end, however slow the machine is. */
export async function run(command: string[], cwd = CHECKOUT, env: Record<string, string> = {}) {
  const { code, stdout, stderr } = await new Deno.Command(command[0], {
    args: command.slice(1),
    cwd,
    env: { NO_COLOR: "1", ...env },
    stdin: "null",
  }).output();
  const [out, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, stdout: out, output: out + errors };
}

/** Runs a command that must succeed. */
export async function succeed(...args: Parameters<typeof run>) {
  const result = await run(...args);
  assertEquals(result.code, 0, result.output);
  return result;
}

export function init(args: string[], cwd: string, program = INIT, env?: Record<string, string>) {
  return run([DENO, "run", "--quiet", "--allow-read", "--allow-write", program, ...args], cwd, env);
}

/** Makes an app whose window is titled "My App", and gives its folder. */
export async function newApp(program?: string, env?: Record<string, string>): Promise<string> {
  const parent = temporaryFolder(), { code, output } = await init(["my app"], parent, program, env);
  assertEquals(code, 0, output);
  return join(parent, "my app");
}

/** Clones a repository that holds the checkout as it is now, committed or not. */
export async function cloneCheckout(): Promise<string> {
  const parent = temporaryFolder(), origin = join(parent, "origin.git");
  const git = ["git", `--git-dir=${origin}`, `--work-tree=${CHECKOUT}`];
  const env = { GIT_CONFIG_GLOBAL: "/dev/null" };
  await succeed(["git", "init", "--bare", origin], parent, env);
  await succeed([...git, "add", "--all"], CHECKOUT, env);
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  await succeed([...git, ...identity, "commit", "--message=Everything"], CHECKOUT, env);
  await succeed(["git", "clone", `file://${origin}`, "mullion"], parent, env);
  return join(parent, "mullion");
}

export function write(folder: string, name: string, text: string): void {
  Deno.mkdirSync(dirname(join(folder, name)), { recursive: true });
  Deno.writeTextFileSync(join(folder, name), text);
}

export function edit(folder: string, name: string, from: string, to: string): void {
  const text = Deno.readTextFileSync(join(folder, name));
  if (!text.includes(from)) throw new Error(`${name} has no "${from}".`);
  write(folder, name, text.replace(from, () => to));
}

/** Has the app print its windows' titles and the labels that GTK has laid out, as they change. */
export function addProbe(folder: string): void {
  write(
    folder,
    "probe.ts",
    `import * as Gtk from "@mullion/ui/gtk";
    function texts(widget: Gtk.Widget | null): string[] {
      if (!widget) return [];
      const isShown = widget instanceof Gtk.Label && widget.getMapped() && widget.getWidth() > 0;
      const own = isShown ? [widget.getText() + " " + widget.getColor().toString()] : [];
      return [...own, ...texts(widget.getFirstChild()), ...texts(widget.getNextSibling())];
    }
    let last = "";
    Deno.unrefTimer(setInterval(() => {
      const windows = (Gtk.Window.listToplevels() as Gtk.Window[]).filter((each) => each.getMapped());
      const now = JSON.stringify(windows.flatMap((each) => ["[" + each.getTitle() + "]", ...texts(each)]));
      if (now !== last) console.log("screen", last = now);
    }, 10));`,
  );
  edit(folder, "main.tsx", "import { App }", 'import "./probe.ts";\nimport { App }');
}

/** The X ids of the windows on screen with this title. */
export async function windowsTitled(title: string): Promise<string[]> {
  return (await xdotool("search", "--onlyvisible", "--name", `^${title}$`)).match(/\d+/g) ?? [];
}

/** Starts an app that has the probe. */
export function launch(command: string[], options: Deno.CommandOptions) {
  const app = start(command, options);
  // `deno task` passes this signal on to the app, which it cannot do with SIGKILL.
  afterTest(async () => {
    try {
      app.kill("SIGTERM");
    } catch {
      return;
    }
    await app.ended();
  });
  const screen = () => app.stdout.match(/^screen .*\n/gm)?.at(-1) ?? "";
  const waitFor = <T>(condition: () => T, what: string) =>
    until(condition, 60_000).catch(() => {
      throw new Error(`Never saw ${what}:\n${app.stdout}${app.stderr}`);
    });
  const window = (title = "My App") =>
    waitFor(async () => (await windowsTitled(title))[0], `a window "${title}"`);
  const press = async (key: string, title?: string) =>
    xdotool("windowactivate", "--sync", await window(title), "key", key);
  const shows = (text: string, notText = "Error") =>
    waitFor(
      () => screen().includes(text) && (text.includes(notText) || !screen().includes(notText)),
      `"${text}"`,
    );
  return Object.assign(app, {
    window,
    /** Waits for this text on screen, with no error unless it is one. */
    shows,
    /** Presses the button, which has the focus, and waits for this text. */
    async addOne(expected: string) {
      await press("space");
      await shows(expected);
    },
    /** Closes a window as the user would, and gives the exit code. */
    async close(title?: string) {
      await press("alt+F4", title);
      return app.ended();
    },
  });
}

export const task = (folder: string, ...args: string[]) =>
  launch([DENO, "task", "--quiet", ...args], { cwd: folder });

/** The counter counts only if the app and the renderer share one React. */
export async function assertCounts(app: ReturnType<typeof launch>): Promise<void> {
  await app.shows("Count: 0");
  await app.addOne("Count: 1");
  assertEquals(await app.close(), 0, app.stderr);
  assertEquals(app.stderr.replace(/^Download .*\n/gm, ""), "");
}

export async function denoDir(): Promise<string> {
  return JSON.parse((await succeed([DENO, "info", "--json"])).stdout).denoDir;
}
