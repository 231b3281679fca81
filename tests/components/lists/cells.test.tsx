// deno-lint-ignore-file jsx-key
import {
  GtkBox,
  GtkButton,
  GtkColumnView,
  GtkDropDown,
  GtkEntry,
  GtkLabel,
  GtkListView,
  GtkScrolledWindow,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals, assertStringIncludes } from "@std/assert";
import { Activity, createContext, Suspense, use, useEffect, useState } from "react";
import { collectGarbage, liveCounts } from "../../support/gc.ts";
import { Boundary, mount, nextFrame } from "../../support/mount.tsx";
import { takeUncaught, test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import {
  eventually,
  mountList,
  named,
  onScreen,
  renderName,
  rowTexts,
  rowWidgets,
  type Thing,
  things,
} from "./support.tsx";

test("cells have the app's context, also one that is around a column", () => {
  const Unit = createContext("");
  const render = (item: Thing | null) => `${item!.name} ${use(Unit)}`, items = named("ab");
  const tree = (unit: string) => (
    <Unit value={unit}>
      <GtkColumnView items={items}>
        <x.ColumnViewColumn renderCell={render} />
        <Unit value="inner">
          <x.ColumnViewColumn renderCell={render} />
        </Unit>
      </GtkColumnView>
    </Unit>
  );
  const { view, update } = mountList(tree("kg"));
  update(tree("lb"));
  assertEquals(rowTexts(view), ["a lb a inner", "b lb b inner"]);
});

test("a new renderer reaches the cells, and keeps their widgets", () => {
  const items = named("ab");
  const tree = (suffix: string) => (
    <GtkListView items={items} renderItem={(item) => <GtkLabel label={item!.name + suffix} />} />
  );
  const { view, update } = mountList(tree("1")), [label] = findAll(view, Gtk.Label);
  update(tree("2"));
  assertEquals([rowTexts(view), label.getText()], [["a2", "b2"], "a2"]);
});

test("a removed item meets neither a new renderer nor a new context", async () => {
  const Prices = createContext<Record<string, number>>({});
  const fromContext = (id: string | null) => use(Prices)[id!].toFixed();
  for (const usesContext of [false, true]) {
    const tree = (prices: Record<string, number>) => (
      <Prices value={prices}>
        <GtkListView
          items={Object.keys(prices)}
          renderItem={usesContext ? fromContext : (id) => prices[id!].toFixed()}
        />
      </Prices>
    );
    const { view, update } = mountList(tree({ a: 1, b: 2, c: 3 }));
    // The first row gets the focus, and GTK keeps such a row bound for a while.
    await nextFrame(view);
    update(tree({ c: 4 }));
    assertEquals(await onScreen(view), ["4"]);
    update(tree({ c: 5, d: 6, e: 7 }));
    assertEquals(await onScreen(view), ["5", "6", "7"]);
  }
});

test("a recycled cell has neither the state nor the handler of another item", async () => {
  const clicked: string[] = [], live = new Set<string>();
  function Counter({ id }: { id: string }) {
    const [count, setCount] = useState(0);
    useEffect(() => (live.add(id), () => void live.delete(id)), []);
    return (
      <GtkButton
        label={`${id}:${count}`}
        onClicked={() => (clicked.push(id), setCount(count + 1))}
      />
    );
  }
  const { view, adjustment } = mountList(
    <GtkListView items={things(5000)} renderItem={(item) => <Counter id={item!.id} />} />,
  );
  await nextFrame(view);
  for (const button of findAll(view, Gtk.Button)) button.emit("clicked");
  assertEquals((await onScreen(view))[1], "1:1");
  adjustment.setValue(adjustment.getUpper());
  await nextFrame(view);
  // The first row stays, as it has the focus.
  const recycled = rowTexts(view).slice(1);
  assertEquals(recycled, recycled.map((_, at) => `${5000 - recycled.length + at}:0`));
  findAll(view, Gtk.Button).at(-1)!.emit("clicked");
  assertEquals(clicked.at(-1), "4999");
  await eventually(() => live.size, rowWidgets(view).length);
});

test("a cell keeps its widgets when its row moves", async () => {
  const render = (item: Thing | null) => <GtkEntry placeholderText={item!.name} />;
  const tree = (names: string) => <GtkListView items={named(names)} renderItem={render} />;
  const { view, update, window } = mountList(tree("abcd"));
  await nextFrame(view);
  const entries = findAll(view, Gtk.Entry);
  entries[1].grabFocus();
  const focus = window.getFocus();
  for (const names of ["abdc", "dcab", "bacd", "acdb"]) {
    update(tree(names));
    await nextFrame(view);
    const shown = findAll(view, Gtk.Entry);
    assertEquals(shown.map((entry) => "abcd"[entries.indexOf(entry)]).join(""), names);
    assertStrictEquals(window.getFocus(), focus, names);
  }
});

test("scrolling renders the new cells, and neither the others nor the app", async () => {
  const rendered: string[] = [], items = things(5000);
  const render = (item: Thing | null) => (rendered.push(item!.id), renderName(item));
  const App = () => (rendered.push("app"), <GtkListView items={items} renderItem={render} />);
  const { view, adjustment } = mountList(<App />);
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper() / 2);
  await nextFrame(view);
  const before = rowTexts(view);
  rendered.length = 0;
  adjustment.setValue(adjustment.getValue() + adjustment.getPageSize());
  await nextFrame(view);
  assert(rendered.length > 0);
  assertEquals(rendered.sort(), rowTexts(view).filter((id) => !before.includes(id)));
});

