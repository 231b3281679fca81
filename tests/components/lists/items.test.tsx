// deno-lint-ignore-file jsx-key jsx-no-useless-fragment
import {
  GridView,
  GtkBox,
  GtkButton,
  GtkGestureClick,
  GtkGridView,
  GtkLabel,
  GtkListView,
  ListView,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { createRef, StrictMode, useState } from "react";
import { flushSync } from "../../../reconciler/react/root.ts";
import { Boundary, mount, nextFrame } from "../../support/mount.tsx";
import { takeUncaught, test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import {
  eventually,
  mountList,
  named,
  onScreen,
  renderName,
  rowNamed,
  rowTexts,
  rowWidgets,
  textOf,
  type Thing,
  thing,
  things,
  watchChanges,
} from "./support.tsx";

const list = (items: Thing[]) => <GtkListView items={items} renderItem={renderName} />;

test("a list and a grid show items, item children and compound items", () => {
  const data = named("abc");
  const tagged = data.map((item) => <x.ListItem key={item.id} id={item.id} value={item} />);
  const compound = data.map((item) => <ListView.Item key={item.id} item={item} />);
  for (
    const [element, type] of [
      [list(data), Gtk.ListView],
      [<GtkListView renderItem={renderName}>{tagged}</GtkListView>, Gtk.ListView],
      [<ListView.Root renderItem={renderName}>{compound}</ListView.Root>, Gtk.ListView],
      [
        <StrictMode>
          <ListView items={data} renderItem={renderName} />
        </StrictMode>,
        Gtk.ListView,
      ],
      [<GtkGridView items={data} renderItem={renderName} />, Gtk.GridView],
      [
        <GridView.Root renderItem={renderName}>
          {data.map((item) => <GridView.Item key={item.id} item={item} />)}
        </GridView.Root>,
        Gtk.GridView,
      ],
    ] as const
  ) {
    const { view, unmount } = mountList(element);
    assert(view instanceof type);
    assertEquals(rowTexts(view), ["a", "b", "c"]);
    unmount();
  }
});

test("item children keep their order through fragments, arrays and components", () => {
  let rename: (name: string) => void;
  function Renamed() {
    const [name, setName] = useState("c");
    rename = setName;
    return <x.ListItem id="own" value={name} />;
  }
  const tree = (hasFirst: boolean) => (
    <GtkListView>
      {hasFirst && <x.ListItem id="a" />}
      <>
        <x.ListItem id="b" />
        <Renamed />
      </>
      {["d", "e"].map((id) => <x.ListItem key={id} id={id} />)}
      <x.ListItem value={0} />
    </GtkListView>
  );
  const { view, update } = mountList(tree(false));
  assertEquals(rowTexts(view).join(""), "bcde0");
  update(tree(true));
  flushSync(() => rename("C"));
  assertEquals(rowTexts(view).join(""), "abCde0");
});

test("of a million items, only those that GTK holds are read or rendered", async () => {
  const data = things(1_000_000), read = new Set<unknown>(), rendered = new Set<unknown>();
  const items = new Proxy(data, { get: (all, key) => (read.add(key), Reflect.get(all, key)) });
  const { view, adjustment } = mountList(
    <GtkListView
      items={items}
      selected={["999999"]}
      renderItem={(item) => (rendered.add(item), renderName(item))}
    />,
  );
  assertEquals((await onScreen(view))[0], "0");
  assertEquals(view.getModel()!.getNItems(), 1_000_000);
  assert(read.size < 500 && rendered.size < 500, `${read.size} read, ${rendered.size} rendered`);
  adjustment.setValue(adjustment.getUpper());
  assertEquals((await onScreen(view)).at(-1), "999999");
  assert(read.size < 1000 && rendered.size < 1000, `${read.size} read, ${rendered.size} rendered`);
});

test("a change reaches GTK as the smallest ranges", () => {
  const { view, update } = mountList(list(named("abcdef"))), changes = watchChanges(view);
  for (
    const [names, expected] of [
      ["abcdef", []],
      ["abcdefg", [[6, 0, 1]]],
      ["abXcdefg", [[2, 0, 1]]],
      ["aXcdfg", [[1, 1, 0], [4, 1, 0]]],
      ["aYcdfg", [[1, 1, 1]]],
      ["acdfgY", [[1, 1, 0], [5, 0, 1]]],
      // The first row has the focus, which only a single range can carry along.
      ["cdafgY", [[0, 3, 3]]],
      ["", [[0, 6, 0]]],
      ["ab", [[0, 0, 2]]],
    ] as [string, number[][]][]
  ) {
    update(list(named(names)));
    assertEquals(changes(), expected, names);
    assertEquals(rowTexts(view).join(""), names);
  }
});

test("changes far apart in a long list are still the smallest ranges", () => {
  const data = things(200_000);
  const { view, update } = mountList(list(data)), changes = watchChanges(view);
  update(list(data.toSpliced(190_001, 1).toSpliced(50_003, 0, thing("new")).toSpliced(7, 2)));
  assertEquals(changes(), [[7, 2, 0], [50_001, 0, 1], [190_000, 1, 0]]);
});

test("an edit renders its own row alone, and keeps its widget", () => {
  const rendered: string[] = [], data = named("abc");
  const render = (item: Thing | null) => (rendered.push(item!.name), renderName(item));
  const tagged = (items: Thing[]) => (
    <GtkListView renderItem={render}>
      {items.map((item) => <x.ListItem key={item.id} value={item} />)}
    </GtkListView>
  );
  for (
    const tree of [(items: Thing[]) => <GtkListView items={items} renderItem={render} />, tagged]
  ) {
    const { view, update } = mountList(tree(data)), labels = findAll(view, Gtk.Label);
    rendered.length = 0;
    update(tree(data.with(1, { ...data[1], name: "B" })));
    assertEquals([rendered, rowTexts(view)], [["B"], ["a", "B", "c"]]);
    assertStrictEquals(findAll(view, Gtk.Label)[1], labels[1]);
  }
});

test("the rows on screen and the focus stay through changes above them", async () => {
  let data = things(5000);
  const { view, update, adjustment, window } = mountList(list(data));
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper() / 2);
  const focused = rowNamed(view, (await onScreen(view))[3]);
  focused.grabFocus();
  const before = await onScreen(view);
  for (
    const change of [
      () => [thing("x"), thing("y"), ...data],
      () => data.toSpliced(10, 700),
      () => data.with(5, { ...data[5], name: "edited" }),
      () => [...data.slice(1), data[0]],
    ]
  ) {
    update(list(data = change()));
    assertEquals(await onScreen(view), before, `${change}`);
    assertStrictEquals(window.getFocus(), focused);
  }
});

test("a list at its top stays there when rows arrive above", async () => {
  const data = things(1000), { view, update } = mountList(list(data));
  await nextFrame(view);
  update(list([thing("new"), ...data]));
  assertEquals((await onScreen(view))[0], "new");
  update(list(data.toReversed()));
  assertEquals((await onScreen(view))[0], "999");
});

test("a new order keeps the scroll offset, and the focus stays with its item", async () => {
  const data = things(100_000), read = new Set<unknown>();
  const tree = (items: Thing[]) => (
    <GtkListView
      items={items}
      renderItem={renderName}
      getChildren={(item) => void read.add(item)}
    />
  );
  const { view, update, adjustment, window } = mountList(tree(data));
  await nextFrame(view);
  rowNamed(view, "2").childFocus(Gtk.DirectionType.TAB_FORWARD);
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper() / 4);
  const before = await onScreen(view), offset = adjustment.getValue(), focus = window.getFocus()!;
  assertEquals(textOf(focus), "2");
  update(tree(data.toReversed()));
  assertEquals(await onScreen(view), before.map((name) => `${99_999 - Number(name)}`));
  assertEquals([adjustment.getValue(), textOf(window.getFocus()!)], [offset, "2"]);
  assert(read.size < 2000, `GTK asked for ${read.size} rows`);
});

