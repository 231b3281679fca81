// deno-lint-ignore-file jsx-key
import * as ui from "@mullion/ui";
import {
  GtkBox,
  GtkButton,
  GtkEntry,
  GtkHeaderBar,
  GtkLabel,
  GtkStack,
  GtkStackSwitcher,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createContext, createRef, Suspense, use, useEffect, useRef, useState } from "react";
import { Boundary, mount } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { findAll } from "../support/widgets.ts";

const labelsIn = (widget: Gtk.Widget) => findAll(widget, Gtk.Label).map((label) => label.getText());

test("a nick sets, changes and resets an enumeration", () => {
  const { widget, update } = mount(<GtkLabel halign="start" wrapMode="word-char" />);
  const label = widget<Gtk.Label>();
  assertEquals([label.halign, label.wrapMode], [Gtk.Align.START, 2]);
  update(<GtkLabel halign="end" />);
  assertEquals([label.halign, label.wrapMode], [Gtk.Align.END, 0]);
  update(<GtkLabel halign={Gtk.Align.CENTER} />);
  assertEquals(label.halign, Gtk.Align.CENTER);
});

test("flags take a nick or an array of them", () => {
  const { widget, update } = mount(<GtkEntry inputHints={["spellcheck", "no-emoji"]} />);
  const entry = widget<Gtk.Entry>();
  assertEquals(entry.inputHints, Gtk.InputHints.SPELLCHECK | Gtk.InputHints.NO_EMOJI);
  update(<GtkEntry inputHints="lowercase" />);
  assertEquals(entry.inputHints, Gtk.InputHints.LOWERCASE);
  update(<GtkEntry inputHints={[]} />);
  assertEquals(entry.inputHints, 0);
});

test("props that are no properties take nicks too", () => {
  const list = createRef<Gtk.ListView>();
  const dialog = createRef();
  mount(
    <GtkBox>
      <ui.GtkListView ref={list} selectionMode="multiple" selected={["a", "b"]} renderItem={String}>
        <x.ListItem id="a" value="a" />
        <x.ListItem id="b" value="b" />
      </ui.GtkListView>
      <ui.AdwAlertDialog ref={dialog}>
        <x.AlertDialogResponse id="go" label="Go" appearance="destructive" />
      </ui.AdwAlertDialog>
    </GtkBox>,
  );
  assertEquals(list.current!.getModel()!.getSelection().getSize(), 2);
  assertEquals(dialog.current.getResponseAppearance("go"), 2);
});

test("an element in a prop is a slot, with its context, state and updates", () => {
  const Title = createContext("");
  const Shown = () => <GtkLabel label={use(Title)} />;
  const bar = (title: string) => (
    <Title value={title}>
      <GtkHeaderBar titleWidget={<Shown />} />
    </Title>
  );
  const { widget, update } = mount(bar("One"));
  const title = widget<Gtk.HeaderBar>().getTitleWidget() as Gtk.Label;
  assertEquals(title.getText(), "One");
  update(bar("Two"));
  assert(widget<Gtk.HeaderBar>().getTitleWidget() === title);
  assertEquals(title.getText(), "Two");
});

const CHILDREN = {
  "one child": <GtkButton label="a" />,
  "an array": [<GtkButton key="a" label="a" />, <GtkButton key="b" label="b" />],
  "a fragment": (
    <>
      <GtkButton label="a" />
      <GtkButton label="b" />
    </>
  ),
};

for (const [name, children] of Object.entries(CHILDREN)) {
  test(`as an element prop comes and goes, ${name} stays mounted`, () => {
    const own = new Gtk.Label({ label: "own" });
    const bar = (title) => (
      <GtkHeaderBar showTitleButtons={false} titleWidget={title}>{children}</GtkHeaderBar>
    );
    const { widget, update } = mount(bar(false));
    const buttons = findAll(widget(), Gtk.Button);
    assert(buttons.length > 0);
    const steps = [[<GtkLabel label="new" />, "new"], [own, "own"], [<GtkLabel label="x" />, "x"], [
      null,
      undefined,
    ]];
    for (const [title, text] of steps) {
      update(bar(title));
      assertEquals(widget<Gtk.HeaderBar>().getTitleWidget()?.getText(), text);
      const now = findAll(widget(), Gtk.Button);
      assert(now.length === buttons.length && now.every((button, at) => button === buttons[at]));
    }
  });
}

