import * as ui from "@mullion/ui";
import {
  AdwAlertDialog,
  AdwApplicationWindow,
  AdwToast,
  AdwToastOverlay,
  createPortal,
  createRef,
  Dialog,
  GtkBox,
  GtkButton,
  GtkMenuButton,
  GtkPopover,
  GtkWindow,
  Popover,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { type ReactNode, Suspense, use, useState } from "react";
import { Boundary, mount, mountApp, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import { activate, click, xdotool } from "../../support/x11.ts";

/** An app whose state shows and hides what `dialog` renders, deep inside an Adwaita window. */
function dialogApp(dialog: (props: object, close: () => void, window: Gtk.Window) => ReactNode) {
  const window = createRef<Adw.ApplicationWindow>(), ref = createRef<Gtk.Widget>();
  let setOpen: (isOpen: boolean) => void;
  function App() {
    const [isOpen, set] = useState(false);
    setOpen = set;
    return (
      <AdwApplicationWindow ref={window} defaultWidth={700} defaultHeight={600}>
        <GtkBox>
          <GtkBox>
            <GtkButton label="main" />
            {isOpen && dialog({ ref }, () => set(false), window.current!)}
          </GtkBox>
        </GtkBox>
      </AdwApplicationWindow>
    );
  }
  const { unmount } = mountApp(<App />);
  const open = async () => {
    setOpen(true);
    await until(() => ref.current?.getMapped());
    await nextFrame(ref.current!);
    return ref.current!;
  };
  return { window: window.current!, ref, open, close: () => setOpen(false), unmount };
}

async function escape(from: Gtk.Widget) {
  await until(() => from.getRoot()!.getFocus()?.isAncestor(from));
  await xdotool("key", "Escape");
}

const DIALOGS: Record<string, Parameters<typeof dialogApp>[0]> = {
  GtkAboutDialog: (props, close, window) =>
    createPortal(<ui.GtkAboutDialog {...props} programName="App" onClose={close} />, window),
  Dialog: (props, close) =>
    createPortal(<Dialog {...props} modal onCloseRequest={() => (close(), false)}>inside</Dialog>),
  AdwDialog: (props, close) => (
    <ui.AdwDialog {...props} onClosed={close}>
      <GtkButton />
    </ui.AdwDialog>
  ),
  AdwAlertDialog: (props, close) => (
    <AdwAlertDialog {...props} heading="Sure?" onResponse={close}>
      <x.AlertDialogResponse id="ok" label="OK" />
    </AdwAlertDialog>
  ),
  AdwAboutDialog: (props, close) => (
    <ui.AdwAboutDialog {...props} applicationName="App" onClosed={close} />
  ),
  AdwPreferencesDialog: (props, close, window) =>
    createPortal(
      <ui.AdwPreferencesDialog {...props} onClosed={close}>
        <ui.AdwPreferencesPage>
          <ui.AdwPreferencesGroup>
            <ui.AdwSwitchRow title="On" />
          </ui.AdwPreferencesGroup>
        </ui.AdwPreferencesPage>
      </ui.AdwPreferencesDialog>,
      window,
    ),
  Popover: (props, close, window) =>
    createPortal(
      <Popover {...props} pointing={findAll(window, Gtk.Button)[0]} onClosed={close}>
        <GtkButton />
      </Popover>,
    ),
};

for (const [name, dialog] of Object.entries(DIALOGS)) {
  test(`${name} opens, closes either way, reopens, and goes with its parent`, async () => {
    const { window, ref, open, close, unmount } = dialogApp(dialog);
    await activate(window);
    for (const closer of ["user", "React", "user", "React"]) {
      const shown = await open();
      assert((shown instanceof Gtk.Window ? shown.getTransientFor() : shown.getRoot()) === window);
      if (closer === "React") close();
      else if (shown instanceof Gtk.Window) shown.close();
      else await escape(shown);
      await until(() => !ref.current && !shown.getMapped() && !window.getVisibleDialog());
    }
    const shown = await open();
    unmount();
    assertEquals([shown.getMapped(), window.getMapped()], [false, false]);
  });
}

test("a Dialog's children go into its content area", async () => {
  const dialog = await dialogApp(DIALOGS.Dialog).open() as Gtk.Dialog;
  assertEquals(texts(dialog.getContentArea()), ["inside"]);
});

test("an AdwDialog shows over a plain window too", async () => {
  const ref = createRef<Adw.Dialog>();
  const { window, update } = mount(<ui.AdwDialog ref={ref}>inside</ui.AdwDialog>),
    dialog = ref.current!;
  await until(() => dialog.getMapped());
  assert((dialog.getRoot() as Gtk.Window).getTransientFor() === window);
  update(null);
  await until(() => !dialog.getMapped());
});

for (const Window of [AdwApplicationWindow, GtkWindow]) {
  test(`an AdwDialog over a ${Window} follows visible, however fast it changes`, async () => {
    const ref = createRef<Gtk.Button>();
    const view = (visible: boolean) => (
      <Window defaultWidth={700} defaultHeight={500}>
        <ui.AdwDialog visible={visible} canClose={false}>
          <GtkButton ref={ref} />
        </ui.AdwDialog>
      </Window>
    );
    const { update } = mountApp(view(true));
    for (const visible of [false, true, false, true]) {
      update(view(visible));
      await until(() => ref.current!.getMapped() === visible);
    }
  });
}

test("a dialog outlives the window that it was transient for", () => {
  const ref = createRef<Gtk.Window>();
  const view = (hasParent: boolean) => (
    <>
      {hasParent && <GtkWindow />}
      <ui.GtkAboutDialog ref={ref} />
    </>
  );
  const { update } = mountApp(view(true));
  assert(ref.current!.getTransientFor());
  update(view(false));
  assertEquals([ref.current!.getTransientFor(), ref.current!.getVisible()], [null, true]);
});

test("onClose leaves the window open for React to decide", async () => {
  let requests = 0;
  const { window } = mount(null, { onClose: () => requests++ });
  await nextFrame(window);
  window.close();
  assertEquals([requests, window.getVisible()], [1, true]);
});

test("a window that the user closed can be shown again with visible", async () => {
  const ref = createRef<Gtk.Window>();
  const { update, app } = mountApp(<GtkWindow ref={ref} visible={false} />), window = ref.current!;
  for (let round = 0; round < 2; round++) {
    assertEquals(window.getVisible(), false);
    update(<GtkWindow ref={ref} visible />);
    await nextFrame(window);
    assert(app.getWindows().includes(window));
    window.close();
    assert(!app.getWindows().includes(window));
    update(<GtkWindow ref={ref} visible={false} />);
  }
});

test("Suspense hides a window that is below what it hides", async () => {
  const ref = createRef<Gtk.Window>(), later = Promise.withResolvers<string>();
  const Waiting = ({ on }) => on ? use(on) : null;
  const view = (on?: Promise<string>) => (
    <Suspense>
      <GtkBox>
        <GtkWindow ref={ref} />
        <Waiting on={on} />
      </GtkBox>
    </Suspense>
  );
  const { update } = mount(view()), inner = ref.current!;
  update(view(later.promise));
  assertEquals(inner.getVisible(), false);
  later.resolve("done");
  await until(() => inner.getVisible());
});

test("responses follow the JSX, and a click gives the id", async () => {
  const ref = createRef<Adw.AlertDialog>(), answers: string[] = [];
  const view = (ids: string[], enabled = true) => (
    <AdwApplicationWindow defaultWidth={700} defaultHeight={500}>
      <AdwAlertDialog
        ref={ref}
        onResponse={(id) =>
          answers.push(id)}
      >
        {ids.map((id) => (
          <x.AlertDialogResponse
            key={id}
            id={id}
            label={id.toUpperCase()}
            enabled={enabled}
            appearance={Adw.ResponseAppearance.DESTRUCTIVE}
          />
        ))}
      </AdwAlertDialog>
    </AdwApplicationWindow>
  );
  const { update } = mountApp(view(["a", "b"], false)), dialog = ref.current!;
  assertEquals([texts(dialog), dialog.getResponseEnabled("a")], [["A", "B"], false]);
  assertEquals(dialog.getResponseAppearance("b"), Adw.ResponseAppearance.DESTRUCTIVE);
  update(view(["c", "a"]));
  assertEquals([texts(dialog), dialog.hasResponse("b")], [["C", "A"], false]);
  findAll(dialog, Gtk.Button).find((button) => button.getLabel() === "A")!.emit("clicked");
  await until(() => answers.length > 0);
  assertEquals(answers, ["a"]);
});

test("a menu button's popover opens on a click, again on a key, and its content is live", async () => {
  const popover = createRef<Gtk.Popover>();
  function App() {
    const [count, setCount] = useState(0);
    return (
      <GtkMenuButton label="Open" halign={Gtk.Align.CENTER} valign={Gtk.Align.START}>
        <x.Slot for={GtkMenuButton} id="popover">
          <GtkPopover ref={popover}>
            <GtkButton label={`${count}`} onClicked={() => setCount(count + 1)} />
          </GtkPopover>
        </x.Slot>
      </GtkMenuButton>
    );
  }
  const { widget, update } = mount(<App />), shown = popover.current!;
  for (const count of ["1", "2"]) {
    if (count === "1") await click(widget());
    else await xdotool("key", "space");
    await until(() => shown.getMapped());
    shown.getChild()!.emit("clicked");
    await until(() => texts(shown)[0] === count);
    if (count === "1") await escape(shown);
    else update(null);
    await until(() => !shown.getMapped());
  }
});

test("a popover follows pointing, waits for it, and survives its widget", async () => {
  const ref = createRef<Gtk.Popover>();
  const view = (pointing: Gtk.Widget | null, ids = "ab") => (
    <GtkBox>
      {[...ids].map((id) => <GtkButton key={id} label={id} />)}
      <GtkPopover ref={ref} pointing={pointing} autohide={false}>inside</GtkPopover>
    </GtkBox>
  );
  const { window, update } = mount(view(null)), popover = ref.current!;
  const [a, b] = findAll(window, Gtk.Button);
  await nextFrame(window);
  assertEquals(popover.getParent(), null);
  for (const anchor of [a, b]) {
    update(view(anchor));
    await until(() => popover.getMapped() && popover.getParent() === anchor);
  }
  update(view(b, "a"));
  assertEquals([popover.getMapped(), popover.getParent()], [false, null]);
  update(view(a, "a"));
  await until(() => popover.getMapped());
  update(null);
  assertEquals(popover.getParent(), null);
});

test("a popover without pointing pops up at its parent, in a window that is just opening", async () => {
  const ref = createRef<Gtk.Popover>();
  const { widget } = mount(
    <GtkButton label="a">
      <GtkPopover ref={ref} autohide={false} />
    </GtkButton>,
  );
  await until(() => ref.current!.getMapped());
  assert(ref.current!.getParent() === widget());
});

test("a toast shows while it is mounted, as text, and tells when the user dismisses it", async () => {
  const calls: string[] = [];
  const view = (title?: string) => (
    <AdwToastOverlay>
      <GtkBox>
        {title && (
          <AdwToast
            key={title}
            title={title}
            buttonLabel="Undo"
            onButtonClicked={() => calls.push("undo")}
            onDismissed={() => calls.push("dismissed")}
          />
        )}
      </GtkBox>
    </AdwToastOverlay>
  );
  const { window, update } = mount(view("<a> & b"));
  assertEquals(texts(window), ["<a> & b", "Undo"]);
  update(view());
  await until(() => texts(window).length === 0);
  assertEquals(calls, []);
  update(view("again"));
  findAll(window, Gtk.Button)[0].emit("clicked");
  await until(() => calls.includes("dismissed"));
  assertEquals(calls.sort(), ["dismissed", "undo"]);
  update(view());
});

test("a toast with no overlay says what it needs", async () => {
  const errors: Error[] = [];
  mount(
    <Boundary errors={errors}>
      <AdwToast title="a" />
    </Boundary>,
  );
  assertStringIncludes((await until(() => errors[0])).message, "inside an <AdwToastOverlay>");
});