test("a list can be changed or unmounted from its own cell's handler", async () => {
  for (const commit of [(set: () => void) => set(), flushSync]) {
    const App = () => {
      const [items, setItems] = useState(named("abc"));
      const remove = (item: Thing | null) =>
        commit(() => setItems(items.filter((each) => each !== item)));
      return items.length < 2 ? "gone" : (
        <GtkListView
          items={items}
          renderItem={(item) => <GtkButton label={item?.name} onClicked={() => remove(item)} />}
        />
      );
    };
    const { window } = mount(<App />);
    findAll(window, Gtk.Button)[1].emit("clicked");
    await eventually(() => texts(window), ["a", "c"]);
    findAll(window, Gtk.Button)[0].emit("clicked");
    await eventually(() => texts(window), ["gone"]);
  }
});

test("a list takes its widget's props, a ref and controllers", () => {
  const ref = createRef<Gtk.ListView>(), gesture = createRef<Gtk.GestureClick>();
  const { view } = mountList(
    <GtkListView ref={ref} showSeparators items={["a"]}>
      <GtkGestureClick ref={gesture} />
    </GtkListView>,
  );
  assertStrictEquals(ref.current, view);
  assertStrictEquals(gesture.current!.getWidget(), view);
  assertEquals([view.getShowSeparators(), rowTexts(view)], [true, ["a"]]);
});

