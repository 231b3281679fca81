import * as ui from "@mullion/ui";
import { GtkBox, GtkCheckButton, GtkScale, GtkSearchEntry } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { useState } from "react";
import { mount, nextFrame } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { findAll } from "../support/widgets.ts";
import { activate, click, xdotool } from "../support/x11.ts";

/** Mounts an entry whose app passes each edit through `judge`; undefined refuses it. */
async function controlledEntry(
  initial: string,
  judge: (text: string) => string | undefined,
  name = "GtkEntry",
) {
  const Entry = ui[name], edits: string[] = [];
  function App() {
    const [text, setText] = useState(initial);
    const onChanged = (entry: Gtk.Editable) => {
      edits.push(entry.getText());
      setText(judge(entry.getText()) ?? text);
    };
    return (
      <ui.GtkListBox>
        <Entry text={text} onChanged={onChanged} />
      </ui.GtkListBox>
    );
  }
  const { window } = mount(<App />), [text] = findAll(window, Gtk.Text);
  await activate(text);
  text.grabFocus();
  /** Selects a range, presses a key, and gives the text and the selection afterwards. */
  const press = async (anchor: number, caret: number, key: string) => {
    const count = edits.length;
    text.selectRegion(anchor, caret);
    await xdotool("key", key);
    await until(() => edits.length > count);
    await nextFrame(window);
    return [text.getText(), text.selectionBound, text.cursorPosition];
  };
  return { press, edits };
}

for (const name of ["GtkEntry", "GtkSearchEntry", "GtkPasswordEntry", "AdwEntryRow"]) {
  test(`${name} snaps back with its caret and selection when the app refuses`, async () => {
    const digits = (text: string) => /^\d*$/.test(text) ? text : undefined;
    const { press, edits } = await controlledEntry("1234", digits, name);
    assertEquals(await press(2, 2, "x"), ["1234", 2, 2]);
    assertEquals(await press(3, 1, "x"), ["1234", 3, 1]);
    assertEquals(await press(1, 3, "9"), ["194", 2, 2]);
    assertEquals(edits, ["12x34", "1x4", "194"]);
  });
}

test("a refused deletion leaves the caret where it was", async () => {
  const { press } = await controlledEntry("abc", () => undefined);
  assertEquals(await press(2, 2, "BackSpace"), ["abc", 2, 2]);
});

test("the caret stays after what was typed when the app rewrites the text", async () => {
  const { press } = await controlledEntry("É😀CD", (text) => text.toUpperCase());
  assertEquals(await press(2, 2, "x"), ["É😀XCD", 3, 3]);
  assertEquals(await press(0, 2, "y"), ["YXCD", 1, 1]);
  assertEquals(await press(4, 4, "z"), ["YXCDZ", 5, 5]);
});

test("an entry with a text and no handler is the user's to change", async () => {
  const { widget, update, window } = mount(<ui.GtkEntry text="start" />);
  widget<Gtk.Entry>().setText("edited");
  update(<ui.GtkEntry text="start" hexpand />);
  await nextFrame(window);
  assertEquals(widget<Gtk.Entry>().getText(), "edited");
});

test("writing a search entry's text does not come back as a search", async () => {
  const searches: string[] = [];
  const view = (text: string) => (
    <GtkSearchEntry
      text={text}
      searchDelay={1}
      onSearchChanged={(e) => searches.push(e.getText())}
    />
  );
  const { widget, update } = mount(view("a")), entry = widget<Gtk.SearchEntry>();
  let signals = 0;
  entry.connect("search-changed", () => entry.getText() === "b" && signals++);
  update(view("b"));
  await until(() => signals > 0);
  entry.setText("c");
  await until(() => searches.includes("c"));
  assertEquals(searches.filter(Boolean), ["c"]);
});

const TOGGLES = [
  ["GtkSwitch", "onStateSet"],
  ["GtkSwitch", "onActiveChanged"],
  ["GtkCheckButton", "onToggled"],
  ["GtkToggleButton", "onToggled"],
];

for (const [name, handler] of TOGGLES) {
  test(`${name} with ${handler} follows a click only if the app does`, async () => {
    const Toggle = ui[name];
    let clicks = 0;
    function App() {
      const [active, setActive] = useState(false);
      const onChange = () => void (++clicks > 1 && setActive(!active));
      return (
        <Toggle
          active={active}
          halign={Gtk.Align.CENTER}
          valign={Gtk.Align.CENTER}
          {...{ [handler]: onChange }}
        />
      );
    }
    const toggle = mount(<App />).widget<Gtk.Switch>();
    for (const [count, expected] of [[1, false], [2, true]]) {
      await click(toggle);
      await until(() => clicks === count);
      await nextFrame(toggle);
      assertEquals([toggle.getActive(), clicks], [expected, count]);
    }
  });
}

test("a refused radio button gives the choice back", async () => {
  function App() {
    const [first, setFirst] = useState<Gtk.CheckButton | null>(null);
    return (
      <GtkBox>
        <GtkCheckButton ref={setFirst} active onToggled={() => {}} />
        <GtkCheckButton group={first} active={false} onToggled={() => {}} />
      </GtkBox>
    );
  }
  const { window } = mount(<App />), buttons = findAll(window, Gtk.CheckButton);
  buttons[1].setActive(true);
  assertEquals(buttons.map((button) => button.active), [false, true]);
  await nextFrame(window);
  assertEquals(buttons.map((button) => button.active), [true, false]);
});

test("a controlled scale takes the value that the app chooses", async () => {
  function App() {
    const [value, setValue] = useState(10);
    return <GtkScale value={value} onValueChanged={(next) => setValue(Math.min(next, 50))} />;
  }
  const scale = mount(<App />).widget<Gtk.Scale>();
  for (const [moved, expected] of [[30, 30], [80, 50], [90, 50]]) {
    scale.setValue(moved);
    await nextFrame(scale);
    assertEquals(scale.getValue(), expected);
  }
});
