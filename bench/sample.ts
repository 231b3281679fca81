/** Runs one program once, and gathers what it reports and what can be seen from outside. */

import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";

/** The values of each figure, by its name. */
export type Samples = Map<string, number[]>;

const LONGEST_RUN_MS = 300_000;

export function add(samples: Samples, name: string, value: number): void {
  samples.set(name, [...samples.get(name) ?? [], value]);
}

/** The CPU time of each thread, in milliseconds. */
function cpuTimes(pid: number): Map<string, number> {
  function read(thread: string): string {
    try {
      return Deno.readTextFileSync(`/proc/${pid}/task/${thread}/schedstat`);
    } catch {
      // It has just ended.
      return "0";
    }
  }
  const threads = [...Deno.readDirSync(`/proc/${pid}/task`)];
  return new Map(threads.map(({ name }) => [name, parseInt(read(name)) / 1e6]));
}

async function idleCpu(pid: number): Promise<number> {
  await pause(1000);
  const before = cpuTimes(pid);
  await pause(5000);
  return [...cpuTimes(pid)].reduce((sum, [id, time]) => sum + time - (before.get(id) ?? 0), 0);
}

function residentMiB(pid: number): number {
  return Number(/VmRSS:\s*(\d+)/.exec(Deno.readTextFileSync(`/proc/${pid}/status`))![1]) / 1024;
}

async function press(key: string): Promise<void> {
  const { success } = await new Deno.Command("xdotool", { args: ["key", key] }).spawn().status;
  if (!success) throw new Error(`xdotool could not press ${key}.`);
}

/**
 * A program prints "@ name value unit", or "@ press key" to have a key pressed. One that prints
 * "@ painted" is measured and then ended.
 */
export async function sample(
  [program, ...args]: string[],
  measuresIdle: boolean,
): Promise<Samples> {
  const samples: Samples = new Map(), start = performance.now();
  const signal = AbortSignal.timeout(LONGEST_RUN_MS);
  const child = new Deno.Command(program, { args, stdout: "piped", signal }).spawn();
  for await (const line of createInterface(Readable.from(child.stdout))) {
    const [mark, name, value] = line.split(" ");
    if (mark !== "@") continue;
    if (name === "press") {
      await press(value);
      continue;
    }
    if (name !== "painted") {
      add(samples, name, Number(value));
      continue;
    }
    add(samples, "startup.time", performance.now() - start);
    add(
      samples,
      "startup.cpu",
      [...cpuTimes(child.pid).values()].reduce((sum, time) => sum + time),
    );
    add(samples, "startup.rss", residentMiB(child.pid));
    if (measuresIdle) add(samples, "idle.cpu", await idleCpu(child.pid));
    child.kill("SIGKILL");
  }
  const { success } = await child.status;
  if (!success && !samples.has("startup.time")) {
    throw new Error(`${[program, ...args].join(" ")} failed.`);
  }
  return samples;
}
