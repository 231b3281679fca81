import * as ui from "@mullion/ui";
import { type AnimationProps, GtkBox, GtkButton, GtkLabel, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { type ReactNode, StrictMode } from "react";
import { startApp, writeProgram } from "../../support/app-process.ts";
import { collectGarbage, liveCounts } from "../../support/gc.ts";
import { mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import { activate, click, xdotool } from "../../support/x11.ts";
import { boundsOf, callbacks, linear, LONG, record, setAnimations } from "./support.tsx";

/** By default it is still leaving when the test ends. */
const Leaver = (props: AnimationProps) => (
  <x.Animation exit={{ translateY: LONG }} transition={linear(LONG)} {...props} />
);
const label = (text: string) => <GtkLabel key={text} label={text} />;

test("on exit the widget keeps its place and content, and is removed at the end", async () => {
  const { calls, props } = callbacks();
  const view = (isShown: boolean) => (
    <StrictMode>
      <GtkBox>
        {isShown && (
          <Leaver
            animate={{ translateX: 5 }}
            exit={{ opacity: 0, translateY: 100 }}
            transition={linear(150)}
            {...props}
          >
            {label("Apple")}
          </Leaver>
        )}
        {label("Pear")}
      </GtkBox>
    </StrictMode>
  );
  const { widget, update, window } = mount(view(true));
  await nextFrame(window);
  const [apple, pear] = findAll(widget(), Gtk.Label), place = boundsOf(pear);
  update(view(false));
  assertEquals(texts(widget()), ["Apple", "Pear"]);
  const samples = record(
    window,
    () =>
      apple.getParent() && [...boundsOf(apple, widget()), apple.getOpacity(), boundsOf(pear)[0]],
  );
  await until(() => texts(widget()).length === 1);
  assertEquals(calls, ["start", "complete"]);
  const seen = samples.filter((sample) => sample !== null);
  assertEquals(seen.at(-1)![1], 100);
  for (const [left, top, , , opacity, pearLeft] of seen) {
    assertEquals([left, pearLeft], [5, place[0]]);
    assert(Math.abs(1 - top / 100 - opacity) < 0.005);
  }
});

test("a leaving widget takes no clicks, keys or shortcuts", async () => {
  const heard: string[] = [];
  const view = (isShown: boolean) => (
    <GtkBox homogeneous>
      {isShown && (
        <Leaver exit={{ opacity: 0.5 }}>
          <GtkButton label="_Apple" useUnderline autoFocus onClicked={() => heard.push("apple")}>
            <ui.GtkShortcutController scope={Gtk.ShortcutScope.GLOBAL}>
              <x.Shortcut trigger="F5" onActivate={() => void heard.push("F5")} />
            </ui.GtkShortcutController>
          </GtkButton>
        </Leaver>
      )}
      <GtkButton label="Pear" onClicked={() => heard.push("pear")} />
    </GtkBox>
  );
  const { widget, update, window } = mount(view(true));
  const [apple, pear] = findAll(widget(), Gtk.Button);
  await activate(window);
  await xdotool("key", "F5");
  await until(() => heard.pop() === "F5");
  update(view(false));
  assertEquals([apple.isFocus(), apple.grabFocus(), apple.isSensitive()], [false, false, true]);
  await xdotool("key", "space", "F5", "alt+a");
  await click(apple);
  apple.emit("clicked");
  await click(pear);
  await until(() => heard.length > 0);
  assertEquals(heard, ["pear"]);
});

test("a leaving row cannot be activated or selected", async () => {
  const heard: unknown[] = [];
  const view = (isShown: boolean) => (
    <ui.GtkListBox
      onRowActivated={(row) => heard.push(row)}
      onRowSelected={(row) => row && heard.push(row)}
    >
      {isShown && (
        <Leaver exit={{}}>
          <ui.AdwActionRow title="Apple" activatable />
        </Leaver>
      )}
      {isShown && <Leaver exit={{}}>{label("Plum")}</Leaver>}
      {label("Pear")}
    </ui.GtkListBox>
  );
  const { widget, update, window } = mount(view(true));
  await activate(window);
  update(view(false));
  heard.length = 0;
  const rows = findAll(widget(), Gtk.ListBoxRow);
  for (const row of rows) await click(row);
  await until(() => heard.length >= 2);
  assert(heard.every((row) => row === rows[2]));
});

for (const Parent of [GtkBox, ui.GtkListBox, ui.AdwPreferencesGroup] as typeof GtkBox[]) {
  test(`siblings come, go and move around a leaving child of ${Parent}`, async () => {
    const view = (keys: string) => (
      <Parent>
        {[...keys].map((key) => key === "x" ? <Leaver key="x">{label(key)}</Leaver> : label(key))}
      </Parent>
    );
    const { widget, update, window } = mount(view("axb"));
    await nextFrame(window);
    for (
      const [keys, shown] of [["ab", "axb"], ["cabd", "caxbd"], ["dbac", "xdbac"], ["c", "xc"]]
    ) {
      update(view(keys));
      await nextFrame(window);
      assertEquals(texts(widget()).join(""), shown);
    }
  });
}

test("an element that comes back takes over from its leaving self", async () => {
  const { calls, props } = callbacks();
  const view = (...keys: string[]) => (
    <GtkBox>
      {keys.map((key) => (
        <Leaver key={key} initial={{ translateY: -50 }} animateOnMount {...props}>
          {label(key)}
        </Leaver>
      ))}
    </GtkBox>
  );
  const { widget, update, window } = mount(view("a"));
  const top = () => boundsOf(widget().getFirstChild()!, widget())[1];
  await nextFrame(window);
  update(view());
  await until(() => top() > 20);
  const before = top();
  update(view("a", "b"));
  assertEquals(texts(widget()), ["a", "b"]);
  await nextFrame(window);
  assert(Math.abs(top() - before) < 10);
  update(view("b", "c"));
  assertEquals(texts(widget()), ["a", "b", "c"]);
  assert(!calls.includes("complete"));
});

const SINGLE_PLACES: Record<string, (child: ReactNode) => ReactNode> = {
  "an only child": (child) => <ui.AdwBin>{child}</ui.AdwBin>,
  "a grid cell": (child) => (
    <ui.GtkGrid>
      <x.GridChild>{child}</x.GridChild>
    </ui.GtkGrid>
  ),
  "a slot that goes too": (child) => (
    <ui.GtkFrame>
      {child && <x.Slot for={ui.GtkFrame} id="labelWidget">{child}</x.Slot>}
    </ui.GtkFrame>
  ),
  "a page that goes too": (child) => (
    <ui.GtkStack>{child && <x.StackPage id="one">{child}</x.StackPage>}</ui.GtkStack>
  ),
  "a list cell": (child) => <ui.GtkListView items={[1]} renderItem={() => child} />,
};

for (const [place, view] of Object.entries(SINGLE_PLACES)) {
  test(`it leaves from ${place}, and makes room for a successor`, async () => {
    const { calls, props, completed } = callbacks();
    const { widget, update, window } = mount(view(<Leaver {...props}>{label("Apple")}</Leaver>));
    await nextFrame(window);
    update(view(null));
    await nextFrame(window);
    assertEquals([texts(widget()), calls], [["Apple"], ["start"]]);
    update(view(label("Pear")));
    await completed();
    assertEquals(texts(widget()), ["Pear"]);
  });
}

test("a leaving list keeps its rows, while a dialog and a portal in it go at once", async () => {
  const other = new Gtk.Box();
  const view = (isShown: boolean, target?: Gtk.Widget) => (
    <GtkBox>
      <GtkBox />
      {isShown && (
        <Leaver>
          <GtkBox>
            <ui.GtkListView items={["Apple", "Pear"]} renderItem={(item) => item} />
            <ui.GtkWindow title="Inner" />
            {target && ui.createPortal(label("Plum"), target)}
            {ui.createPortal(label("Fig"), other)}
          </GtkBox>
        </Leaver>
      )}
    </GtkBox>
  );
  const { widget, update, window, app } = mount(view(true));
  update(view(true, widget().getFirstChild()!));
  await nextFrame(window);
  assertEquals([texts(widget()), app.getWindows().length], [["Plum", "Apple", "Pear"], 2]);
  update(view(false));
  await nextFrame(window);
  assertEquals([texts(widget()), app.getWindows().length], [["Apple", "Pear"], 1]);
  assertStrictEquals(other.getFirstChild(), null);
});

test("an exit ends although the transition is endless, and at once without animations", async () => {
  const { widget, update, window } = mount(null);
  const transitions = [
    { duration: 20, repeat: -1 },
    { mode: "spring", damping: 0 },
    undefined,
  ] as const;
  for (const transition of transitions) {
    setAnimations(transition !== undefined);
    const { calls, props } = callbacks();
    update(
      <Leaver exit={{ opacity: 0 }} transition={transition ?? linear(LONG)} {...props}>
        Apple
      </Leaver>,
    );
    await nextFrame(window);
    update(null);
    await until(() => !widget());
    assertEquals(calls, ["start", "complete"]);
  }
});

test("an ancestor's unmount ends an exit at once, and starts none", async () => {
  const { calls, props } = callbacks();
  const leaver = <Leaver {...props}>Apple</Leaver>;
  const { widget, update, window } = mount(<GtkBox>{leaver}{leaver}</GtkBox>);
  await nextFrame(window);
  const labels = findAll(widget(), Gtk.Label);
  update(<GtkBox>{leaver}{null}</GtkBox>);
  await nextFrame(window);
  update(null);
  assertEquals(labels.map((one) => one.getParent()), [null, null]);
  await nextFrame(window);
  assertEquals(calls, ["start"]);
});

test("everything is freed: after an exit, an interruption and an unmount in mid-flight", async () => {
  const { update, window } = mount(null);
  const cycle = async () => {
    const { props, completed } = callbacks();
    const view = (step: number) => (
      <GtkBox>
        {step < 2 && (
          <Leaver transition={linear(20)} {...props}>
            <GtkButton onClicked={() => {}} />
          </Leaver>
        )}
        {step < 2 && <Leaver>Apple</Leaver>}
        <Leaver
          animate={{ rotate: step }}
          transition={{ mode: "spring", damping: 0 }}
          animateOnMount
        >
          Pear
        </Leaver>
        <Leaver animate={{ scale: 2 }} transition={{ delay: LONG }} animateOnMount>Plum</Leaver>
        {step === 3 && <Leaver animateOnMount>Fig</Leaver>}
      </GtkBox>
    );
    for (const step of [0, 1, 2]) {
      update(view(step));
      for (let frame = 0; frame < 3; frame++) await nextFrame(window);
    }
    await completed();
    update(view(3));
    update(null);
    await nextFrame(window);
    await collectGarbage();
    return liveCounts();
  };
  await cycle();
  assertEquals(await cycle(), await cycle());
});

for (const end of ["ui.quit()", "Deno.exit(0)"]) {
  test(`${end} with animations under way ends the process cleanly`, async () => {
    const app = startApp(writeProgram(`
      function App() {
        const [isShown, setShown] = useState(true);
        const long = { duration: ${LONG} };
        return (
          <ui.GtkApplicationWindow>
            <ui.GtkBox>
              <ui.x.Animation animate={{ rotate: 90 }} transition={long} animateOnMount
                onAnimationStart={() => setShown(false)}>Apple</ui.x.Animation>
              <ui.x.Animation transition={{ delay: ${LONG} }} animateOnMount>Plum</ui.x.Animation>
              {isShown && <ui.x.Animation exit={{ scale: 0 }} transition={long}
                onAnimationStart={() => setTimeout(() => ${end}, 50)}>Pear</ui.x.Animation>}
            </ui.GtkBox>
          </ui.GtkApplicationWindow>
        );
      }
      ui.render(<App />, ID, Gio.ApplicationFlags.NON_UNIQUE);
    `));
    assertEquals([await app.ended(), app.stderr], [0, ""]);
  });
}