test("rows that GTK binds during a frame have their content in that frame", async () => {
  for (const phase of ["update", "layout"] as const) {
    const { view, adjustment } = mountList(
      <GtkListView items={things(5000)} renderItem={renderName} />,
    );
    await nextFrame(view);
    const clock = view.getFrameClock()!, height = rowWidgets(view)[1].getHeight();
    let painted: [string[], number] | undefined;
    const scroll = clock.connect(phase, () => {
      clock.disconnect(scroll);
      adjustment.setValue(adjustment.getUpper());
      const look = clock.connect("after-paint", () => {
        clock.disconnect(look);
        painted = [rowTexts(view).slice(-2), rowWidgets(view).at(-1)!.getHeight()];
      });
    });
    view.addTickCallback(() => (view.queueResize(), false));
    assertEquals(await until(() => painted), [["4998", "4999"], height], phase);
  }
});

test("the first frame has every row at its full height", async () => {
  const { view } = mountList(
    <GtkListView items={named("ab")} renderItem={() => <GtkBox heightRequest={50} />} />,
  );
  const frames: number[][] = [], clock = view.getFrameClock()!;
  const id = clock.connect(
    "after-paint",
    () => void frames.push(rowWidgets(view).map((row) => row.getHeight())),
  );
  await nextFrame(view);
  clock.disconnect(id);
  assertEquals(frames[0], [50, 50]);
});

test("a suspended cell shows what the renderer gives for null, or its own fallback", async () => {
  const { promise, resolve } = Promise.withResolvers<string>();
  const Late = () => use(promise);
  const render = (id: string | null) =>
    id === "bare" ? <Late /> : id === "own"
      ? (
        <Suspense fallback="own…">
          <Late />
        </Suspense>
      )
      : id ?? "null…";
  const { window } = mount(
    <Suspense fallback="outer…">
      <GtkListView items={["ready", "bare", "own"]} renderItem={render} />
    </Suspense>,
  );
  assertEquals(texts(window), ["ready", "null…", "own…"]);
  resolve("late");
  await eventually(() => texts(window), ["ready", "late", "late"]);
});

test("a cell without content has the estimated height", async () => {
  const render = (id: string | null) => id === "empty" ? null : <GtkBox heightRequest={20} />;
  for (
    const element of [
      <GtkListView items={["empty", "full"]} renderItem={render} estimatedItemHeight={70} />,
      <GtkColumnView items={["empty", "full"]} estimatedRowHeight={70}>
        <x.ColumnViewColumn renderCell={render} />
      </GtkColumnView>,
    ]
  ) {
    const { view } = mountList(element);
    await nextFrame(view);
    const [empty, full] = rowWidgets(view).map((row) => row.getHeight());
    assertEquals(empty - full, 50);
  }
});