test("element props work after a spread with a key, and in the compound spelling", () => {
  const props = { titleWidget: <GtkLabel label="spread" /> };
  const { widget } = mount(
    <GtkBox>
      <GtkHeaderBar {...props} key="a" showTitleButtons={false} />
      <ui.Frame labelWidget={<GtkLabel label="compound" />} />
    </GtkBox>,
  );
  assertEquals(labelsIn(widget()), ["spread", "compound"]);
});

test("a prop follows a ref to a later sibling as that is replaced and removed", async () => {
  const stack = createRef<Gtk.Stack>();
  const switcher = createRef<Gtk.StackSwitcher>();
  const same = <GtkStackSwitcher ref={switcher} stack={stack} />;
  const app = (key?: string) => (
    <GtkBox>
      {same}
      {key && (
        <GtkStack key={key} ref={stack}>
          <x.StackPage id={key} title={key}>page</x.StackPage>
        </GtkStack>
      )}
    </GtkBox>
  );
  const { update } = mount(app("a"));
  for (const key of ["a", "b", undefined, "c"]) {
    update(app(key));
    await Promise.resolve();
    assert(switcher.current!.getStack() === stack.current);
    assertEquals(labelsIn(switcher.current!), key ? [key] : []);
  }
  update(
    <GtkBox>
      <GtkStackSwitcher ref={switcher} />
    </GtkBox>,
  );
  await Promise.resolve();
  assertEquals(switcher.current!.getStack(), null);
});

test("check buttons join a group through a ref", async () => {
  const first = createRef<Gtk.CheckButton>();
  const { widget } = mount(
    <GtkBox>
      <ui.GtkCheckButton ref={first} active />
      <ui.GtkCheckButton group={first} />
    </GtkBox>,
  );
  await Promise.resolve();
  findAll(widget(), Gtk.CheckButton)[1].setActive(true);
  assertEquals(first.current!.active, false);
});

test("a ref is no mistake while an effect or Suspense has yet to fill it", async () => {
  const errors: Error[] = [];
  const [late, suspended, never] = [createRef(), createRef(), createRef()];
  const { promise, resolve } = Promise.withResolvers<void>();
  const Waiting = () => use(promise) ?? <GtkStack ref={suspended} />;
  function Late() {
    const [isShown, setShown] = useState(false);
    useEffect(() => setShown(true), []);
    return isShown && <GtkStack ref={late} />;
  }
  const { widget } = mount(
    <Boundary errors={errors}>
      <GtkBox>
        <GtkStackSwitcher stack={late} />
        <GtkStackSwitcher stack={suspended} />
        <Late />
        <Suspense>
          <Waiting />
        </Suspense>
      </GtkBox>
    </Boundary>,
  );
  // Once another root's empty ref has been reported, these would have been too.
  const others: Error[] = [];
  const other = new Gtk.Box();
  mount(
    <Boundary errors={others}>
      {ui.createPortal(<GtkStackSwitcher stack={never} />, other)}
    </Boundary>,
  );
  await until(() => others.length > 0);
  resolve();
  await until(() => findAll(widget(), Gtk.StackSwitcher).every((each) => each.getStack()));
  assertEquals(errors, []);
});

function HeldTwice() {
  const label = useRef(null);
  return (
    <GtkBox>
      <GtkLabel ref={label} />
      <ui.GtkFrame child={label} />
    </GtkBox>
  );
}

