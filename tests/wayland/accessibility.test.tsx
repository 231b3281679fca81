/** Every attribute is set, changed and reset, while a screen reader listens and asks. */

import { createRef, GtkBox, GtkDrawingArea, GtkEntry, GtkLabel, GtkLevelBar } from "@mullion/ui";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { pascalCase } from "../../ffi/base/names.ts";
import { type AttributeSet, readAccessibleValue } from "../../ffi/gtk/accessible.ts";
import { traitsOf } from "../../reconciler/elements/traits.ts";
import { mount } from "../support/mount.tsx";
import {
  ask,
  describe,
  find,
  propertyOf,
  type Reference,
  startListening,
} from "./support/atspi.ts";
import { test } from "./support/gl-test.ts";

const { AccessibleProperty: Property, AccessibleRelation: Relation } = Gtk;
const { AccessibleState: State, Orientation } = Gtk;
const RELATION_TYPES: Record<number, string> = {
  2: "labelledBy",
  3: "controls",
  10: "flowTo",
  18: "describedBy",
  19: "details",
  21: "errorMessage",
};

/** All that the bus tells of an object, as words such as "busy" and "level=2". */
async function factsOf(reference: Reference): Promise<string[]> {
  const { name, states } = await describe(reference);
  const facts: Record<string, unknown> = {
    ...await ask<object>(reference, "GetAttributes"),
    name,
    description: await propertyOf(reference, "Description"),
    help: await propertyOf(reference, "HelpText"),
  };
  for (const [type, targets] of await ask<[number, Reference[]][]>(reference, "GetRelationSet")) {
    const names = await Promise.all(targets.map((target) => propertyOf(target, "Name")));
    facts[RELATION_TYPES[type]] = names.join();
  }
  const given = Object.entries(facts).filter(([, value]) => value);
  return [...states, ...given.map(([key, value]) => `${key}=${value}`)];
}

/** Shows a bare slider, which has no attributes of its own, and two labels to point at. */
async function showSubject() {
  const subject = createRef<Gtk.DrawingArea>();
  const [one, two] = [createRef<Gtk.Label>(), createRef<Gtk.Label>()];
  const view = (props: object) => (
    <GtkBox>
      <GtkDrawingArea ref={subject} accessibleRole={Gtk.AccessibleRole.SLIDER} hexpand {...props} />
      <GtkLabel ref={one} label="one" />
      <GtkLabel ref={two} label="two" />
    </GtkBox>
  );
  const { update } = mount(view({}));
  const { reference } = await find(Deno.pid, { role: "slider" });
  const atFirst = await factsOf(reference);
  return {
    widget: subject.current!,
    one: one.current!,
    two: two.current!,
    setProps: (props: object) => update(view(props)),
    /** What the bus now tells that it did not at first, and with a "-" what it no longer does. */
    async news() {
      const now = await factsOf(reference);
      const lost = atFirst.filter((fact) => !now.includes(fact)).map((fact) => `-${fact}`);
      return [...now.filter((fact) => !atFirst.includes(fact)), ...lost].join(" ");
    },
  };
}

/** Two values of an attribute, each with what the bus then tells. */
type Steps = [unknown, string, unknown, string];

const texts = (key?: string): Steps => ["é", key ? `${key}=é` : "", "b", key ? `${key}=b` : ""];
const numbers = (key?: string): Steps => [2, key ? `${key}=2` : "", 3, key ? `${key}=3` : ""];
const FRACTIONS: Steps = [0.5, "", 1.5, ""];
const flags = (whenTrue: string, whenFalse = ""): Steps => [false, whenFalse, true, whenTrue];

