/** Real input, through the compositor. */

import { afterTest, until } from "../../support/test.ts";
import { type Accessible, extentsOf } from "./atspi.ts";

/** Runs a command, which must succeed, and gives what it printed. */
export async function run(command: string, ...args: (string | number)[]): Promise<string> {
  const output = await new Deno.Command(command, { args: args.map(String) }).output();
  const decode = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
  if (!output.success) throw new Error(`${command} failed: ${decode(output.stderr)}`);
  return decode(output.stdout);
}

export const press = (...keys: string[]) => run("desktop-input", "key", ...keys);
export const type = (text: string) => run("desktop-input", "type", text);

interface SwayNode {
  readonly pid?: number;
  readonly focused: boolean;
  readonly rect: { x: number; y: number };
  readonly nodes: SwayNode[];
  readonly floating_nodes: SwayNode[];
}

const flatten = (node: SwayNode): SwayNode[] => [
  node,
  ...[...node.nodes, ...node.floating_nodes].flatMap(flatten),
];

/** Waits until a window of the process has the keyboard, and gives its place on the screen. */
export async function focusedWindowOf(pid: number): Promise<{ x: number; y: number }> {
  const window = await until(async () => {
    const tree = JSON.parse(await run("swaymsg", "--type", "get_tree"));
    return flatten(tree).find((node) => node.pid === pid && node.focused);
  });
  return window!.rect;
}

/** In a corner, it is in no screenshot of a window, and over no menu that a later test opens. */
const parkPointer = () => run("desktop-input", "move", 0, 0);

/** Whether a point of the screen shows more than the black that is behind all windows. */
async function isPainted(x: number, y: number): Promise<boolean> {
  const picture = await run("grim", "-t", "ppm", "-g", `${x},${y} 1x1`, "-");
  return !picture.endsWith("\0\0\0");
}

/** Moves the pointer to a point of the process's window that has the keyboard. */
export async function pointAt(pid: number, x: number, y: number): Promise<void> {
  const window = await focusedWindowOf(pid);
  const point = [Math.round(window.x + x), Math.round(window.y + y)] as const;
  // Sway tells of a new window before it shows it, and until then a click would go past it.
  await parkPointer();
  await until(() => isPainted(...point));
  await run("desktop-input", "move", ...point);
  afterTest(parkPointer);
}

/** Clicks such a point. */
export async function clickAt(pid: number, x: number, y: number): Promise<void> {
  await pointAt(pid, x, y);
  await run("desktop-input", "click");
}

/** Clicks the middle of something in a process's window, once that has been laid out. */
export async function click(pid: number, target: Accessible): Promise<void> {
  await until(async () => (await extentsOf(target))[2] > 0);
  const [x, y, width, height] = await extentsOf(target);
  await clickAt(pid, x + width / 2, y + height / 2);
}
