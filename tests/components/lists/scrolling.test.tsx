import {
  GtkColumnView,
  GtkGridView,
  GtkLabel,
  GtkListView,
  type GtkListViewProps,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { click, xdotool } from "../../support/x11.ts";
import { bodyOf, mountList, onScreen, rowNamed, type View } from "./support.tsx";

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);
const MANY = range(0, 5000);

/** Of uneven heights, so that GTK's estimates are wrong. */
const renderLine = (line: number | null) => (
  <GtkLabel label={`${line}`} heightRequest={line! % 7 === 0 ? 90 : 30} />
);
const Log = (props: GtkListViewProps<number>) => (
  <GtkListView items={MANY} renderItem={renderLine} {...props} />
);

/** How far a row's bottom is above the view's, after the next frame. */
async function roomBelow(view: View, line: number): Promise<number> {
  assert((await onScreen(view)).includes(`${line}`), `${line} is not on screen`);
  const [, bounds] = rowNamed(view, `${line}`).computeBounds(bodyOf(view));
  return bodyOf(view).getHeight() - bounds.getY() - bounds.getHeight();
}

test("scrollToId shows the whole row at mount and at each change, and then lets go", async () => {
  const { view, update, adjustment } = mountList(<Log scrollToId={3500} />);
  assertEquals(await roomBelow(view, 3500), 0);
  update(<Log scrollToId={0} />);
  assertEquals((await onScreen(view))[0], "0");
  adjustment.setValue(9000);
  const read = await onScreen(view);
  update(<Log scrollToId={0} items={range(0, 5001)} />);
  assertEquals(await onScreen(view), read);
  update(<Log scrollToId={0} scrollKey={1} />);
  assertEquals((await onScreen(view))[0], "0");
  update(<Log scrollToId={700} />);
  update(<Log />);
  assertEquals(await roomBelow(view, 700), 0);
});

test("scrollToId waits for its item, and for the list to show", async () => {
  const { view, update } = mountList(<Log items={[]} scrollToId={700} />);
  await nextFrame(view);
  update(<Log scrollToId={700} visible={false} />);
  await nextFrame(view.getParent()!);
  update(<Log scrollToId={700} items={range(-50, 5000)} />);
  assertEquals(await roomBelow(view, 700), 0);
});

test("grids and tables scroll to an id, and follow their end", async () => {
  const grid = (props: object) => <GtkGridView items={MANY} maxColumns={2} {...props} />;
  const table = (props: object) => (
    <GtkColumnView items={MANY} {...props}>
      <x.ColumnViewColumn />
    </GtkColumnView>
  );
  for (const list of [grid, table]) {
    const { view, update, unmount } = mountList(list({ stickTo: "end" }));
    assert((await onScreen(view)).includes("4999"));
    update(list({ stickTo: "end", items: range(0, 5010) }));
    assert((await onScreen(view)).includes("5009"));
    update(list({ stickTo: "end", scrollToId: 2000 }));
    assert((await onScreen(view)).includes("2000"));
    unmount();
  }
});

test("rows added above the top come into view, unless stickTo says otherwise", async () => {
  const { view, update } = mountList(<Log />);
  await nextFrame(view);
  for (const [stickTo, first] of [["none", -10], ["start", -20]] as const) {
    update(<Log items={range(first, 5000)} stickTo={stickTo} />);
    assertEquals((await onScreen(view))[0], "0");
  }
  update(<Log items={range(-20, 5000)} scrollToId={-20} />);
  await nextFrame(view);
  update(<Log items={range(-30, 5000)} />);
  assertEquals((await onScreen(view))[0], "-30");
});

test("a log follows its end while the reader is there, and else keeps their row", async () => {
  const log = (from: number, to: number) => <Log items={range(from, to)} stickTo="end" />;
  const { view, update, adjustment } = mountList(log(0, 2));
  await nextFrame(view);
  for (const [from, to] of [[0, 50], [0, 51], [0, 1002], [7, 1009]]) {
    update(log(from, to));
    assertEquals(await roomBelow(view, to - 1), 0);
  }
  adjustment.setValue(0);
  const read = await onScreen(view);
  update(log(-300, 1020));
  assertEquals([read[0], await onScreen(view)], ["7", read]);
  adjustment.setValue(adjustment.getUpper());
  await nextFrame(view);
  update(log(-300, 1030));
  assertEquals(await roomBelow(view, 1029), 0);
  const last = await onScreen(view);
  update(<Log items={range(-300, 1040)} />);
  assertEquals(await onScreen(view), last);
});

test("the end is followed as the last row grows, and the keyboard can leave it", async () => {
  const log = (height: number) => (
    <Log
      stickTo="end"
      renderItem={(line) => (
        <GtkLabel label={`${line}`} heightRequest={line === 4999 ? height : 30} />
      )}
    />
  );
  const { view, update, adjustment } = mountList(log(30));
  assertEquals(await roomBelow(view, 4999), 0);
  update(log(120));
  assertEquals(await roomBelow(view, 4999), 0);
  await click(rowNamed(view, "4999"));
  await xdotool("key", "Home");
  await until(() => adjustment.getValue() === 0);
  update(log(150));
  assertEquals((await onScreen(view))[0], "0");
});

test("a bad edge, and an id in the app's own model, are errors", () => {
  const { update } = mountList(<Log />);
  assertThrows(
    () => update(<Log stickTo={"bottom" as never} />),
    TypeError,
    '<GtkListView> prop "stickTo" must be "start", "end" or "none"',
  );
  const model = Gtk.NoSelection.new(Gtk.StringList.new(["a"]));
  assertThrows(
    () => update(<GtkListView model={model} scrollToId="a" />),
    Error,
    'prop "scrollToId" needs "items" or item children',
  );
});
