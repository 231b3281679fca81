// Usage: WORKLOAD="call" | "rows 1000" | "list N" node bundle.mjs (GTKX hands argv to GApplication).
import * as Gtk from "@gtkx/gi/gtk";
import { GtkBox, GtkButton, GtkLabel, GtkListView, GtkScrolledWindow } from "@gtkx/jsx/gtk";
import process from "node:process";
import { createRef, memo, type ReactNode, useLayoutEffect, useState } from "react";
import { frame, now, pause, report, rss, show } from "./common.js";

const check = (ok: boolean, what: string) => {
  if (!ok) throw new Error(`check failed: ${what}`);
};
let clicks = 0;
const count = () => {
  clicks++;
};

/** A component with one state; `set` resolves with the time at which the commit reached the widgets. */
function stateful<T>(initial: T, view: (state: T) => ReactNode) {
  const link = { set: (_: T) => {}, committed: (_: number) => {} };
  function View() {
    "use no memo";
    const [state, setState] = useState(initial);
    useLayoutEffect(() => {
      link.set = setState;
      link.committed(now());
    }, [state]);
    return view(state);
  }
  return {
    View,
    set: (state: T) =>
      new Promise<number>((r) => {
        link.committed = r;
        link.set(state);
      }),
  };
}

function perCall(name: string, loop: (n: number) => void) {
  loop(20000);
  const t = now();
  loop(100000);
  report(name, (now() - t) * 10, "ns");
}

async function call() {
  const labelRef = createRef<Gtk.Label>(), buttonRef = createRef<Gtk.Button>();
  await show(
    <GtkBox orientation={Gtk.Orientation.VERTICAL}>
      <GtkLabel ref={labelRef} label="Hello" />
      <GtkButton ref={buttonRef} label="Click" onClicked={count} />
    </GtkBox>,
  );
  await pause(200);
  const label = labelRef.current!, button = buttonRef.current!;
  let sum = 0;
  perCall("call.getter", (n) => {
    for (let i = 0; i < n; i++) sum += label.getXalign();
  });
  perCall("call.setText", (n) => {
    for (let i = 0; i < n; i++) label.setText(i & 1 ? "text one" : "text two");
  });
  perCall("signal.emit", (n) => {
    for (let i = 0; i < n; i++) button.emit("clicked");
  });
  check(sum === 60000 && clicks === 120000, "counts");
}

type Item = { id: number; text: string };
const Row = memo(function Row({ item }: { item: Item }) {
  return (
    <GtkBox>
      <GtkLabel label={item.text} />
      <GtkButton label="x" onClicked={() => count()} />
    </GtkBox>
  );
});

async function rows() {
  const box = createRef<Gtk.Box>();
  const { View, set } = stateful<Item[]>([], (items) => (
    <GtkScrolledWindow>
      <GtkBox ref={box} orientation={Gtk.Orientation.VERTICAL}>
        {items.map((item) => <Row key={item.id} item={item} />)}
      </GtkBox>
    </GtkScrolledWindow>
  ));
  await show(<View />);
  await pause(200);
  let items: Item[] = [];
  for (const pass of ["cold", null, "warm"]) {
    const step = async (name: string, next: Item[]) => {
      const t = now();
      const ms = await set(items = next) - t;
      if (pass) report(`rows.1000.${pass}.${name}`, ms, "ms");
      await frame();
      let child = box.current!.getFirstChild();
      for (const item of items) {
        check((child!.getFirstChild() as Gtk.Label).getText() === item.text, name);
        child = child!.getNextSibling();
      }
      check(!child, name);
      await pause(100);
    };
    await step("create", Array.from({ length: 1000 }, (_, id) => ({ id, text: `Row ${id}` })));
    await step(
      "update",
      items.map((item, i) => i % 10 ? item : { ...item, text: `${item.text} !!!` }),
    );
    await step("swap", items.with(1, items[998]).with(998, items[1]));
    await step("reverse", items.toReversed());
    await step("clear", []);
  }
}

// @gtkx/react 1.6.0 has no list component. This is a GtkStringList and a hand-written factory on
// GTKX's bindings: React sets the model prop, but renders no row. So it is a floor for GTKX.
async function list(n: number) {
  const factory = new Gtk.SignalListItemFactory();
  // The instanceof tests keep these classes in the bundle: tree shaking drops a class that is never named.
  factory.on("setup", (item) => {
    if (item instanceof Gtk.ListItem) item.setChild(new Gtk.Label());
  });
  factory.on("bind", (item) => {
    const row = item as Gtk.ListItem, value = row.getItem();
    if (value instanceof Gtk.StringObject) (row.getChild() as Gtk.Label).setText(value.getString());
    else check(false, "bind");
  });
  const scroll = createRef<Gtk.ScrolledWindow>();
  const { View, set } = stateful<Gtk.NoSelection | null>(
    null,
    (selection) => (
      <GtkScrolledWindow ref={scroll}>
        <GtkListView factory={factory} model={selection} />
      </GtkScrolledWindow>
    ),
  );
  const items = Array.from({ length: n }, (_, i) => `Item ${i}`);
  await show(<View />);
  await pause(200);
  const t0 = now();
  const model = Gtk.StringList.new(items);
  await set(Gtk.NoSelection.new(model));
  report(`list.${n}.show`, await frame() - t0, "ms");
  report(`list.${n}.rss`, rss(), "MiB");
  await pause(200);
  const step = async (name: string, change: (i: number) => void) => {
    for (let i = 0; i < 11; i++) {
      await pause(50);
      const t = now();
      change(i);
      const applied = now() - t, painted = await frame() - t;
      report(`list.${n}.${name}.applied`, applied, "ms");
      report(`list.${n}.${name}.painted`, painted, "ms");
    }
  };
  const adj = scroll.current!.getVadjustment();
  await step("append", () => model.append("Appended"));
  await step("change", (i) => model.splice(5, 1, [`Changed ${i}`]));
  await step("scroll", () => adj.setValue(adj.getValue() + adj.getPageSize()));
  check(adj.getValue() > 5000 && model.getNItems() === items.length + 11, "list");
}

const [name, size] = process.env.WORKLOAD!.split(" ");
({ call, rows, list })[name as "list"](Number(size))
  .then(() => process.exit(0), (e) => {
    console.error(e);
    process.exit(1);
  });
