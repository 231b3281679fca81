import * as ui from "@mullion/ui";
import { GtkBox, GtkButton, GtkEntry, GtkLabel, GtkListBox, GtkPaned, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import {
  Activity,
  createRef,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useState,
} from "react";
import { Boundary, mount, nextFrame } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { childrenOf, findAll, texts } from "../support/widgets.ts";

const ORDERS = ["abc", "dabc", "daebc", "cbead", "ebcad", "ad", "", "fg", "gaf"];
const label = (id: string) => <GtkLabel key={id} label={id} />;
const group = (id: string) => <ui.AdwPreferencesGroup key={id} title={id} />;
const row = (id: string) => <ui.AdwActionRow key={id} title={id} />;

// The container, its x.ContainerSlot, its kind of child, and whether GTK fills it from the end.
const CONTAINERS: [string, string?, typeof label?, boolean?][] = [
  ["GtkBox"],
  ["GtkBox", "prepend"],
  ["GtkListBox"],
  ["GtkListBox", "append", row],
  ["GtkFlowBox"],
  ["GtkFixed"],
  ["GtkOverlay", "addOverlay"],
  ["GtkHeaderBar"],
  ["GtkHeaderBar", "packEnd", label, true],
  ["GtkActionBar", "packStart"],
  ["GtkActionBar", "packEnd", label, true],
  ["GtkInfoBar"],
  ["AdwHeaderBar"],
  ["AdwHeaderBar", "packEnd", label, true],
  ["AdwActionRow"],
  ["AdwActionRow", "addPrefix"],
  ["AdwEntryRow", "addPrefix"],
  ["AdwEntryRow", "addSuffix"],
  ["AdwExpanderRow", "addRow", row],
  ["AdwExpanderRow", "addPrefix"],
  ["AdwExpanderRow", "addAction"],
  ["AdwExpanderRow", "addSuffix"],
  ["AdwCarousel"],
  ["AdwPreferencesGroup", undefined, row],
  ["AdwPreferencesPage", undefined, group],
  ["AdwSqueezer"],
  ["AdwToolbarView", "addTopBar"],
  ["AdwToolbarView", "addBottomBar"],
  ["AdwWrapBox"],
];

for (const [name, slot, child = label, isReversed] of CONTAINERS) {
  test(`${name} ${slot ?? "children"} follow the JSX and keep their widgets`, async () => {
    const Container = ui[name];
    const view = (order: string) => {
      const children = [...order].map(child);
      const container = (
        <Container>
          {slot
            ? <x.ContainerSlot for={Container} id={slot}>{children}</x.ContainerSlot>
            : children}
        </Container>
      );
      return name.endsWith("Row") ? <GtkListBox>{container}</GtkListBox> : container;
    };
    const { widget, update, window } = mount(view(""), { title: "" });
    let before = new Map<string, Gtk.Label>();
    for (const order of ORDERS) {
      update(view(order));
      const labels = findAll(widget(), Gtk.Label).filter((each) => /^[a-g]$/.test(each.getText()));
      const shown = labels.map((each) => each.getText());
      assertEquals((isReversed ? shown.reverse() : shown).join(""), order);
      for (const each of labels) assert((before.get(each.getText()) ?? each) === each);
      before = new Map(labels.map((each) => [each.getText(), each]));
    }
    await nextFrame(window);
  });
}

for (const name of ["GtkBox", "GtkListBox", "GtkFlowBox", "AdwPreferencesGroup"]) {
  test(`a move in ${name} keeps the focus and the selected text`, async () => {
    const Container = ui[name], ref = createRef<Gtk.Entry>();
    const view = (order: string) => (
      <Container>
        {[...order].map((id) => <GtkEntry key={id} text="hello" ref={id === "a" ? ref : null} />)}
      </Container>
    );
    const { window, update } = mount(view("abc"));
    await nextFrame(window);
    const entry = ref.current!;
    entry.grabFocus();
    entry.selectRegion(3, 1);
    update(view("bca"));
    await nextFrame(window);
    await nextFrame(window);
    assert(findAll(window, Gtk.Entry).at(-1) === entry);
    assert(window.getFocus()!.isAncestor(entry));
    const text = window.getFocus() as Gtk.Text;
    assertEquals([text.selectionBound, text.cursorPosition], [3, 1]);
  });
}

test("a moved row stays selected, and the app hears nothing", () => {
  const calls: unknown[] = [];
  const view = (order: string) => (
    <GtkListBox onRowSelected={(row) => calls.push(row)}>{[...order].map(label)}</GtkListBox>
  );
  const { widget, update } = mount(view("abc")), box = widget<Gtk.ListBox>();
  box.selectRow(box.getRowAtIndex(0));
  calls.length = 0;
  update(view("bca"));
  assertEquals([box.getSelectedRow()!.getIndex(), calls], [2, []]);
});

test("swapping two of many rows moves only those two", () => {
  const ids = Array.from({ length: 50 }, (_, index) => `${index}`);
  const { widget, update } = mount(<GtkBox>{ids.map(label)}</GtkBox>);
  const children = widget().observeChildren();
  let moves = 0;
  children.connect("items-changed", () => moves++);
  update(<GtkBox>{ids.with(1, "48").with(48, "1").map(label)}</GtkBox>);
  assertEquals([moves, texts(widget())[1], texts(widget())[48]], [2, "48", "1"]);
});

test("adjacent strings and numbers make one label", () => {
  const view = (count: number, isSplit: boolean) => (
    <GtkBox>Count: {count}{isSplit && <GtkButton />} items</GtkBox>
  );
  const { widget, update } = mount(view(1, false));
  assertEquals(texts(widget()), ["Count: 1 items"]);
  update(view(2, true));
  assertEquals(texts(widget()), ["Count: 2", " items"]);
  update(view(3, false));
  assertEquals([texts(widget()), childrenOf(widget()).length], [["Count: 3 items"], 1]);
});

test("a pane's plain children are its start and its end", () => {
  const { widget, update } = mount(<GtkPaned>{[..."ab"].map(label)}</GtkPaned>);
  const paned = widget<Gtk.Paned>();
  const sides = () => [paned.startChild, paned.endChild].map((side) => side?.label ?? "").join("");
  for (const order of ["ba", "a", "ca", "cd", "", "e"]) {
    update(<GtkPaned>{[...order].map(label)}</GtkPaned>);
    assertEquals([sides(), paned.startChild?.label], [order, order[0]]);
  }
});

const Waiting = ({ on }: { on: Promise<string> }) => <GtkLabel label={use(on)} />;

test("Suspense shows its fallback, also in a parent of one child, and keeps the widget", async () => {
  const [first, second] = [Promise.withResolvers<string>(), Promise.withResolvers<string>()];
  const view = (on: Promise<string>) => (
    <Suspense fallback="loading">
      <Waiting on={on} />
    </Suspense>
  );
  const { window, widget, update } = mount(view(first.promise));
  assertEquals(texts(window), ["loading"]);
  first.resolve("one");
  await until(() => texts(window)[0] === "one");
  const shown = widget();
  update(view(second.promise));
  assertEquals(texts(window), ["loading"]);
  second.resolve("two");
  await until(() => texts(window)[0] === "two");
  assert(widget() === shown);
});

test("a transition keeps the old content until the new is ready", async () => {
  const next = Promise.withResolvers<string>();
  let show: (on: Promise<string>) => void, attempts = 0;
  function App() {
    const [on, setOn] = useState<Promise<string>>();
    show = setOn;
    if (on) attempts++;
    return <Suspense fallback="loading">{on ? <Waiting on={on} /> : "old"}</Suspense>;
  }
  const { window } = mount(<App />);
  startTransition(() => show(next.promise));
  await until(() => attempts > 0);
  await nextFrame(window);
  assertEquals(texts(window), ["old"]);
  next.resolve("new");
  await until(() => texts(window)[0] === "new");
});

test("Activity hides and shows the same widgets", async () => {
  const view = (mode) => (
    <GtkBox>
      a<Activity mode={mode}>{label("b")}</Activity>
      {label("c")}
    </GtkBox>
  );
  const { window, update } = mount(view("hidden"));
  assertEquals(texts(window), ["a", "c"]);
  update(view("visible"));
  await until(() => texts(window).join("") === "abc");
});

test("StrictMode runs effects twice and makes each widget once", () => {
  let effects = 0;
  function App() {
    useEffect(() => void effects++, []);
    return <GtkBox>{label("a")}</GtkBox>;
  }
  const { window, update } = mount(null);
  update(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  assertEquals([effects, texts(window)], [2, ["a"]]);
});

test("a component that throws reaches its boundary", () => {
  const errors: Error[] = [];
  const Broken = () => {
    throw new Error("broken");
  };
  const { window } = mount(
    <GtkBox>
      {label("a")}
      <Boundary errors={errors}>
        <Broken />
      </Boundary>
    </GtkBox>,
  );
  assertEquals([errors[0].message, texts(window)], ["broken", ["a", "failed"]]);
});