test("a list works with the app's own model and factory, and can change over", () => {
  const model = Gtk.NoSelection.new(Gtk.StringList.new(["p", "q"]));
  const factory = new Gtk.SignalListItemFactory();
  factory.connect("bind", (_factory, object) => {
    const cell = object as Gtk.ListItem;
    cell.setChild(Gtk.Label.new(`raw ${(cell.getItem() as Gtk.StringObject).getString()}`));
  });
  const raw = <GtkListView model={model} factory={factory} />;
  const { view, update } = mountList(raw);
  assertEquals(rowTexts(view), ["raw p", "raw q"]);
  update(list(named("ab")));
  assertEquals(rowTexts(view), ["a", "b"]);
  update(
    <GtkListView model={model} renderItem={(item: Gtk.StringObject | null) => item?.getString()} />,
  );
  assertEquals(rowTexts(view), ["p", "q"]);
  update(list(named("c")));
  assertEquals(rowTexts(view), ["c"]);
  update(raw);
  assertEquals(rowTexts(view), ["raw p", "raw q"]);
});

test("mistakes get errors that name the cure", () => {
  const item = <x.ListItem id="a" />, wrong = (value: unknown) => value as never;
  for (
    const [element, message] of [
      [list(named("aba")), '<GtkListView> has two items with the id "a". Give each its own id'],
      [<GtkGridView>{item}{item}</GtkGridView>, '<GtkGridView> has two items with the id "a"'],
      [
        <GtkListView>
          <x.ListItem id="a">{item}</x.ListItem>
        </GtkListView>,
        'two items with the id "a"',
      ],
      [<GtkBox>{item}</GtkBox>, "<x.ListItem> must be inside a <GtkListView>"],
      [
        <GtkGridView>
          <x.ListItem id="b">{item}</x.ListItem>
        </GtkGridView>,
        "cannot take nested <x.ListItem>",
      ],
      [
        <GtkGridView>
          <x.ListSection id="s" />
        </GtkGridView>,
        "<x.ListSection> must be inside a <GtkListView>, <GtkColumnView>, <GtkDropDown> or",
      ],
      [
        <GtkListView>
          <x.ListItem id="a">
            <GtkLabel />
          </x.ListItem>
        </GtkListView>,
        "<x.ListItem> cannot take <GtkLabel>",
      ],
      [
        <GtkListView>
          <GtkLabel />
        </GtkListView>,
        "<GtkListView> cannot take <GtkLabel>",
      ],
      [
        <GtkListView>
          <x.ListItem />
        </GtkListView>,
        '<x.ListItem> needs a "value"',
      ],
      [
        <GtkListView>{[<x.ListItem key="a" {...{ vaule: 1 }} />]}</GtkListView>,
        'Did you mean "value"?',
      ],
      [<GtkListView items={[]}>{item}</GtkListView>, 'has both "items" and item children'],
      [<GtkListView items={wrong(new Set())} />, 'prop "items" must be an array; got a Set'],
      [<GtkListView renderItem={wrong("name")} />, 'prop "renderItem" must be a function'],
      [
        <GtkListView items={[{}]} getItemId={() => undefined} />,
        'prop "getItemId" must return an id',
      ],
      [<GtkListView items={[{}]} />, 'prop "renderItem" is required to show an object'],
      [
        <GtkListView items={["a"]} getChildren={() => wrong(1)} />,
        '"getChildren" has a result that must be an array',
      ],
      [<GtkListView selected={["a", "b"]} />, "needs selectionMode={Gtk.SelectionMode.MULTIPLE}"],
      [<GtkListView estimatedItemHeight={-1} />, "must be at least 0"],
    ] as const
  ) {
    const errors: Error[] = [];
    const { window, unmount } = mount(<Boundary errors={errors}>{element}</Boundary>);
    assertEquals(texts(window), ["failed"], message);
    assertStringIncludes(errors[0].message, message);
    unmount();
  }
});

test("a list keeps its rows through a change with duplicate ids", () => {
  const { view, update } = mountList(list(named("ab")));
  assertThrows(() => update(list(named("abb"))), Error, 'two items with the id "b"');
  assertEquals(rowTexts(view), ["a", "b"]);
  update(list(named("abc")));
  assertEquals(rowTexts(view), ["a", "b", "c"]);
});

test("in a long list, duplicate ids are found when GTK holds both", async () => {
  const { view, adjustment } = mountList(list([...things(50_000), thing(49_990)]));
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper());
  assertStringIncludes((await takeUncaught()).message, 'two items with the id "49990"');
  await until(() => rowWidgets(view).map(textOf).at(-1) === "49990");
});
