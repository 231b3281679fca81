import { GtkColumnView, GtkListView, x } from "@mullion/ui";
import { assertEquals, assertThrows } from "@std/assert";
import { useState } from "react";
import { takeUncaught, test } from "../../support/test.ts";
import { eventually, mountList, onScreen, rowNamed } from "./support.tsx";
import { BRANCHES, outline, partsOf, toggle, Tree } from "./trees.tsx";

test("an item can hide its arrow and drop its indents", () => {
  const tree = (props: object) => (
    <GtkListView autoexpand>
      <x.ListItem id="a">
        <x.ListItem id="a1" {...props}>
          <x.ListItem id="a11" />
        </x.ListItem>
      </x.ListItem>
    </GtkListView>
  );
  const { view, update } = mountList(tree({ hideExpander: true }));
  const parts = () => partsOf(rowNamed(view, "a1")).map((part) => part.getCssName());
  assertEquals(parts(), ["indent", "indent", "label"]);
  update(tree({ hideExpander: true, indentForIcon: false }));
  assertEquals(parts(), ["indent", "label"]);
  update(tree({ indentForDepth: false }));
  assertEquals(parts(), ["expander", "label"]);
  update(tree({}));
  assertEquals(parts(), ["indent", "expander", "label"]);
  assertThrows(
    () => update(tree({ hideExpander: "yes" })),
    TypeError,
    '<x.ListItem> prop "hideExpander" must be',
  );
});

test("controlled expansion follows the state, and a refused arrow turns back", async () => {
  const asked: string[][] = [];
  function App() {
    const [expanded, setExpanded] = useState(["a"]);
    const onChange = (ids: string[]) => {
      asked.push(ids);
      if (ids.includes("a")) setExpanded(ids);
    };
    return (
      <GtkColumnView
        items={["a", "b"]}
        getChildren={(id) => BRANCHES[id]}
        expanded={expanded}
        onExpandedChanged={onChange}
      >
        <x.ColumnViewColumn />
      </GtkColumnView>
    );
  }
  const { view } = mountList(<App />);
  assertEquals(outline(view), ["a-", ".a2", ".a1+", "b"]);
  toggle(view, "a1");
  await eventually(() => outline(view), ["a-", ".a2", ".a1-", "..a11", "b"]);
  toggle(view, "a");
  await eventually(() => outline(view), ["a-", ".a2", ".a1-", "..a11", "b"]);
  assertEquals(asked, [["a", "a1"], ["a1"]]);
});

test("an expandable item opens before its children are there", async () => {
  const asked: string[][] = [];
  const tree = (children: Record<string, string[]>) => (
    <Tree
      items={["a", "b", "c"]}
      getChildren={(id) => children[id]}
      isExpandable={(id) => id !== "c" && id !== "a1"}
      onExpandedChanged={(ids) => asked.push(ids)}
    />
  );
  const { view, update } = mountList(tree({}));
  assertEquals(outline(view), ["a+", "b+", "c"]);
  toggle(view, "a");
  toggle(view, "b");
  await eventually(() => outline(view), ["a-", "b-", "c"]);
  update(tree({ a: ["a1"], b: [] }));
  assertEquals(outline(view), ["a-", ".a1", "b-", "c"]);
  toggle(view, "b");
  await eventually(() => outline(view), ["a-", ".a1", "b+", "c"]);
  assertEquals(asked, [["a"], ["a", "b"], ["a"]]);
});

test("a handler that throws is reported, and the arrow turns back", async () => {
  const fail = () => {
    throw new Error("No");
  };
  const { view } = mountList(<Tree expanded={[]} onExpandedChanged={fail} />);
  toggle(view, "a");
  assertEquals((await takeUncaught()).message, "No");
  await eventually(() => outline(view), ["a+", "b"]);
});

test("without a handler, expanded is written only when it changes", async () => {
  const { view, update } = mountList(<Tree expanded={["a"]} />);
  toggle(view, "a");
  update(<Tree expanded={["a"]} />);
  await eventually(() => outline(view), ["a+", "b"]);
  update(<Tree expanded={["a1", "a"]} />);
  assertEquals(outline(view), ["a-", ".a2", ".a1-", "..a11", "b"]);
  update(<Tree />);
  assertEquals(outline(view), ["a+", "b"]);
  assertThrows(
    () => update(<Tree expanded={true as never} />),
    TypeError,
    '<GtkListView> prop "expanded" must be an array of ids',
  );
});

test("autoexpand holds until there is a list of ids", async () => {
  function App() {
    const [expanded, setExpanded] = useState<string[]>();
    return <Tree autoexpand expanded={expanded} onExpandedChanged={setExpanded} />;
  }
  const { view } = mountList(<App />);
  toggle(view, "a1");
  await eventually(() => outline(view), ["a-", ".a2", ".a1+", "b"]);
});

const roots = Array.from({ length: 300 }, (_, at) => `${at}`);
const getChildren = (id: string) => id.length < 7 ? [`${id}.0`, `${id}.1`] : null;

test("scrolling to an item opens the branches above it, and says so", async () => {
  const told: string[][] = [];
  const { view } = mountList(
    <GtkListView
      items={roots}
      getChildren={getChildren}
      scrollToId="250.1.0"
      onExpandedChanged={(ids) => told.push(ids)}
    />,
  );
  assertEquals((await onScreen(view)).at(-1), "250.1.0");
  assertEquals(told, [["250", "250.1"]]);
});

test("with controlled expansion, scrolling asks once and waits for the state", async () => {
  const asked: string[][] = [];
  const tree = (expanded: string[]) => (
    <GtkListView
      items={[...roots]}
      getChildren={(id) => getChildren(id)}
      scrollToId="250.1"
      expanded={expanded}
      onExpandedChanged={(ids) => asked.push(ids)}
    />
  );
  const { view, update } = mountList(tree([]));
  update(tree([]));
  assertEquals([(await onScreen(view))[0], asked], ["0", [["250"]]]);
  update(tree(["250"]));
  assertEquals([(await onScreen(view)).at(-1), asked], ["250.1", [["250"]]]);
});

test("the search of a tree without end gives up", () => {
  const many = Array.from({ length: 1001 }, (_, at) => `${at}`);
  const tree = (id?: string) => <Tree items={many} getChildren={() => many} scrollToId={id} />;
  const { view, update } = mountList(tree());
  assertThrows(() => update(tree("lost")), RangeError, '"scrollToId" names none of the first');
  assertEquals(outline(view)[0], "0+");
});
