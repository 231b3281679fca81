import * as ui from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { createRef, type ReactNode } from "react";
import { findProperty, type Property, propertyNames } from "../../ffi/classes/properties.ts";
import { type RuntimeType, runtimeType } from "../../ffi/object/gtype.ts";
import { definitionOfTypeName, TypeDefinition } from "../../ffi/object/registry.ts";
import { kindNamed } from "../../reconciler/elements/catalogue.ts";
import { collectGarbage } from "../support/gc.ts";
import { mount, nextFrame } from "../support/mount.tsx";
import { test } from "../support/test.ts";

/** Every concrete widget class, from the bindings and not from the list of elements. */
const WIDGETS = [...Object.values(Gtk), ...Object.values(Adw)]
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
const NEEDED: Record<string, object> = {
  GtkPopoverMenu: { menuModel: new Gio.Menu() },
  AdwLayoutSlot: { id: "slot" },
  AdwNavigationPage: { title: "Page" },
  AdwAlertDialog: { body: "A body,\nin two lines" },
};

/** The properties that do not read back what was written, as "types.properties", and why. */
const EXCEPTIONS: Record<string, string> = {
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

const isException = (type: RuntimeType, property: string) =>
  Object.keys(EXCEPTIONS).some((key) => {
    const [types, names] = key.split(".").map((part) => part.split(","));
    return types.some((name) => type.isA(name)) && names.includes(property);
  });

const TEXTS = { accelerator: "<Control>a", releaseNotes: "<p>Notes</p>" };

function sample(property: Property, current: unknown): unknown {
  const { valueType, range, name } = property;
  if (valueType.name === "gboolean") return !current;
  if (valueType.name === "gchararray") {
    return /[iI]con/.test(name) ? "go-up-symbolic" : TEXTS[name] ?? "sample";
  }
  if (range) {
    const candidates = [Number(current) + 1, Number(current) - 1, 0.5, 1];
    return candidates.find((value) => value !== current && !property.check(value));
  }
  const definition = definitionOfTypeName(valueType.name);
  if (!definition || definition instanceof TypeDefinition) return undefined;
  return Object.values(definition.values).find((value) =>
    value !== current && !property.check(value)
  );
}

function defaultOf(type: RuntimeType, fresh: Gtk.Widget, property: Property): unknown {
  if (property.name === "useMarkup") return false;
  if (property.name === "text" && type.isA("GtkEditable")) return "";
  return property.get(fresh);
}

function inPlace(name: string, { key, ...props }: Record<string, unknown>): ReactNode {
  const { type } = kindNamed(name), Widget = ui[name];
  const Parent = ui[PARENTS[Object.keys(PARENTS).find((key) => type.isA(key))!] ?? "GtkBox"];
  return (
    <Parent>
      {type.isA("GtkPopover") && <ui.GtkButton label="GTK wants a widget to have the focus" />}
      <Widget key={key} {...NEEDED[name]} {...props} />
    </Parent>
  );
}

const isSame = (one: unknown, other: unknown) =>
  (one ?? "") === (other ?? "") || (typeof one === "number" && Math.abs(one - other) < 1e-4);

let roundTrips = 0, slots = 0;

for (const type of WIDGETS) {
  test(`${type.name} mounts, round-trips its scalar props and unmounts`, async () => {
    const ref = createRef<Gtk.Widget>(), { update, window } = mount(inPlace(type.name, { ref }));
    const widget = ref.current!;
    assertEquals(widget.constructor.name, type.title);
    await nextFrame(widget instanceof Gtk.Popover ? widget : window);
    const fresh = new widget.constructor(NEEDED[type.name]);
    for (const name of new Set(propertyNames(type))) {
      const property = findProperty(type, name)!;
      if (!property.isWritable || !property.isReadable || property.isConstructOnly) continue;
      const value = isException(type, name) ? undefined : sample(property, property.get(widget));
      if (value === undefined) continue;
      update(inPlace(type.name, { ref, [name]: value }));
      assert(isSame(property.get(widget), value), `${name} did not become ${value}`);
      update(inPlace(type.name, { ref }));
      const initial = NEEDED[type.name]?.[name] ?? defaultOf(type, fresh, property);
      if (name !== "visible") {
        assert(isSame(property.get(widget), initial), `${name} is not ${initial}`);
      }
      roundTrips++;
    }
    update(null);
    if (fresh instanceof Gtk.Window) fresh.destroy();
    assertEquals([ref.current, widget.getMapped()], [null, false]);
  });
}

const DECLARATIONS = Deno.readTextFileSync(
  new URL("../../components/generated/elements.d.ts", import.meta.url),
);

/** The ids that the types allow for x.Slot and for x.ContainerSlot. */
function declaredIds(name: string): string[][] {
  const [, ...unions] = DECLARATIONS.match(`WidgetComponent<${name}Props, (.*), (.*)>`)!;
  return unions.map((union) => union.match(/(?<=")\w+(?=")/g) ?? []);
}

/** An element that a place accepts. */
function childFor(accepts = "GtkWidget"): string {
  return { GtkWidget: "GtkLabel", GtkScrollable: "GtkTextView" }[accepts] ?? accepts;
}

for (const type of WIDGETS) {
  const [slotIds, containerSlotIds] = declaredIds(type.name);
  if (slotIds.length + containerSlotIds.length === 0) continue;
  test(`every slot that the types give ${type.name} takes a widget and gives it up`, () => {
    const kind = kindNamed(type.name),
      ref = createRef<Gtk.Widget>(),
      child = createRef<Gtk.Widget>();
    const { update } = mount(null);
    const fill = (Slot, id: string, name?: string) => {
      const Child = ui[name!], content = name && <Child ref={child} {...NEEDED[name]} />;
      const children = <Slot for={ui[type.name]} id={id}>{content}</Slot>;
      update(inPlace(type.name, { ref, children, key: id }));
    };
    for (const id of slotIds) {
      fill(ui.x.Slot, id, childFor(kind.slot(id)!.accepts));
      const widget = child.current;
      if (!findProperty(type, id)!.isReadable) continue;
      const holds = (value = ref.current!.getProperty(id)) =>
        value === widget || (value && widget!.isAncestor(value));
      assert(holds(), `${id} was not set`);
      fill(ui.x.Slot, id);
      assert(!holds(), `${id} was not unset`);
      slots++;
    }
    for (const id of containerSlotIds) {
      fill(ui.x.ContainerSlot, id, childFor(kind.place(id)?.accepts));
      const widget = child.current!;
      assert(widget.isAncestor(ref.current!), `${id} added nothing`);
      fill(ui.x.ContainerSlot, id);
      assert(!widget.isAncestor(ref.current!) || !widget.getVisible(), `${id} removed nothing`);
      slots++;
    }
  });
}

test("the sweep covered the toolkit", async () => {
  // Without GVfs, a file chooser opens a modal dialog to say that it has no recent files.
  await collectGarbage();
  for (const window of Gtk.Window.listToplevels() as Gtk.Window[]) window.close();
  assert(
    WIDGETS.length > 150 && roundTrips > 4000 && slots > 200,
    `${[WIDGETS.length, roundTrips, slots]}`,
  );
});