test("a list that was hidden shows the data that it got meanwhile", async () => {
  const tree = (mode: "visible" | "hidden", names: string) => (
    <Activity mode={mode}>
      <GtkListView items={named(names)} renderItem={renderName} />
    </Activity>
  );
  const { window, update } = mount(tree("visible", "ab"));
  update(tree("hidden", "ab"));
  update(tree("hidden", "bc"));
  await nextFrame(window);
  assertEquals(texts(window), []);
  update(tree("visible", "bcd"));
  await eventually(() => texts(window), ["b", "c", "d"]);
});

const failAt = (id: string) => (item: Thing | null) => {
  if (item!.id === id) throw new Error(`cannot show ${id}`);
  return item!.name;
};

test("a renderer that throws reaches the boundary above the list", async () => {
  const errors: Error[] = [];
  const { view, adjustment, window } = mountList(
    <Boundary errors={errors}>
      <GtkListView items={things(1000)} renderItem={failAt("999")} />
    </Boundary>,
  );
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper());
  await eventually(() => texts(window), ["failed"]);
  assertEquals(errors.map(({ message }) => message), ["cannot show 999"]);
});

test("without a boundary, the error is reported and the other cells stay", async () => {
  const { view, adjustment } = mountList(
    <GtkListView items={things(1000)} renderItem={failAt("998")} />,
  );
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper());
  assertStringIncludes((await takeUncaught()).message, "cannot show 998");
  assertEquals((await onScreen(view)).filter(Boolean).slice(-2), ["997", "999"]);
});

test("everything that a list made is freed after it is unmounted mid-scroll", async () => {
  async function showAndUnmount(): Promise<WeakRef<object>> {
    const items = things(3000), column = <x.ColumnViewColumn id="name" renderCell={renderName} />;
    // A function of the app's that holds the widget.
    let dropDown: Gtk.DropDown | null = null;
    update(
      <GtkBox homogeneous>
        <GtkScrolledWindow>
          <GtkListView
            items={items}
            renderItem={renderName}
            estimatedItemHeight={20}
            getChildren={({ size }) => size === 1 ? named("ab") : null}
            autoexpand
          />
        </GtkScrolledWindow>
        <GtkScrolledWindow>
          <GtkColumnView
            items={items}
            sortFn={(a, b) => b.size - a.size}
            sortColumn="name"
            getSection={({ size }) => size >> 6}
            selected={["1"]}
          >
            {column}
          </GtkColumnView>
        </GtkScrolledWindow>
        <GtkDropDown
          items={items}
          renderListItem={renderName}
          itemLabel={({ name }) => name + dropDown?.name}
          ref={(widget) => void (dropDown ??= widget)}
        />
      </GtkBox>,
    );
    await nextFrame(window);
    for (const scroller of findAll(window, Gtk.ScrolledWindow)) {
      scroller.getVadjustment().setValue(20_000);
    }
    update(null);
    await nextFrame(window);
    // React keeps the tree before the last.
    update("done");
    return new WeakRef(items);
  }
  const { window, update } = mount(null);
  await showAndUnmount();
  await collectGarbage();
  const before = liveCounts(), items = await showAndUnmount();
  await collectGarbage();
  assertEquals(items.deref(), undefined);
  assertEquals(liveCounts(), before);
});

test("scrolling through a long list holds a steady number of objects", async () => {
  const { view, adjustment } = mountList(
    <GtkListView items={things(100_000)} renderItem={renderName} />,
  );
  await nextFrame(view);
  await collectGarbage();
  const before = liveCounts().handles;
  for (let jump = 1; jump <= 15; jump++) {
    adjustment.setValue(adjustment.getUpper() * jump / 16);
    await nextFrame(view);
  }
  await collectGarbage();
  assert(liveCounts().handles < before + 1000, `from ${before} to ${liveCounts().handles}`);
});
