/** Remounts buttons that have refs, which leaves each dead one to the collector. */

import { GtkBox, GtkButton, quit } from "@mullion/ui";
import { check, pause, report, show, stateful } from "./measure.tsx";

const BUTTONS = 20;
const ROUNDS = 6000;

const { mallinfo2 } = Deno.dlopen("libc.so.6", {
  mallinfo2: { parameters: [], result: { struct: Array(10).fill("usize") } },
}).symbols;

/** What C has allocated, in MB. */
function inUse(): number {
  const [, , , , mapped, , , small] = new BigUint64Array(mallinfo2().buffer);
  return Number(mapped + small) / 1e6;
}

let seen = 0;
const { View, set } = stateful(0, (round) => (
  <GtkBox>
    {Array.from(
      { length: BUTTONS },
      (_, at) => (
        <GtkButton
          key={`${round} ${at}`}
          label="Go"
          ref={(button) => void (button && seen++)}
        />
      ),
    )}
  </GtkBox>
));

await show(<View />);
await pause(200);
const before = inUse();
const start = performance.now();
let most = before;
for (let round = 1; round <= ROUNDS; round++) {
  await set(round);
  if (round % 10 === 0) most = Math.max(most, inUse());
}
check(seen === BUTTONS * (ROUNDS + 1), "refs");
report("remount.waiting", most - before, "MB");
report("remount.round", (performance.now() - start) / ROUNDS, "ms");
quit();
