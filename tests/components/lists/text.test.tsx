import {
  AdwComboRow,
  GtkColumnView,
  GtkDropDown,
  GtkGridView,
  GtkListBox,
  GtkListView,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert } from "@std/assert";
import type { ReactNode } from "react";
import { mount, nextFrame } from "../../support/mount.tsx";
import { afterTest, test, until } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";

const ITEMS = ["1", "A far longer line, which makes room"];
const Text = ({ text }: { text: string | null }) => text;
const RENDERERS = {
  "a string": (item: string | null) => item,
  "a number": (item: string | null) => Number(item) || item,
  "a fragment": (item: string | null) => <>{item?.[0]}{item?.slice(1)}</>,
  "a component's text": (item: string | null) => <Text text={item} />,
};
type Render = (item: string | null) => ReactNode;

const LISTS: Record<string, (render: Render) => ReactNode> = {
  list: (render) => <GtkListView items={ITEMS} renderItem={render} />,
  tree: (render) => <GtkListView items={ITEMS} renderItem={render} getChildren={() => null} />,
  header: (render) => <GtkListView items={["a"]} getSection={() => "1"} renderHeader={render} />,
  table: (render) => (
    <GtkColumnView items={ITEMS}>
      <x.ColumnViewColumn expand renderCell={render} />
    </GtkColumnView>
  ),
  "drop-down": (render) => <GtkDropDown items={ITEMS} renderItem={render} />,
};

/** The room to the left and to the right of the text "1", in the cell that shows it. */
async function roomAround(parent: Gtk.Widget): Promise<[number, number]> {
  const label = await until(() =>
    findAll(parent, Gtk.Label).find((label) => label.label === "1" && label.getWidth() > 0)
  );
  await nextFrame(label);
  const holder = label.getParent()!;
  const cell = holder instanceof Gtk.TreeExpander ? holder.getParent()! : holder;
  const left = label.computeBounds(cell)[1].getX() + label.getLayoutOffsets()[0];
  return [left, cell.getWidth() - left - label.getLayout().getPixelSize()[0]];
}

for (const direction of ["LTR", "RTL"] as const) {
  const assertAtStart = async (parent: Gtk.Widget, name: string) => {
    const room = await roomAround(parent);
    const [before, after] = direction === "LTR" ? room : room.toReversed();
    assert(before < 30 && after > 100, `${name} has ${before} px before it and ${after} after`);
  };
  const setDirection = () => {
    Gtk.Widget.setDefaultDirection(Gtk.TextDirection[direction]);
    afterTest(() => Gtk.Widget.setDefaultDirection(Gtk.TextDirection.LTR));
  };

  test(`text starts at the start of its cell, ${direction}`, async () => {
    setDirection();
    const { window, update } = mount(null);
    for (const [listName, list] of Object.entries(LISTS)) {
      for (const [name, render] of Object.entries(RENDERERS)) {
        update(null);
        update(list(render));
        if (listName === "drop-down") await nextFrame(window);
        await assertAtStart(window, `${name} in a ${listName}`);
      }
    }
  });

  test(`text starts at the start in a popup, ${direction}`, async () => {
    setDirection();
    const props = { items: ITEMS, renderListItem: RENDERERS["a string"] };
    const row = (
      <GtkListBox>
        <AdwComboRow {...props} />
      </GtkListBox>
    );
    for (const element of [<GtkDropDown key="" {...props} />, row]) {
      const { window, unmount } = mount(element);
      await nextFrame(window);
      const [popover] = findAll(window, Gtk.Popover);
      popover.popup();
      await assertAtStart(popover, "an item");
      popover.popdown();
      unmount();
    }
  });
}

test("text is centred in a grid, with or without a renderer", async () => {
  for (const render of [RENDERERS["a string"], undefined]) {
    const [left, right] = await roomAround(
      mount(<GtkGridView items={ITEMS} renderItem={render} />).window,
    );
    assert(left > 30 && Math.abs(left - right) <= 2, `${[left, right]}`);
  }
});
