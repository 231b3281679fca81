import { createPortal, createRef, GtkBox, GtkEntry, GtkLabel, GtkWindow } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createContext, type ReactNode, Suspense, use } from "react";
import { Boundary, mount, mountApp, nextFrame } from "../support/mount.tsx";
import { afterTest, test, until } from "../support/test.ts";
import { texts } from "../support/widgets.ts";

/** Two boxes, and a portal's worth of content that `show` can change. */
function twoBoxes() {
  const [left, right] = [createRef<Gtk.Box>(), createRef<Gtk.Box>()];
  const view = (content: ReactNode, hasLeft = true) => (
    <GtkBox>
      {hasLeft && <GtkBox ref={left}>own</GtkBox>}
      <GtkBox ref={right} />
      {content}
    </GtkBox>
  );
  const { update, window } = mount(view(null));
  const show = (content: ReactNode, hasLeft?: boolean) => update(view(content, hasLeft));
  return { left: left.current!, right: right.current!, show, window };
}

test("a portal puts its children after the container's own, and takes them away", () => {
  const { left, show } = twoBoxes();
  show(createPortal(
    <>
      <GtkLabel label="a" />
      <GtkLabel label="b" />
    </>,
    left,
  ));
  assertEquals(texts(left), ["own", "a", "b"]);
  show(createPortal(
    <>
      <GtkLabel label="c" />
      {null}
    </>,
    left,
  ));
  assertEquals(texts(left), ["own", "c"]);
  show(null);
  assertEquals(texts(left), ["own"]);
});

test("a new container moves the same widget, with its focus", async () => {
  const { left, right, show, window } = twoBoxes(), ref = createRef<Gtk.Entry>();
  show(createPortal(<GtkEntry ref={ref} />, left));
  const entry = ref.current!;
  await nextFrame(window);
  entry.grabFocus();
  show(createPortal(<GtkEntry ref={ref} />, right));
  await nextFrame(window);
  assert(entry.getParent() === right && ref.current === entry);
  assert(window.getFocus()!.isAncestor(entry));
});

test("keyed portals keep their widgets", () => {
  const { right, show } = twoBoxes();
  const portals = (ids: string) =>
    [...ids].map((id) => createPortal(<GtkLabel label={id} />, right, id));
  show(portals("abc"));
  const last = right.getLastChild();
  show(portals("bc"));
  assertEquals(texts(right), ["b", "c"]);
  assert(right.getLastChild() === last);
  show(portals("dcb"));
  assertEquals(texts(right), ["d", "c", "b"]);
});

test("a portal can lead to a widget that React did not make", () => {
  const { show } = twoBoxes(), box = new Gtk.Box();
  box.append(new Gtk.Label({ label: "own" }));
  for (const order of ["ab", "ba", ""]) {
    show(createPortal([...order].map((id) => <GtkLabel key={id} label={id} />), box));
    assertEquals(texts(box), ["own", ...order]);
  }
});

test("a bare widget with no container gets a window of its own", () => {
  const ref = createRef<Gtk.Label>(), { app, update, window } = mount(null);
  update(<GtkBox>{createPortal(<GtkLabel ref={ref} label="apart" />, null)}</GtkBox>);
  const own = ref.current!.getRoot() as Gtk.Window;
  assert(own !== window && own.getVisible() && app.getWindows().includes(own));
  update(null);
  assert(!Gtk.Window.listToplevels().includes(own));
});

test("a window is a top-level with no container, and transient for a window that is one", () => {
  const ref = createRef<Gtk.Window>(), { app, update, window } = mount(null);
  update(createPortal(<GtkWindow ref={ref} />));
  assert(ref.current!.getVisible() && app.getWindows().includes(ref.current!));
  assertEquals(ref.current!.getTransientFor(), null);
  update(createPortal(<GtkWindow ref={ref} />, window));
  assert(ref.current!.getVisible() && ref.current!.getTransientFor() === window);
});

test("context, boundaries and Suspense follow the React tree", async () => {
  const { right, show, window } = twoBoxes(), Theme = createContext("none");
  const Themed = () => <GtkLabel label={use(Theme)} />;
  show(<Theme value="dark">{createPortal(<Themed />, right)}</Theme>);
  assertEquals(texts(right), ["dark"]);

  const errors: Error[] = [];
  show(<Boundary errors={errors}>{createPortal(<GtkLabel lable="x" />, right)}</Boundary>);
  await until(() => errors.length > 0);
  assertEquals([texts(right), texts(window)], [[], ["own", "failed"]]);

  const later = Promise.withResolvers<string>(), Waiting = ({ on }) => on ? use(on) : "first";
  const view = (on?: Promise<string>) => (
    <Suspense fallback="loading">
      <GtkBox>{createPortal(<Waiting on={on} />, right)}</GtkBox>
    </Suspense>
  );
  show(view());
  assertEquals(texts(right), ["first"]);
  show(view(later.promise));
  assertEquals([texts(right), texts(window)], [[], ["own", "loading"]]);
  later.resolve("second");
  await until(() => texts(right)[0] === "second");
});

test("when the container goes first, the content waits for another", () => {
  const { left, right, show } = twoBoxes(), ref = createRef<Gtk.Label>();
  const portal = (container: Gtk.Box) => createPortal(<GtkLabel ref={ref} label="a" />, container);
  show(portal(left));
  show(portal(left), false);
  assertEquals(ref.current!.getParent(), null);
  show(portal(right), false);
  assertEquals(texts(right), ["a"]);
});

test("a bad container is an error that reaches a boundary", async () => {
  const { left, right, show, window } = twoBoxes(), destroyed = new Gtk.Window();
  destroyed.destroy();
  const cases = [
    [left, "has been unmounted or destroyed"],
    [destroyed, "has been unmounted or destroyed"],
    [{ current: right }, "Pass the ref's current value"],
    [new Gtk.Image(), "<GtkImage> cannot take"],
  ];
  show(null, false);
  for (const [key, [container, message]] of cases.entries()) {
    const errors: Error[] = [];
    show(<Boundary key={key} errors={errors}>{createPortal("a", container)}</Boundary>, false);
    await until(() => errors.length > 0);
    assertStringIncludes(errors[0].message, message);
    assertEquals(texts(window), ["failed"]);
  }
});

test("a portal into its own content is an error", async () => {
  const { right, show } = twoBoxes(), ref = createRef<Gtk.Box>(), errors: Error[] = [];
  const view = (to: Gtk.Box) => (
    <Boundary errors={errors}>{createPortal(<GtkBox ref={ref} />, to)}</Boundary>
  );
  show(view(right));
  show(view(ref.current!));
  await until(() => errors.length > 0);
  assertStringIncludes(errors[0].message, "the container is inside the portal");
});

test("a window that React did not make can hold a dialog", () => {
  const outside = new Gtk.Window(), ref = createRef<Gtk.Window>();
  afterTest(() => outside.destroy());
  outside.present();
  mountApp(createPortal(<GtkWindow ref={ref} />, outside));
  assert(ref.current!.getTransientFor() === outside);
});
