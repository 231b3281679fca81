/** What a handler hears while Mullion is writing to its widget, and afterwards. */

import * as ui from "@mullion/ui";
import { GtkLabel, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { createRef, useState } from "react";
import { mount, nextFrame } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";

for (const Spin of [ui.GtkSpinButton, ui.AdwSpinRow]) {
  test(`a ${Spin} asks the app to format a value that the app wrote, and does not echo it`, () => {
    const ref = createRef<Gtk.SpinButton>(), heard: number[] = [];
    const withUnit = (self) => (self.setText(`${self.getValue()} kg`), true);
    const view = (value: number) => (
      <ui.GtkListBox>
        <Spin
          ref={ref}
          value={value}
          onValueChanged={(now) => heard.push(now)}
          onOutput={withUnit}
          onInput={(self) => [1, parseFloat(self.getText())]}
        />
      </ui.GtkListBox>
    );
    const { update } = mount(view(5));
    assertEquals(ref.current!.getText(), "5 kg");
    update(view(30));
    assertEquals([ref.current!.getText(), heard], ["30 kg", []]);
  });
}

test("a signal with a result that only echoes a write stays muted", () => {
  const heard: string[] = [];
  const view = (isOn: boolean) => (
    <ui.GtkBox>
      <ui.GtkSwitch active={isOn} onStateSet={() => void heard.push("state")} />
      <ui.AdwTabView onClosePage={() => void heard.push("close")}>
        {isOn && <GtkLabel />}
      </ui.AdwTabView>
    </ui.GtkBox>
  );
  mount(view(true)).update(view(false));
  assertEquals(heard, []);
});

interface SideEffect {
  initial: unknown;
  /** What GTK makes of it when `isOn` turns true. */
  changed: unknown;
  view(isOn: boolean, value, setValue, ref): React.ReactNode;
  read(widget): unknown;
}

const leader = () => new Gtk.CheckButton();
const radios = new WeakMap<object, Gtk.CheckButton>();
const groupOf = (ref: object) => radios.get(ref) ?? radios.set(ref, leader()).get(ref);

const SIDE_EFFECTS: Record<string, SideEffect> = {
  "collapsing a split view hides its sidebar": {
    initial: true,
    changed: false,
    view: (isOn, value, set, ref) => (
      <ui.AdwOverlaySplitView
        ref={ref}
        collapsed={isOn}
        showSidebar={value}
        onShowSidebarChanged={set}
      />
    ),
    read: (view) => view.showSidebar,
  },
  "a lower bound clamps a scale": {
    initial: 80,
    changed: 50,
    view: (isOn, value, set, ref) => (
      <ui.GtkScale ref={ref} upper={isOn ? 50 : 100} value={value} onValueChanged={set} />
    ),
    read: (scale) => scale.getValue(),
  },
  "a shorter limit cuts an entry's text": {
    initial: "abcdef",
    changed: "abc",
    view: (isOn, value, set, ref) => (
      <ui.GtkEntry
        ref={ref}
        maxLength={isOn ? 3 : 0}
        text={value}
        onChanged={(self) => set(self.text)}
      />
    ),
    read: (entry) => entry.text,
  },
  "disabling a row's expansion folds it": {
    initial: true,
    changed: false,
    view: (isOn, value, set, ref) => (
      <ui.GtkListBox>
        <ui.AdwExpanderRow
          ref={ref}
          enableExpansion={!isOn}
          expanded={value}
          onExpandedChanged={set}
        />
      </ui.GtkListBox>
    ),
    read: (row) => row.expanded,
  },
  "turning one radio button on turns another off": {
    initial: true,
    changed: false,
    view: (isOn, value, set, ref) => (
      <ui.GtkBox>
        <ui.GtkCheckButton
          ref={ref}
          group={groupOf(ref)}
          active={value}
          onToggled={(self) => set(self.active)}
        />
        <ui.GtkCheckButton group={groupOf(ref)} active={isOn} />
      </ui.GtkBox>
    ),
    read: (button) => button.active,
  },
  "hiding a stack's page shows another": {
    initial: "b",
    changed: "a",
    view: (isOn, value, set, ref) => (
      <ui.GtkStack ref={ref} page={value} onPageChanged={set}>
        <x.StackPage id="a">A</x.StackPage>
        <x.StackPage id="b" visible={!isOn}>B</x.StackPage>
      </ui.GtkStack>
    ),
    read: (stack) => stack.visibleChildName,
  },
  "a drop-down that loses its item chooses another": {
    initial: "b",
    changed: "a",
    view: (isOn, value, set, ref) => (
      <ui.GtkDropDown
        ref={ref}
        items={isOn ? ["a"] : ["a", "b"]}
        selectedId={value}
        onSelectionChanged={set}
      />
    ),
    read: (dropDown) => ["a", "b"][dropDown.selected],
  },
};

for (const [name, { initial, changed, view, read }] of Object.entries(SIDE_EFFECTS)) {
  test(`state follows when ${name}`, async () => {
    const ref = createRef(), heard: unknown[] = [];
    let state: unknown;
    function App({ isOn }) {
      const [value, setValue] = useState(initial);
      state = value;
      return view(isOn, value, (now) => (heard.push(now), setValue(now)), ref);
    }
    const { update, window } = mount(<App isOn={false} />);
    await nextFrame(window);
    update(<App isOn />);
    await until(() => state === changed, 3000);
    await nextFrame(window);
    assertEquals([read(ref.current), heard], [changed, [changed]]);
  });
}

test("a side effect that the app does not take up is undone, or else told only once", async () => {
  const split = createRef<Gtk.Widget>();
  let calls = 0;
  const ignore = () => void calls++;
  const view = (isOn: boolean) => (
    <ui.GtkBox>
      {SIDE_EFFECTS["collapsing a split view hides its sidebar"].view(isOn, true, ignore, split)}
      {SIDE_EFFECTS["a shorter limit cuts an entry's text"].view(isOn, "abcdef", ignore, null)}
    </ui.GtkBox>
  );
  const { update, window } = mount(view(false));
  update(view(true));
  for (let frames = 0; frames < 3; frames++) await nextFrame(window);
  assertEquals([split.current.showSidebar, calls], [true, 2]);
});

test("a value that the app gives before its bound is not told back, and arrives with the bound", async () => {
  const ref = createRef<Gtk.Scale>(), heard: number[] = [];
  const view = (value: number, upper: number) => (
    <ui.GtkScale
      ref={ref}
      value={value}
      upper={upper}
      onValueChanged={(now) => heard.push(now)}
    />
  );
  const { update, window } = mount(view(20, 10));
  for (const [value, upper] of [[5, 10], [30, 10], [30, 60]]) {
    update(view(value, upper));
    await nextFrame(window);
  }
  assert(ref.current!.getValue() === 30);
  assertEquals(heard, []);
});
