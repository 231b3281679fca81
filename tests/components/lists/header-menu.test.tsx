import { GtkColumnView, GtkLabel, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals, assertThrows } from "@std/assert";
import type { ReactNode } from "react";
import { test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import { click } from "../../support/x11.ts";
import { eventually, headersOf, mountList } from "./support.tsx";

const table = (menu: ReactNode) => (
  <GtkColumnView items={["a"]}>
    <x.ColumnViewColumn title="Name" expand>{menu}</x.ColumnViewColumn>
  </GtkColumnView>
);

test("menu elements in a column are the menu that a right click on its header opens", async () => {
  const chosen: string[] = [];
  const item = (label: string) => (
    <x.MenuItem
      label={label}
      onActivate={() => chosen.push(label)}
    />
  );
  const { view, update } = mountList<Gtk.ColumnView>(table(item("Hide")));
  const column = view.getColumns().getItem(0) as Gtk.ColumnViewColumn;
  const [header] = headersOf(view);
  await click(header, 3);
  const menu = await until(() => findAll(header, Gtk.Popover).find((each) => each.getMapped()));
  assertEquals(texts(menu), ["Hide"]);
  update(table(item("Fit")));
  await eventually(() => texts(menu), ["Fit"]);
  findAll(menu, Gtk.Label).find((label) => label.getText() === "Fit")!.getParent()!.activate();
  await eventually(() => [chosen, menu.getMapped()], [["Fit"], false]);
  update(table(null));
  assertEquals(column.getHeaderMenu(), null);
  assertThrows(() => update(table(<GtkLabel />)), TypeError, "cannot take <GtkLabel>");
});