// GTK 4.18 keeps some attributes off the bus. For those, only GTK itself can say what it has.
// The orientation cannot be cleared, and has a test of its own.
const PROPERTIES: Record<Exclude<keyof typeof Property, "ORIENTATION">, Steps> = {
  AUTOCOMPLETE: [0, "", Gtk.AccessibleAutocomplete.LIST, "autocompletes"],
  DESCRIPTION: texts("description"),
  HAS_POPUP: flags("hasPopup"),
  HELP_TEXT: texts("help"),
  KEY_SHORTCUTS: texts("keyshortcuts"),
  LABEL: texts("name"),
  LEVEL: numbers("level"),
  MODAL: flags("modal"),
  MULTI_LINE: flags("multiLine"),
  MULTI_SELECTABLE: flags("multiSelectable"),
  PLACEHOLDER: texts("placeholder-text"),
  READ_ONLY: flags("readOnly"),
  REQUIRED: flags("required"),
  ROLE_DESCRIPTION: texts(),
  SORT: [Gtk.AccessibleSort.ASCENDING, "", Gtk.AccessibleSort.DESCENDING, ""],
  VALUE_MAX: FRACTIONS,
  VALUE_MIN: FRACTIONS,
  VALUE_NOW: FRACTIONS,
  VALUE_TEXT: texts(),
};
const STATES: Record<keyof typeof State, Steps> = {
  BUSY: flags("busy"),
  CHECKED: ["mixed", "indeterminate checkable", true, "checked checkable"],
  DISABLED: flags("-sensitive"),
  EXPANDED: flags("expandable expanded", "expandable"),
  HIDDEN: flags(""),
  INVALID: flags("invalid"),
  PRESSED: ["mixed", "indeterminate", true, "pressed"],
  SELECTED: flags("selectable selected", "selectable"),
  VISITED: flags("visited"),
};

function relations(one: Gtk.Widget, two: Gtk.Widget): Record<string, Steps> {
  const lists = (key: string): Steps => [[one], `${key}=one`, [two, one], `${key}=two,one`];
  const counts = ["COL_COUNT", "COL_INDEX", "COL_SPAN", "POS_IN_SET"];
  counts.push("ROW_COUNT", "ROW_INDEX", "ROW_SPAN", "SET_SIZE");
  return {
    ...Object.fromEntries(counts.map((key) => [key, numbers()])),
    ACTIVE_DESCENDANT: [one, "", two, ""],
    COL_INDEX_TEXT: texts("colindextext"),
    CONTROLS: lists("controls"),
    DESCRIBED_BY: lists("describedBy"),
    DETAILS: lists("details"),
    ERROR_MESSAGE: [one, "errorMessage=one", two, "errorMessage=two"],
    FLOW_TO: lists("flowTo"),
    LABELLED_BY: [[one], "name=one labelledBy=one", [two], "name=two labelledBy=two"],
    OWNS: [[one], "", [two, one], ""],
    ROW_INDEX_TEXT: texts("rowindextext"),
  };
}

interface Attribute {
  set: AttributeSet;
  key: string;
  id: number;
}

const HAS = {
  property: Gtk.testAccessibleHasProperty,
  state: Gtk.testAccessibleHasState,
  relation: Gtk.testAccessibleHasRelation,
};

/** Takes each attribute through its two values and then `undefined`, which `write` must reset. */
async function goThrough(
  { widget, one, two, news }: Awaited<ReturnType<typeof showSubject>>,
  write: (attribute: Attribute, value: unknown) => void,
  applies: (attribute: Attribute) => boolean = () => true,
): Promise<void> {
  const sets = [
    ["property", Property, PROPERTIES],
    ["state", State, STATES],
    ["relation", Relation, relations(one, two)],
  ] as [AttributeSet, Record<string, unknown>, Record<string, Steps>][];
  const found: string[] = [];
  const expected: string[] = [];
  for (const [set, ids, table] of sets) {
    for (const key of Object.keys(table)) {
      const attribute = { set, key, id: ids[key] as number };
      if (!applies(attribute)) continue;
      const [first, firstNews, second, secondNews] = table[key];
      for (const [value, told] of [[first, firstNews], [second, secondNews], [undefined, ""]]) {
        write(attribute, value);
        found.push(`${key}: ${await news()}`);
        expected.push(`${key}: ${told}`);
        const isKept = value !== undefined || key === "HELP_TEXT";
        assertEquals(HAS[set](widget, attribute.id as never), isKept, key);
      }
    }
  }
  assertEquals(found, expected);
}

const propOf = (key: string) => `accessible${pascalCase(key.toLowerCase().replaceAll("_", "-"))}`;

test("every accessible prop reaches the bus, changes there, and leaves it", async () => {
  const subject = await showSubject();
  const untried = new Set(
    traitsOf("GtkWidget").flatMap(({ props = {} }) => Object.keys(props))
      .filter((name) => name.startsWith("accessible")),
  );
  await goThrough(
    subject,
    ({ key }, value) => subject.setProps({ [propOf(key)]: value }),
    ({ key }) => untried.delete(propOf(key)),
  );
  assertEquals([...untried], ["accessibleOrientation", "accessibleRole"]);
});

