import * as ui from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { createRef } from "react";
import { findProperty, type Property, propertyNames } from "../../ffi/classes/properties.ts";
import type { RuntimeType } from "../../ffi/object/gtype.ts";
import { kindNamed } from "../../reconciler/elements/catalogue.ts";
import { mount, nextFrame } from "../support/mount.tsx";
import { test } from "../support/test.ts";
import {
  closeStrayWindows,
  inPlace,
  isListed,
  isSame,
  membersFor,
  NEEDED,
  sampleText,
  UNREADABLE,
  WIDGETS,
} from "./sweep.tsx";

function sample(property: Property, current: unknown): unknown {
  const { valueType, range, name } = property;
  if (valueType.name === "gboolean") return !current;
  if (valueType.name === "gchararray") return sampleText(name, "sample");
  if (range) {
    const candidates = [Number(current) + 1, Number(current) - 1, 0.5, 1];
    return candidates.find((value) => value !== current && !property.check(value));
  }
  return membersFor(property).find((value) => value !== current);
}

function defaultOf(type: RuntimeType, fresh: Gtk.Widget, property: Property): unknown {
  if (property.name === "useMarkup") return false;
  if (property.name === "text" && type.isA("GtkEditable")) return "";
  return property.get(fresh);
}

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
      if (isListed(UNREADABLE, type, name)) continue;
      const value = sample(property, property.get(widget));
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
  await closeStrayWindows();
  assert(
    WIDGETS.length > 150 && roundTrips > 4000 && slots > 200,
    `${[WIDGETS.length, roundTrips, slots]}`,
  );
});
