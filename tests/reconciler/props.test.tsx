// deno-lint-ignore-file jsx-key jsx-curly-braces
import {
  AdwActionRow,
  AdwBanner,
  AdwOverlaySplitView,
  AdwStatusPage,
  createRef,
  escapeMarkup,
  GtkBox,
  GtkButton,
  GtkEntry,
  GtkGestureClick,
  GtkImage,
  GtkLabel,
  GtkListBox,
  GtkScale,
  GtkSpinButton,
  useApplication,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { createElement, useState } from "react";
import { Boundary, mount, nextFrame } from "../support/mount.tsx";
import { takeUncaught, test, until } from "../support/test.ts";
import { texts } from "../support/widgets.ts";

test("props are set, changed and returned to their defaults", () => {
  const { widget, update } = mount(<GtkLabel label="a" xalign={0} hexpand marginTop={3} />);
  const label = widget<Gtk.Label>();
  assertEquals([label.getText(), label.xalign, label.hexpandSet], ["a", 0, true]);
  update(<GtkLabel label="b" marginTop={null} />);
  assertEquals(widget(), label);
  assertEquals([label.getText(), label.xalign, label.marginTop], ["b", 0.5, 0]);
  assertEquals([label.hexpand, label.hexpandSet], [false, false]);
});

test("a removed prop gets its class's own default, not the declared one", () => {
  const { widget, update } = mount(<GtkButton focusable={false} />);
  update(<GtkButton />);
  assertEquals(widget().focusable, true);
});

test("cssClasses add to a widget's own", () => {
  const { widget, update } = mount(<GtkBox cssClasses={["a", false, "b"]} />);
  assertEquals(widget().getCssClasses().sort(), ["a", "b", "horizontal"]);
  update(<GtkBox cssClasses={["c", "b"]} />);
  assertEquals(widget().getCssClasses().sort(), ["b", "c", "horizontal"]);
  update(<GtkBox />);
  assertEquals(widget().getCssClasses(), ["horizontal"]);
});

test("a button goes between a label, an icon, text and a child", () => {
  const { widget, update } = mount(<GtkButton label="a" iconName="list-add" />);
  const button = widget<Gtk.Button>();
  update(<GtkButton label="a" />);
  assertEquals([button.getLabel(), button.getIconName()], ["a", null]);
  update(
    <GtkButton>
      <GtkImage />
    </GtkButton>,
  );
  assert(button.getChild() instanceof Gtk.Image);
  update(<GtkButton>count {2}</GtkButton>);
  assertEquals(button.getLabel(), "count 2");
  update(<GtkButton iconName="list-add" />);
  assertEquals([button.getLabel(), button.getIconName()], [null, "list-add"]);
  update(<GtkButton />);
  assertEquals(button.getChild(), null);
});

test("a handler gets the signal's arguments, then the widget, and its result reaches GTK", () => {
  const calls: unknown[][] = [];
  const { widget } = mount(
    <GtkLabel onActivateLink={(...args) => (calls.push(args), true)} />,
  );
  assertEquals(widget().emit("activate-link", "about:blank"), true);
  assertEquals(calls.length, 1);
  assertEquals(calls[0][0], "about:blank");
  assert(calls[0][1] === widget());
});

test("the latest handler is the one called, and a removed one is not", () => {
  const calls: string[] = [];
  const { widget, update } = mount(<GtkButton onClicked={() => calls.push("old")} />);
  for (const handler of [() => calls.push("new"), undefined, () => calls.push("again")]) {
    update(<GtkButton onClicked={handler} />);
    widget().emit("clicked");
  }
  assertEquals(calls, ["new", "again"]);
});

test("onNotify hears of changes, but not of the renderer's own", () => {
  const names: string[] = [];
  const label = (text: string) => (
    <GtkLabel
      label={text}
      onNotify={(spec) => names.push(spec.getName())}
    />
  );
  const { widget, update } = mount(label("a"));
  names.length = 0;
  update(label("b"));
  assertEquals(names, []);
  widget<Gtk.Label>().setXalign(0);
  assertEquals(names, ["xalign"]);
});

test("a handler that throws or rejects is reported, and the app lives on", async () => {
  function App() {
    const [count, setCount] = useState(0);
    const onClicked = () => {
      setCount(count + 1);
      if (count === 0) throw new Error("thrown");
      return Promise.reject(new Error("rejected"));
    };
    return <GtkButton label={`${count}`} onClicked={onClicked} />;
  }
  const button = mount(<App />).widget<Gtk.Button>();
  for (const [message, label] of [["thrown", "1"], ["rejected", "2"]]) {
    button.emit("clicked");
    const error = await takeUncaught();
    assertEquals(error.message, message);
    assertStringIncludes(error.stack!, "props.test.tsx");
    await until(() => button.getLabel() === label);
  }
});

test("text is never markup unless asked", () => {
  const text = "<b>a & b";
  const { widget, update } = mount(
    <GtkBox orientation={Gtk.Orientation.VERTICAL}>
      {text}
      <GtkLabel useMarkup>{text}</GtkLabel>
      <GtkListBox>
        <AdwActionRow title={text} subtitle={text} />
      </GtkListBox>
      <AdwBanner title={text} revealed />
      <AdwStatusPage description={escapeMarkup(text)} />
    </GtkBox>,
  );
  assertEquals(texts(widget()), Array(6).fill(text));
  update(<GtkLabel label="<b>bold</b> <a href='about:blank'>link</a>" useMarkup />);
  assertEquals(widget<Gtk.Label>().getText(), "bold link");
  update(<GtkLabel label={text} />);
  assertEquals(widget<Gtk.Label>().getText(), text);
  update(<GtkLabel label="<i>a</i>" useMarkup />);
  assertEquals(widget<Gtk.Label>().getText(), "a");
});

test("range props configure the adjustment, whatever their order", () => {
  const values: number[] = [];
  const { widget, update } = mount(<GtkScale value={150} upper={200} lower={120} />);
  const adjustment = widget<Gtk.Scale>().getAdjustment();
  assertEquals([adjustment.value, adjustment.lower, adjustment.upper], [150, 120, 200]);
  update(
    <GtkScale value={500} upper={900} stepIncrement={5} onValueChanged={(v) => values.push(v)} />,
  );
  assertEquals([adjustment.value, adjustment.lower, adjustment.stepIncrement], [500, 0, 5]);
  assertEquals(values, []);
  adjustment.setValue(7);
  assertEquals(values, [7]);
  update(<GtkSpinButton value={3} upper={5} />);
  assertEquals(widget<Gtk.SpinButton>().getText(), "3");
});

test("event controllers are children", () => {
  const count = () => widget().observeControllers().getNItems();
  const { widget, update } = mount(
    <GtkLabel label="a">
      <GtkGestureClick button={3} />
    </GtkLabel>,
  );
  const withGesture = count();
  update(<GtkLabel label="a" />);
  assertEquals(count(), withGesture - 1);
});

test("autoFocus takes the focus when the widget is shown", async () => {
  const ref = createRef<Gtk.Entry>();
  const { window } = mount(
    <GtkBox>
      <GtkButton />
      <GtkEntry ref={ref} autoFocus />
    </GtkBox>,
  );
  await until(() => window.getFocus()?.isAncestor(ref.current!));
});

test("textDirection turns one widget round, until it is removed", () => {
  const box = (direction?: "rtl") => (
    <GtkBox textDirection={direction}>
      <GtkLabel />
    </GtkBox>
  );
  const { widget, update } = mount(box("rtl"));
  const directions = () => [widget(), widget().getFirstChild()!].map((each) => each.getDirection());
  assertEquals(directions(), [Gtk.TextDirection.RTL, Gtk.TextDirection.LTR]);
  update(box());
  assertEquals(directions(), [Gtk.TextDirection.LTR, Gtk.TextDirection.LTR]);
});

test("a sidebar can be shown before the first frame", async () => {
  const sidebar = createRef<Gtk.Label>();
  const view = (isShown: boolean) => (
    <AdwOverlaySplitView
      showSidebar={isShown}
      sidebar={<GtkLabel ref={sidebar} />}
      content={<GtkLabel />}
    />
  );
  const { widget, update } = mount(view(false));
  update(view(true));
  await nextFrame(widget());
  await until(() => sidebar.current!.getWidth() > 0);
  assertEquals(sidebar.current!.computeBounds(widget())[1].origin.x, 0);
});

test("createRef keeps its target across renders in a component, and useApplication works", () => {
  const seen = new Set(), apps = new Set();
  function Probe({ text }: { text: string }) {
    const ref = createRef<Gtk.Label>();
    seen.add(ref);
    apps.add(useApplication());
    return <GtkLabel ref={ref} label={text} />;
  }
  const { update, app } = mount(<Probe text="a" />);
  update(<Probe text="b" />);
  assertEquals(seen.size, 1);
  assert(apps.size === 1 && apps.has(app));
  assert(createRef() !== createRef());
});

const MISTAKES: [React.ReactNode, string][] = [
  [<GtkLabel lable="a" />, '<GtkLabel> has no prop "lable". Did you mean "label"?'],
  [<GtkButton onClick={() => {}} />, 'has no prop "onClick". Did you mean "onClicked"?'],
  [<GtkButton onClicked="go" />, '<GtkButton> prop "onClicked" must be a function; got the string'],
  [<GtkLabel label={3} />, '<GtkLabel> prop "label" must be a string; got 3.'],
  [<GtkLabel xalign={2} />, '<GtkLabel> prop "xalign" is out of range: it must be from 0 to 1'],
  [<GtkLabel halign={99} />, "a member of Gtk.Align (FILL, START"],
  [<GtkLabel label={"a\0b"} />, "has a NUL character at index 1"],
  [<GtkLabel mnemonicWidget={{}} />, 'prop "mnemonicWidget" must be a Gtk.Widget; got an object'],
  [
    createElement(GtkButton, { child: <GtkLabel /> }),
    'Put the element in <x.Slot id="child">',
  ],
  [<GtkLabel scaleFactor={2} />, 'prop "scaleFactor" is read-only'],
  [<GtkLabel cssClasses={["a b"]} />, "one class name, without a dot"],
  [<GtkLabel label="<b>" useMarkup />, "escapeMarkup()"],
  [<AdwStatusPage description="a & b" />, "escapeMarkup()"],
  [<GtkScale lower={5} upper={1} />, 'makes "lower", 5, greater than "upper", 1'],
  [<div />, "<div> is not an element"],
  [
    <GtkImage>
      <GtkLabel />
    </GtkImage>,
    "<GtkImage> cannot take <GtkLabel>",
  ],
  [
    <GtkButton>
      <GtkLabel />
      <GtkImage />
    </GtkButton>,
    "<GtkImage> is one too many",
  ],
  [<GtkBox>{"a\0"}</GtkBox>, "has a NUL character"],
];

for (const [element, message] of MISTAKES) {
  test(`a mistake reaches a boundary, and its siblings stand: ${message}`, async () => {
    const errors: Error[] = [];
    const { widget } = mount(
      <GtkBox>
        <GtkLabel label="stands" />
        <Boundary errors={errors}>{element}</Boundary>
      </GtkBox>,
    );
    await until(() => errors.length > 0);
    assertStringIncludes(errors[0].message, message);
    assertEquals(texts(widget()), ["stands", "failed"]);
  });
}

test("with no boundary, a bad prop is reported once and skipped, and the rest applies", async () => {
  let set: (value: unknown[]) => void;
  function App() {
    const [[xalign, label], setValues] = useState([0, "a"]);
    set = setValues;
    return <GtkLabel xalign={xalign} label={label} />;
  }
  const label = mount(<App />).widget<Gtk.Label>();
  set!(["wide", "b"]);
  assertStringIncludes((await takeUncaught()).stack!, "in GtkLabel\n    in App");
  assertEquals([label.xalign, label.label], [0, "b"]);
  set!(["wide", "c"]);
  await until(() => label.label === "c");
  set!([1, "c"]);
  await until(() => label.xalign === 1);
});

test("a changed construct-only prop is an error, and a new key is the cure", () => {
  const { widget, update } = mount(<GtkBox cssName="one" />);
  assertThrows(() => update(<GtkBox cssName="two" />), TypeError, "give the element a new key");
  update(<GtkBox key="new" cssName="two" />);
  assertEquals(widget().getCssName(), "two");
});
