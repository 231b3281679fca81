/** What the tests that go through every widget share. */

import * as ui from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import type { ReactNode } from "react";
import type { Property } from "../../ffi/classes/properties.ts";
import { type RuntimeType, runtimeType } from "../../ffi/object/gtype.ts";
import { definitionOfTypeName, TypeDefinition } from "../../ffi/object/registry.ts";
import { kindNamed } from "../../reconciler/elements/catalogue.ts";
import { collectGarbage } from "../support/gc.ts";

/** Every concrete widget class, from the bindings and not from the list of elements. */
export const WIDGETS = [...Object.values(Gtk), ...Object.values(Adw)]
  .filter((value) => typeof value === "function" && value.prototype instanceof Gtk.Widget)
  .map((value) => runtimeType(value.gtype))
  .filter((type) => (type.definition as TypeDefinition).members.constructible);

/** Widgets that belong in one kind of parent. */
const PARENTS: Record<string, string> = {
  GtkListBoxRow: "GtkListBox",
  GtkFlowBoxChild: "GtkFlowBox",
  AdwButtonContent: "GtkButton",
};

/** Props that a widget cannot do without. */
export const NEEDED: Record<string, object> = {
  GtkPopoverMenu: { menuModel: new Gio.Menu() },
  AdwLayoutSlot: { id: "slot" },
  AdwNavigationPage: { title: "Page" },
  AdwAlertDialog: { body: "A body,\nin two lines" },
};

/** The properties that do not read back what was written, as "types.properties", and why. */
export const UNREADABLE: Record<string, string> = {
  "GtkWidget.accessibleRole": "it is fixed once the widget is made",
  "GtkWindow.fullscreened,maximized": "the window manager answers later",
  "GtkWindow.defaultWidth,defaultHeight,focusVisible": "GTK changes them once it shows",
  "AdwDialog.contentWidth,contentHeight,followsContentSize,focusable":
    "libadwaita changes them once it shows",
  "GtkGLArea.allowedApis,useEs": "they are fixed once it shows",
  "GtkPopover,AdwDialog.visible": "the prop presents and withdraws it",
  "GtkComboBox.active,activeId,idColumn,entryTextColumn": "they need a model",
  "GtkDropDown,AdwComboRow,GtkTreeView,AdwTabOverview.selected,headersClickable,open": "the same",
  "GtkStack,AdwViewStack,AdwLeaflet,GtkNotebook.visibleChildName,page": "they name a child",
  "AdwToggleGroup,AdwMultiLayoutView.active,activeName,layoutName": "the same",
  "GtkPopoverMenu,GtkShortcutsWindow.visibleSubmenu,sectionName": "the same",
  "AdwPreferencesDialog,AdwPreferencesWindow.visiblePageName": "the same",
  "GtkImage,GtkFontChooser.file,resource,font": "they name something that must exist",
  "GtkMessageDialog.secondaryUseMarkup": "GTK ignores it without a secondary text",
};

/** Whether one key of a table, as "types.properties", has this type and all these properties. */
export function isListed(table: object, type: RuntimeType, ...properties: string[]): boolean {
  return Object.keys(table).some((key) => {
    const [types, names] = key.split(".").map((part) => part.split(","));
    return types.some((name) => type.isA(name)) && properties.every((name) => names.includes(name));
  });
}

const TEXTS = { accelerator: "<Control>a", releaseNotes: "<p>Notes</p>" };

/** A text that the property with this name takes: `plain`, unless it needs a special one. */
export function sampleText(name: string, plain: string): string {
  return /[iI]con/.test(name) ? "go-up-symbolic" : TEXTS[name] ?? plain;
}

/** The members of its enum or flags that a property takes. */
export function membersFor(property: Property): unknown[] {
  const definition = definitionOfTypeName(property.valueType.name);
  if (!definition || definition instanceof TypeDefinition) return [];
  return Object.values(definition.values).filter((value) => !property.check(value));
}

export function inPlace(name: string, { key, ...props }: Record<string, unknown>): ReactNode {
  const { type } = kindNamed(name), Widget = ui[name];
  const Parent = ui[PARENTS[Object.keys(PARENTS).find((key) => type.isA(key))!] ?? "GtkBox"];
  return (
    <Parent>
      {type.isA("GtkPopover") && <ui.GtkButton label="GTK wants a widget to have the focus" />}
      <Widget key={key} {...NEEDED[name]} {...props} />
    </Parent>
  );
}

export const isSame = (one: unknown, other: unknown) =>
  (one ?? "") === (other ?? "") || (typeof one === "number" && Math.abs(one - other) < 1e-4);

export async function closeStrayWindows(): Promise<void> {
  // Without GVfs, a file chooser opens a modal dialog to say that it has no recent files.
  await collectGarbage();
  for (const window of Gtk.Window.listToplevels() as Gtk.Window[]) window.close();
}
