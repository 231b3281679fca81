// Usage: rows.tsx COUNT

import { createRef, GtkBox, GtkScrolledWindow, quit } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { liveHandles } from "../../ffi/object/lifetime.ts";
import { check, frame, pause, report, show, stateful } from "./measure.tsx";
import { type Item, PASSES, Row, stepsOver } from "./row-steps.tsx";

const count = Number(Deno.args[0]);
const box = createRef<Gtk.Box>();

const { View, set } = stateful<Item[]>([], (items) => (
  <GtkScrolledWindow>
    <GtkBox ref={box} orientation={Gtk.Orientation.VERTICAL}>
      {items.map((item) => <Row key={item.id} item={item} />)}
    </GtkBox>
  </GtkScrolledWindow>
));

function checkOrder(step: string, items: Item[]): void {
  let row = box.current!.getFirstChild();
  for (const item of items) {
    check((row!.getFirstChild() as Gtk.Label).getText() === item.text, step);
    row = row!.getNextSibling();
  }
  check(!row, step);
}

await show(<View />);
await pause(200);

// A widget that the program has touched is left to the collector. So the rows are read only in a
// last pass, and in the timed ones clearing frees them, as it does in C.
for (const pass of [...PASSES, "checked"]) {
  for (const [name, items] of stepsOver(count)) {
    const start = performance.now();
    const end = await set(items);
    if (pass === "checked") checkOrder(name, items);
    else if (pass) report(`rows.${count}.${pass}.${name}`, end - start, "ms");
    if (name === "clear" && pass !== "checked") check([...liveHandles()].length < 100, "freed");
    await frame();
    await pause(100);
  }
}
quit();