/** A prop's value as the bindings take it. */
function plainValue({ set, key }: Attribute, value: unknown): unknown {
  if (value === "mixed") return Gtk.AccessibleTristate.MIXED;
  if (set === "state" && !["BUSY", "DISABLED", "HIDDEN"].includes(key)) return Number(value);
  if (!Array.isArray(value) && key !== "ERROR_MESSAGE") return value;
  return Gtk.AccessibleList.newFromList([value].flat() as Gtk.Accessible[]);
}

test("the bindings set, change and reset every attribute too", async () => {
  const subject = await showSubject();
  const { widget } = subject;
  await goThrough(subject, (attribute, value) => {
    const name = pascalCase(attribute.set) as "Property";
    const id = attribute.id as never;
    if (value === undefined) widget[`reset${name}`](id);
    else widget[`update${name}`]([id], [plainValue(attribute, value)]);
  });
  // Also those that were never set, and those that GTK keeps itself.
  for (const id of Object.values(Property)) widget.resetProperty(id as number);
  for (const id of Object.values(State)) widget.resetState(id as number);
  for (const id of Object.values(Relation)) widget.resetRelation(id as number);
  assertEquals(await subject.news(), "");
});

test("a range's values reach the bus, which has them for no other widget", async () => {
  const { update } = mount(<GtkLevelBar accessibleLabel="Level" />);
  const { reference } = await find(Deno.pid, { name: "Level" });
  const names = ["MinimumValue", "CurrentValue", "MaximumValue", "Text"];
  const read = () =>
    Promise.all(names.map((name) => propertyOf<unknown>(reference, name, "org.a11y.atspi.Value")));
  for (const now of [1.5, 2.5]) {
    update(
      <GtkLevelBar
        accessibleValueMin={now - 1}
        accessibleValueNow={now}
        accessibleValueMax={now + 1}
        accessibleValueText={`${now} bars`}
      />,
    );
    assertEquals(await read(), [now - 1, now, now + 1, `${now} bars`]);
  }
  update(<GtkLevelBar />);
  assertEquals(await read(), [0, 0, 0, ""]);
});

test("the screen reader hears a help text come and go", async () => {
  const { update } = mount(<GtkEntry />);
  await find(Deno.pid, { role: "text box" });
  for (const text of ["Five digits", undefined]) {
    const heard = startListening();
    update(<GtkEntry accessibleHelpText={text} />);
    await heard({ type: "object:property-change:accessible-help-text", text: text ?? "" });
  }
});

test("an orientation goes back to the widget's own, or else to horizontal", async () => {
  const { widget, setProps, news } = await showSubject();
  const resets = [
    () => setProps({}),
    () => widget.resetProperty(Property.ORIENTATION),
    () => widget.updateProperty([Property.ORIENTATION], [Gtk.ACCESSIBLE_VALUE_UNDEFINED]),
  ];
  for (const reset of resets) {
    setProps({});
    setProps({ accessibleOrientation: Orientation.VERTICAL });
    assertEquals(await news(), "vertical");
    reset();
    assertEquals(await news(), "horizontal");
  }
  const box = widget.getParent() as Gtk.Box;
  box.setOrientation(Orientation.VERTICAL);
  box.updateProperty([Property.ORIENTATION], [Orientation.HORIZONTAL]);
  box.resetProperty(Property.ORIENTATION);
  assertEquals(readAccessibleValue(box, "property", Property.ORIENTATION), "vertical");
});

test("values that stand for none are as safe as a reset", async () => {
  const { widget, news } = await showSubject();
  widget.updateProperty([Property.HELP_TEXT], ["Drag it"]);
  assertThrows(() => widget.updateProperty([Property.HELP_TEXT], [3]), Error, "must be a string");
  assertEquals(await news(), "help=Drag it");
  widget.updateProperty([Property.HELP_TEXT], [
    new GObject.Value(GObject.typeFromName("gchararray")),
  ]);
  for (const state of [State.CHECKED, State.PRESSED, State.EXPANDED, State.SELECTED]) {
    widget.updateState([state], [1]);
    assert(await news());
    widget.updateState([state], [Gtk.ACCESSIBLE_VALUE_UNDEFINED]);
    assertEquals(await news(), "");
  }
  assertThrows(() => widget.resetProperty("help" as never), TypeError, "resetProperty");
});
