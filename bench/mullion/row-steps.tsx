/** What the row workload and its floor share. */

import { GtkBox, GtkButton, GtkLabel } from "@mullion/ui";
import { memo, type ReactNode } from "react";

export interface Item {
  id: number;
  text: string;
}

/** The second only warms up. */
export const PASSES = ["cold", undefined, "warm"] as const;

let clicks = 0;

export const Row: (props: { item: Item }) => ReactNode = memo(function Row({ item }) {
  return (
    <GtkBox>
      <GtkLabel label={item.text} />
      <GtkButton label="x" onClicked={() => clicks++} />
    </GtkBox>
  );
});

/** The name of each step, and the items after it. */
export function* stepsOver(count: number): Generator<[string, Item[]]> {
  let items = Array.from({ length: count }, (_, id) => ({ id, text: `Row ${id}` }));
  yield ["create", items];
  items = items.map((item, at) => at % 10 ? item : { ...item, text: `${item.text} !!!` });
  yield ["update", items];
  items = items.with(1, items[count - 2]).with(count - 2, items[1]);
  yield ["swap", items];
  yield ["reverse", items.toReversed()];
  yield ["clear", []];
}
