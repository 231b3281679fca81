import { GtkColumnView, GtkLabel, GtkListView, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { controllersOf } from "../../testing/tree.ts";
import { mount, nextFrame } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { findAll } from "../support/widgets.ts";

test("a row of a list or a table has its cell's context menu, which reaches the row's action", async () => {
  const calls: number[] = [];
  const cell = (name: string | null) => (
    <GtkLabel label={name}>
      <x.Action name="row.rate" parameterType="d" onActivate={(stars) => calls.push(stars)} />
      <x.ContextMenu>
        <x.MenuItem label="Rate" action="row.rate" target={5} />
      </x.ContextMenu>
    </GtkLabel>
  );
  const views = [
    <GtkListView key="list" items={["a"]} renderItem={cell} />,
    <GtkColumnView key="table" items={["a"]}>
      <x.ColumnViewColumn id="name" title="Name" renderCell={cell} />
    </GtkColumnView>,
  ];
  const { window, update } = mount(null);
  const label = (text: string) => findAll(window, Gtk.Label).find((one) => one.label === text);
  for (const view of views) {
    update(view);
    let row: Gtk.Widget = await until(() => label("a"));
    while (row.getCssName() !== "row") row = row.getParent()!;
    await nextFrame(window);
    controllersOf(row).find((one) => one instanceof Gtk.GestureLongPress)!.emit(
      "pressed",
      2.5,
      2.5,
    );
    (await until(() => label("Rate"))).getParent()!.emit("clicked");
    await until(() => !label("Rate"));
  }
  assertEquals(calls, [5, 5]);
});
