/** The row workload on React alone, over a host that does nothing. Usage: floor.tsx COUNT */

import { GtkBox, GtkScrolledWindow } from "@mullion/ui";
import { hostConfig } from "../../reconciler/react/host-config.ts";
import { createReconciler } from "../../reconciler/react/load.ts";
import { pause, report, stateful } from "./measure.tsx";
import { type Item, PASSES, Row, stepsOver } from "./row-steps.tsx";

const CONCURRENT_ROOT = 1;
const nothing = () => {};
const blank = () => ({});

const reconciler = createReconciler({
  ...hostConfig,
  createInstance: blank,
  cloneInstance: blank,
  appendInitialChild: nothing,
  createContainerChildSet: blank,
  appendChildToContainerChildSet: nothing,
  replaceContainerChildren: nothing,
  resetAfterCommit: nothing,
});

const { View, set } = stateful<Item[]>([], (items) => (
  <GtkScrolledWindow>
    <GtkBox>{items.map((item) => <Row key={item.id} item={item} />)}</GtkBox>
  </GtkScrolledWindow>
));

const fail = (error: unknown) => {
  throw error;
};
const container = reconciler
  .createContainer({}, CONCURRENT_ROOT, null, false, null, "", fail, fail, fail, nothing);
reconciler.updateContainerSync(<View />, container, null, null);
reconciler.flushSyncWork();
await pause(200);

const count = Number(Deno.args[0]);
for (const pass of PASSES) {
  for (const [name, items] of stepsOver(count)) {
    const start = performance.now();
    const end = await set(items);
    if (pass) report(`rows.${count}.${pass}.${name}`, end - start, "ms");
    await pause(100);
  }
}
Deno.exit();
