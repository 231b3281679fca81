// Usage: rows.tsx COUNT

import { createRef, GtkBox, GtkButton, GtkLabel, GtkScrolledWindow, quit } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { memo } from "react";
import { liveHandles } from "../../ffi/object/lifetime.ts";
import { check, frame, pause, report, show, stateful } from "./measure.tsx";

interface Item {
  id: number;
  text: string;
}

const count = Number(Deno.args[0]), box = createRef<Gtk.Box>();
let items: Item[] = [], clicks = 0;

const Row = memo(function Row({ item }: { item: Item }) {
  return (
    <GtkBox>
      <GtkLabel label={item.text} />
      <GtkButton label="x" onClicked={() => clicks++} />
    </GtkBox>
  );
});

const { View, set } = stateful<Item[]>([], (items) => (
  <GtkScrolledWindow>
    <GtkBox ref={box} orientation={Gtk.Orientation.VERTICAL}>
      {items.map((item) => <Row key={item.id} item={item} />)}
    </GtkBox>
  </GtkScrolledWindow>
));

function checkOrder(step: string): void {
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
for (const pass of ["cold", undefined, "warm", "checked"]) {
  const step = async (name: string, next: Item[]) => {
    const start = performance.now(), end = await set(items = next);
    if (pass === "checked") checkOrder(name);
    else if (pass) report(`rows.${count}.${pass}.${name}`, end - start, "ms");
    if (name === "clear" && pass !== "checked") check([...liveHandles()].length < 100, "freed");
    await frame();
    await pause(100);
  };
  await step("create", Array.from({ length: count }, (_, id) => ({ id, text: `Row ${id}` })));
  await step(
    "update",
    items.map((item, at) => at % 10 ? item : { ...item, text: `${item.text} !!!` }),
  );
  await step("swap", items.with(1, items[count - 2]).with(count - 2, items[1]));
  await step("reverse", items.toReversed());
  await step("clear", []);
}
quit();
