/** MULLION_SOAK is the number of widgets that the soak mounts and unmounts. */

import * as ui from "@mullion/ui";
import { GtkBox, GtkButton, GtkLabel, GtkWindow, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { createRef, startTransition, Suspense, use, useState } from "react";
import { watchFinalization } from "../ffi/support.ts";
import { collectGarbage, liveCounts } from "../support/gc.ts";
import { mount, mountApp, nextFrame } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { findAll, texts } from "../support/widgets.ts";

test("unmounting frees at once the widgets that the app never touched", () => {
  const { update } = mount(<GtkBox />), before = liveCounts().handles;
  update(
    <GtkBox>
      {[1, 2, 3].map((key) => (
        <GtkBox key={key}>
          <GtkButton onClicked={() => {}} />
        </GtkBox>
      ))}
    </GtkBox>,
  );
  assertEquals(liveCounts().handles, before + 6);
  update(<GtkBox />);
  assertEquals(liveCounts().handles, before);
});

test("a handler that captures its own widget does not keep it alive", async () => {
  let weak: WeakRef<Gtk.Button>;
  function Own() {
    const [self, setSelf] = useState<Gtk.Button | null>(null);
    if (self) weak = new WeakRef(self);
    return <GtkButton ref={setSelf} onClicked={() => self!.setLabel("clicked")} />;
  }
  const { update } = mount(
    <GtkBox>
      <Own />
    </GtkBox>,
  );
  // React keeps the tree before the last.
  for (const text of ["a", "b"]) update(<GtkBox>{text}</GtkBox>);
  await collectGarbage();
  assertEquals(weak!.deref(), undefined);
});

test("a widget's private parts work while the app holds them, and then go with it", async () => {
  const { window, update } = mount(
    <ui.GtkListBox>
      <ui.AdwComboRow items={["a", "b"]} />
    </ui.GtkListBox>,
  );
  // In functions, as an async one holds on to its temporary values.
  const rows = () => findAll(findAll(window, Gtk.ListView)[0], Gtk.Box);
  const gestureOf = () => window.getChild()!.observeControllers().getItem(0) as Gtk.EventController;
  const watchOwners = () =>
    [window.getChild()!, ...findAll(window, Adw.ComboRow)].map(watchFinalization);
  await until(() => (findAll(window, Gtk.Popover)[0].popup(), rows()[0]?.getMapped()));
  const parts = (() => [rows()[0], gestureOf()])(), owners = watchOwners();
  await nextFrame(window);
  for (let times = 0; times < 2; times++) update(null);
  await nextFrame(window);
  await collectGarbage();
  const describe = ([row, gesture]) => [row.getCssName(), gesture.getWidget().getCssName()];
  assertEquals(describe(parts), ["box", "list"]);
  parts.length = 0;
  await until(async () => (await collectGarbage(), owners.every((isFinalized) => isFinalized())));
});

test("a part that the app takes out of its owner is the app's", async () => {
  const { widget, update } = mount(<GtkButton label="a" />);
  const label = widget<Gtk.Button>().getChild() as Gtk.Label;
  await collectGarbage();
  label.setXalign(0);
  widget<Gtk.Button>().setChild(null);
  update(null);
  await collectGarbage();
  assertEquals([label.getText(), label.getParent()], ["a", null]);
});

const HOLDERS = {
  GtkBox: (child) => <GtkBox>{child}</GtkBox>,
  GtkListBox: (child) => <ui.GtkListBox>{child}</ui.GtkListBox>,
  GtkStack: (child) => (
    <ui.GtkStack>
      {child}
      <GtkLabel />
    </ui.GtkStack>
  ),
  GtkNotebook: (child) => (
    <ui.GtkNotebook>
      {child}
      <GtkLabel />
    </ui.GtkNotebook>
  ),
  AdwViewStack: (child) => (
    <ui.AdwViewStack>
      {child}
      <GtkLabel />
    </ui.AdwViewStack>
  ),
  AdwTabView: (child) => (
    <ui.AdwTabView>
      {child}
      <GtkLabel />
    </ui.AdwTabView>
  ),
  AdwNavigationView: (child) => (
    <ui.AdwNavigationView>
      {child && <x.NavigationPage id="a">{child}</x.NavigationPage>}
    </ui.AdwNavigationView>
  ),
  AdwDialog: (child) => child && <ui.AdwDialog>{child}</ui.AdwDialog>,
  GtkPopover: (child) => <GtkBox>{child && <ui.GtkPopover>{child}</ui.GtkPopover>}</GtkBox>,
  GtkWindow: (child) => child && <GtkWindow>{child}</GtkWindow>,
};

for (const [name, hold] of Object.entries(HOLDERS)) {
  test(`a widget that has the focus is freed when it leaves a ${name}`, async () => {
    let weak: WeakRef<Gtk.Button>;
    const view = (child) => (
      <ui.AdwWindow defaultWidth={600} defaultHeight={500}>{hold(child)}</ui.AdwWindow>
    );
    const { update } = mountApp(
      view(<GtkButton ref={(self) => void (weak ??= new WeakRef(self!))} />),
    );
    await until(() => weak.deref()!.getMapped() && weak.deref()!.grabFocus());
    for (let times = 0; times < 3; times++) update(view(null));
    await until(async () => (await collectGarbage(), !weak.deref()), 5000);
  });
}

test("handlers survive a collection while nothing but GTK holds their widget", async () => {
  let clicks = 0;
  const { window } = mount(<GtkButton onClicked={() => clicks++} />);
  await collectGarbage();
  window.getChild()!.emit("clicked");
  assertEquals(clicks, 1);
});

test("a ref that outlives its element is a working widget, with no parent and no handlers", async () => {
  const ref = createRef<Gtk.Button>();
  let clicks = 0;
  const { update } = mount(
    <GtkBox>
      <GtkButton ref={ref} label="a" onClicked={() => clicks++} />
    </GtkBox>,
  );
  const button = ref.current!;
  update(null);
  await collectGarbage();
  button.setLabel("b");
  button.emit("clicked");
  assertEquals([button.getLabel(), button.getParent(), clicks], ["b", null, 0]);
});

test("a handler can unmount its own widget, or its window, while the signal is under way", async () => {
  const calls: string[] = [];
  const view = (onClicked: () => void) => (
    <GtkWindow>
      <GtkBox>
        <GtkButton onClicked={onClicked} />
      </GtkBox>
    </GtkWindow>
  );
  for (const next of [<GtkWindow key="0" />, null]) {
    const { app, update } = mountApp(view(() => (update(next), calls.push("returned"))));
    const [button] = findAll(app.getWindows()[0], Gtk.Button).filter((each) => !each.getIconName());
    await nextFrame(button);
    button.activate();
    await until(() => !button.getRoot());
    update(null);
  }
  assertEquals(calls, ["returned", "returned"]);
});

test("a render that is abandoned makes no GObject", async () => {
  let go: (isOn: boolean) => void, attempts = 0;
  const never = new Promise<string>(() => {}), Waiting = () => (attempts++, use(never));
  function App() {
    const [isOn, setOn] = useState(false);
    go = setOn;
    return (
      <Suspense>
        {isOn
          ? (
            <GtkBox>
              <GtkWindow>
                <GtkButton />
              </GtkWindow>
              <Waiting />
            </GtkBox>
          )
          : "old"}
      </Suspense>
    );
  }
  const { window } = mount(<App />), before = Gtk.Window.listToplevels().length;
  await nextFrame(window);
  await collectGarbage();
  const { handles } = liveCounts();
  startTransition(() => go(true));
  await until(() => attempts > 0);
  assertEquals([liveCounts().handles, Gtk.Window.listToplevels().length], [handles, before]);
  assertEquals(texts(window), ["old"]);
});

const ROWS = 100, WIDGETS_IN_A_ROUND = 5 * ROWS;
const ITEMS = Array.from({ length: 1000 }, (_, id) => ({ id }));

function Row({ id }: { id: number }) {
  const [self, setSelf] = useState<Gtk.Button | null>(null);
  return (
    <GtkBox cssClasses={["row"]}>
      <GtkLabel label={`Row ${id}`} />
      <GtkButton ref={id % 2 ? setSelf : null} label="x" onClicked={() => self?.grabFocus()} />
      <ui.GtkCheckButton active onToggled={() => {}} />
      <ui.GtkImage>
        <ui.GtkGestureClick onPressed={() => {}} />
      </ui.GtkImage>
    </GtkBox>
  );
}

class Meter extends Gtk.Widget {
  #label = new Gtk.Label();
  constructor(properties) {
    super({ layoutManager: new Gtk.BinLayout(), ...properties });
    this.#label.setParent(this);
    this.connect("notify::readings", () => this.#label.setText(`${this.readings}`));
  }
  override vfuncSnapshot(snapshot) {
    snapshot.save();
    super.vfuncSnapshot(snapshot);
  }
  override vfuncDispose() {
    this.#label.setText("");
  }
}
GObject.registerClass(Meter, { properties: { readings: "any" }, signals: { full: {} } });
const MeterElement = ui.elementFor(Meter);

const Busy = () => (
  <GtkBox>
    <x.Widget onMeasure={() => [40, 40]} onSnapshot={() => {}}>
      {ITEMS.slice(0, 10).map(({ id }) => (
        <MeterElement key={id} readings={[id]} onFull={() => {}} />
      ))}
    </x.Widget>
    <ui.GtkScrolledWindow hexpand>
      <GtkBox orientation={Gtk.Orientation.VERTICAL}>
        {ITEMS.slice(0, ROWS).map(({ id }) => <Row key={id} id={id} />)}
      </GtkBox>
    </ui.GtkScrolledWindow>
    <ui.GtkScrolledWindow hexpand>
      <ui.GtkListView items={ITEMS} renderItem={(item) => <GtkLabel label={`${item?.id}`} />} />
    </ui.GtkScrolledWindow>
    <x.Animation initial={{ opacity: 0 }} animate={{ opacity: 1, rotate: 90 }} animateOnMount>
      <ui.GtkEntry text="a" onChanged={() => {}} />
    </x.Animation>
    <ui.GtkMenuButton>
      <x.MenuItem label="Go" accels="<Control>g" onActivate={() => {}} />
    </ui.GtkMenuButton>
    <ui.GtkScale value={1} onValueChanged={() => {}} />
    <ui.AdwAlertDialog heading="Busy" onResponse={() => {}}>
      <x.AlertDialogResponse id="ok" label="OK" />
    </ui.AdwAlertDialog>
    <ui.GtkDialog onClose={() => {}}>inside</ui.GtkDialog>
  </GtkBox>
);

function mallocInUse(): number {
  const result = { struct: Array(10).fill("usize") };
  const libc = Deno.dlopen("libc.so.6", { mallinfo2: { parameters: [], result } });
  const [, , , , mapped, , , inUse] = new BigUint64Array(libc.symbols.mallinfo2().buffer);
  libc.close();
  return Number(mapped + inUse);
}

test("a soak of widgets, subclasses, lists, dialogs and animations leaves nothing behind", async () => {
  const ref = createRef<Gtk.Window>();
  const view = (content) => (
    <ui.AdwWindow ref={ref} defaultWidth={700} defaultHeight={500}>{content}</ui.AdwWindow>
  );
  const { update } = mountApp(view(null));
  const soak = async (widgets: number) => {
    for (let done = 0; done < widgets; done += WIDGETS_IN_A_ROUND) {
      update(view(<Busy />));
      for (let frames = 0; frames < 3; frames++) await nextFrame(ref.current!);
      update(view(null));
    }
    await until(() => findAll(ref.current!, Gtk.Button).length === 0);
    update(view(null));
    await collectGarbage();
    const { heapUsed, rss } = Deno.memoryUsage();
    const [js, c, resident] = [heapUsed, mallocInUse(), rss].map((bytes) => bytes / 2 ** 20);
    return { counts: liveCounts(), js, c, resident };
  };
  const widgets = Number(Deno.env.get("MULLION_SOAK") ?? 5000), warm = await soak(widgets / 2);
  for (let half = 0; half < 2; half++) {
    const now = await soak(widgets / 2);
    if (widgets > 5000) console.log(warm, now);
    assertEquals(now.counts, warm.counts);
    assert(now.js - warm.js < 3 && now.c - warm.c < 3, Deno.inspect([warm, now]));
  }
});