const MISTAKES: [React.ReactNode, ...string[]][] = [
  [
    <GtkBox orientation="vertikal" />,
    '<GtkBox> prop "orientation" must be one of "horizontal", "vertical"; got the string "vertikal"',
  ],
  [<GtkEntry inputHints={["emoji", "nope"]} />, '"spellcheck"', "or an array of them", '"nope"'],
  [<ui.GtkListView selectionMode="many" renderItem={String} />, '"single", "browse", "multiple"'],
  [
    <GtkStackSwitcher stack={createRef()} />,
    '<GtkStackSwitcher> prop "stack" has a ref that stays empty',
  ],
  [
    <GtkStackSwitcher stack={{ current: new Gtk.Adjustment() }} />,
    'prop "stack" must be a Gtk.Stack',
  ],
  [
    <GtkButton label={<GtkLabel />} />,
    '<GtkButton> prop "label" cannot take an element. These can: "child"',
  ],
  [<GtkHeaderBar titelWidget={<GtkLabel />} />, 'Did you mean "titleWidget"?'],
  [<GtkLabel margin={-1} />, '<GtkLabel> prop "margin"', "from 0 to 32767"],
  [<GtkLabel className="a" />, '<GtkLabel> has no prop "className". Use cssClasses.'],
  [<GtkButton disabled />, "Use sensitive={false}."],
  [<GtkLabel onClick={String} />, "GtkGestureClick"],
  [<GtkEntry onChange={String} />, 'Did you mean "onChanged"?'],
  [<GtkEntry value="a" />, 'Did you mean "text"?'],
  [<GtkEntry onBlur={String} />, "<GtkEventControllerFocus onLeave>"],
  [<GtkLabel onContextMenu={String} />, "<x.ContextMenu>"],
  [
    <ui.GtkMenuButton>
      <x.MenuItem label="Go" onClick={String} />
    </ui.GtkMenuButton>,
    'Did you mean "onActivate"?',
  ],
  [
    <GtkBox>
      <GtkButton actionName="save" />
      <x.Action name="win.save" />
    </GtkBox>,
    '<GtkButton> prop "actionName" is "save", which has no prefix. Use "win.save"',
  ],
  [
    <GtkBox>
      <x.Action name="win.go" parameterType="s" />
      <GtkButton actionName="win.go" />
    </GtkBox>,
    'prop "actionTarget" must be a string',
  ],
  [<HeldTwice />, '<GtkFrame> prop "child" has a widget that is in a GtkBox already'],
  [<GtkLabel aria-labelledby="a" />, "Use accessibleLabelledBy."],
  [<GtkLabel aria-nothing="a" />, "one of", "accessibleLabel"],
  [<GtkLabel data-testid="a" />, "Use name"],
  [<GtkLabel onLableChanged={String} />, 'Did you mean "onLabelChanged"?'],
];

for (const [element, ...parts] of MISTAKES) {
  test(`a mistake names its cure: ${parts[0]}`, async () => {
    const errors: Error[] = [];
    mount(<Boundary errors={errors}>{element}</Boundary>);
    await until(() => errors.length > 0);
    for (const part of parts) assertStringIncludes(errors[0].message, part);
  });
}

test("margin sets each side that has no prop of its own", () => {
  const { widget, update } = mount(<GtkLabel marginTop={1} margin={8} />);
  const sides = () => ["Top", "Bottom", "Start", "End"].map((side) => widget()[`margin${side}`]);
  assertEquals(sides(), [1, 8, 8, 8]);
  update(<GtkLabel margin={8} marginEnd={0} />);
  assertEquals(sides(), [8, 8, 8, 0]);
  update(<GtkLabel margin={3} marginEnd={0} />);
  assertEquals(sides(), [3, 3, 3, 0]);
  update(<GtkLabel marginStart={5} />);
  assertEquals(sides(), [0, 0, 5, 0]);
});

test("flushSync commits before it returns", () => {
  let setText;
  function App() {
    const [text, set] = useState("before");
    setText = set;
    return <GtkLabel label={text} />;
  }
  const { widget } = mount(<App />);
  assertEquals(ui.flushSync(() => setText("after") ?? 7), 7);
  assertEquals(widget<Gtk.Label>().getText(), "after");
});
