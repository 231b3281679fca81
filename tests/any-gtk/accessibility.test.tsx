import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createRef, GtkBox, GtkButton, GtkEntry, GtkLabel } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { type ReactNode, type Ref, useState } from "react";
import { readAccessibleText, readAccessibleValue, readRelation } from "../../ffi/gtk/accessible.ts";
import { hasVersion } from "../../ffi/native/versions.ts";
import { collectGarbage } from "../support/gc.ts";
import { Boundary, mount } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";

const { AccessibleProperty: Property, AccessibleRelation: Relation } = Gtk;
const { AccessibleRole: Role, AccessibleState: State } = Gtk;

const labelsIn = (widget: Gtk.Widget, relation: Gtk.AccessibleRelation) =>
  readRelation(widget, relation).map((label) => (label as Gtk.Label).getText());

test("texts are set, changed and reset", () => {
  const view = (text?: string) => (
    <GtkBox accessibleRole={Role.TOOLBAR} accessibleLabel={text} accessibleDescription={text} />
  );
  const { widget, update } = mount(view("100% <é>")), box = widget();
  const read = () => [Property.LABEL, Property.DESCRIPTION].map((p) => readAccessibleText(box, p));
  assert(Gtk.testAccessibleHasRole(box, Role.TOOLBAR));
  assertEquals(read(), ["100% <é>", "100% <é>"]);
  update(view("undefined"));
  assertEquals(read(), ["undefined", "undefined"]);
  update(view());
  assertEquals(read(), ["", ""]);
});

test("flags, tokens and numbers reach GTK as their own kinds", () => {
  const { widget, update } = mount(
    <GtkBox
      accessibleRequired
      accessibleLevel={2}
      accessibleValueNow={3}
      accessibleSort={Gtk.AccessibleSort.DESCENDING}
      accessibleChecked="mixed"
      accessiblePressed
      accessibleExpanded={false}
      accessibleInvalid
      accessiblePosInSet={4}
    />,
  );
  const read = () => [
    ...[Property.REQUIRED, Property.LEVEL, Property.SORT, Property.VALUE_NOW]
      .map((each) => readAccessibleValue(widget(), "property", each, each === Property.VALUE_NOW)),
    ...[State.CHECKED, State.PRESSED, State.EXPANDED, State.INVALID]
      .map((state) => readAccessibleValue(widget(), "state", state)),
    readAccessibleValue(widget(), "relation", Relation.POS_IN_SET),
  ];
  assertEquals(read(), ["true", "2", "descending", "3", "mixed", "true", "false", "true", "4"]);
  update(<GtkBox />);
  assertEquals(read().filter((value) => value !== undefined), []);
});

test("accessibleLabel wins over a button's own label, until it is removed", async () => {
  const { widget, update } = mount(<GtkButton label="×" accessibleLabel="Close" />);
  const name = () =>
    labelsIn(widget(), Relation.LABELLED_BY).join() || readAccessibleText(widget(), Property.LABEL);
  assertEquals(name(), "Close");
  update(<GtkButton label="x" accessibleLabel="Close" />);
  await Promise.resolve();
  assertEquals(name(), "Close");
  update(<GtkButton label="x" />);
  assertEquals(name(), "x");
  update(<GtkButton accessibleLabel="Add">+</GtkButton>);
  await Promise.resolve();
  assertEquals(name(), "Add");
});

test("relations take widgets and refs, and follow a ref as it changes", async () => {
  const title = createRef<Gtk.Label>(), hint = createRef<Gtk.Label>();
  const entry = createRef<Gtk.Entry>(), unit = new Gtk.Label({ label: "unit" });
  let setHint: (text: string) => void;
  function Hint({ ref }: { ref: Ref<Gtk.Label> }) {
    const [text, setText] = useState("");
    setHint = setText;
    return text && <GtkLabel key={text} ref={ref} label={text} />;
  }
  const view = (labels?: (Gtk.Widget | typeof title)[]) => (
    <GtkBox>
      <GtkEntry
        ref={entry}
        accessibleLabelledBy={labels}
        accessibleDescribedBy={hint}
        accessibleErrorMessage={hint}
        accessibleActiveDescendant={title}
        accessibleControls={unit}
      />
      <GtkLabel ref={title} label="title" />
      <Hint ref={hint} />
    </GtkBox>
  );
  const { update } = mount(view([title, unit]));
  const read = (relation: Gtk.AccessibleRelation) => labelsIn(entry.current!, relation).join();
  await Promise.resolve();
  assertEquals(
    [Relation.LABELLED_BY, Relation.ACTIVE_DESCENDANT, Relation.CONTROLS].map(read),
    ["title,unit", "title", "unit"],
  );
  for (const text of ["short", "long", ""]) {
    setHint!(text);
    await until(() => (hint.current?.getText() ?? "") === text);
    await collectGarbage();
    assertEquals([Relation.DESCRIBED_BY, Relation.ERROR_MESSAGE].map(read), [text, text]);
  }
  update(view([unit]));
  assertEquals(read(Relation.LABELLED_BY), "unit");
  update(view());
  assertEquals(read(Relation.LABELLED_BY), "");
});

test("mistakes name the prop", async () => {
  const errorOf = async (...elements: ReactNode[]) => {
    const errors: Error[] = [], { update } = mount(null);
    for (const element of elements) update(<Boundary errors={errors}>{element}</Boundary>);
    return (await until(() => errors[0])).message;
  };
  const cases: [string, ...Record<string, unknown>[]][] = [
    ['"accessibleLabel" must be a string', { accessibleLabel: 3 }],
    ['must be true, false or "mixed"', { accessibleChecked: "yes" }],
    ["a finite number", { accessibleValueNow: NaN }],
    ["a widget or a ref to one", { accessibleLabelledBy: "title" }],
    ["has a ref that must be a widget", { accessibleControls: { current: 3 } }],
    ["WIDGET, which is abstract", { accessibleRole: Role.WIDGET }],
    ["a new key", { accessibleRole: Role.LIST }, { accessibleRole: Role.MENU }],
    ['Did you mean "accessibleLabelledBy"?', { accessibleLabeledBy: [] }],
  ];
  if (!hasVersion("gtk", "4.10")) {
    cases.push(["needs GTK 4.16", { accessibleHelpText: "Drag it" }]);
    cases.push(["is too new", { accessibleRole: Role.TOGGLE_BUTTON }]);
  }
  for (const [words, ...steps] of cases) {
    // deno-lint-ignore jsx-key
    assertStringIncludes(await errorOf(...steps.map((props) => <GtkBox {...props} />)), words);
  }
});
