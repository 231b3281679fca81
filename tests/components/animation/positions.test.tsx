import * as ui from "@mullion/ui";
import { css, GtkBox, GtkButton, GtkLabel, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertAlmostEquals, assertEquals, assertStrictEquals } from "@std/assert";
import { createRef, Fragment, type ReactNode } from "react";
import { mount, nextFrame } from "../../support/mount.tsx";
import { shows } from "../../support/pixels.ts";
import { test, until } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";
import { click } from "../../support/x11.ts";
import { boundsOf, linear, LONG, record } from "./support.tsx";

type Around = (props: { children: ReactNode }) => ReactNode;

const NAME = "animated";
const { CENTER, END, BASELINE } = Gtk.Align;
const Shifted: Around = ({ children }) => (
  <x.Animation animate={{ translateX: 11, translateY: 5 }}>{children}</x.Animation>
);
const button = (props = {}) => <GtkButton name={NAME} label="Apple" {...props} />;
const big = css`font-size: 40px;`;

const POSITIONS: Record<string, (A: Around) => ReactNode> = {
  "expanding in a box": (A) => (
    <GtkBox>
      Left<A>{button({ hexpand: true })}</A>Right
    </GtkBox>
  ),
  "aligned, with margins": (A) => <A>{button({ halign: END, valign: CENTER, marginEnd: 30 })}</A>,
  "on a baseline": (A) => (
    <GtkBox>
      <GtkLabel label="Big" cssClasses={[big]} valign={BASELINE} />
      <A>{button({ valign: BASELINE })}</A>
    </GtkBox>
  ),
  "wrapping": (A) => (
    <GtkBox orientation={Gtk.Orientation.VERTICAL}>
      <A>
        <GtkLabel name={NAME} wrap halign={CENTER} label={"apple pear ".repeat(20)} />
      </A>
      Below
    </GtkBox>
  ),
  "invisible": (A) => (
    <GtkBox spacing={20}>
      Left<A>{button({ visible: false })}</A>Right
    </GtkBox>
  ),
  "with a CSS transform": (A) => (
    <GtkBox>
      <A>
        {button({
          cssClasses: [css`
            transform: scale(0.5);
            margin: 4px;
          `],
        })}
      </A>
    </GtkBox>
  ),
  "linked": (A) => (
    <GtkBox cssClasses={["linked"]}>
      <GtkButton />
      <A>{button()}</A>
      <GtkButton />
    </GtkBox>
  ),
  "in a slot": (A) => (
    <ui.GtkHeaderBar>
      <x.Slot for={ui.GtkHeaderBar} id="titleWidget">
        <A>{button()}</A>
      </x.Slot>
    </ui.GtkHeaderBar>
  ),
  "in and around a grid cell": (A) => (
    <ui.GtkGrid>
      <x.GridChild>Corner</x.GridChild>
      <x.GridChild column={1} row={1}>
        <A>{button()}</A>
      </x.GridChild>
      <A>
        <x.GridChild column={2}>{button()}</x.GridChild>
      </A>
    </ui.GtkGrid>
  ),
  "at a fixed position": (A) => (
    <ui.GtkFixed>
      <x.FixedChild x={30} y={40}>
        <A>{button()}</A>
      </x.FixedChild>
    </ui.GtkFixed>
  ),
  "as rows of a boxed list": (A) => (
    <ui.GtkListBox cssClasses={["boxed-list"]}>
      <A>
        <ui.AdwActionRow name={NAME} title="Apple" />
      </A>
      <A>{button()}</A>
      <A>
        <ui.GtkListBoxRow name={NAME}>Pear</ui.GtkListBoxRow>
      </A>
    </ui.GtkListBox>
  ),
  "in a preferences group": (A) => (
    <ui.AdwPreferencesGroup>
      <A>
        <ui.AdwActionRow name={NAME} title="Apple" />
      </A>
    </ui.AdwPreferencesGroup>
  ),
  "as a stack's page": (A) => (
    <ui.GtkStack>
      <x.StackPage id="only">
        <A>{button()}</A>
      </x.StackPage>
    </ui.GtkStack>
  ),
  "in list cells": (A) => (
    <ui.GtkScrolledWindow>
      <ui.GtkListView items={["a", "b", "c"]} renderItem={() => <A>{button()}</A>} />
    </ui.GtkScrolledWindow>
  ),
};

for (const [position, view] of Object.entries(POSITIONS)) {
  test(`only the child moves, and the widget tree is the same: ${position}`, async () => {
    const { window, widget } = mount(
      <GtkBox homogeneous>
        <ui.AdwBin>{view(Fragment)}</ui.AdwBin>
        <ui.AdwBin>{view(Shifted)}</ui.AdwBin>
      </GtkBox>,
      { defaultWidth: 800 },
    );
    const describe = (top: Gtk.Widget, by: number[]) =>
      findAll(top, Gtk.Widget).map((one) => {
        let isMoved = false;
        for (let at = one; at !== top; at = at.getParent()!) isMoved ||= at.getName() === NAME;
        const bounds = boundsOf(one, top).map((value, at) => value - (isMoved ? by[at] ?? 0 : 0));
        return [one.getCssName(), one.getCssClasses(), one.getMapped() && bounds.map(Math.round)];
      });
    for (const width of [800, 900]) {
      window.setDefaultSize(width, 300);
      await until(() => window.getWidth() > width - 50);
      await nextFrame(window);
      const [plain, animated] = [widget().getFirstChild()!, widget().getLastChild()!];
      assert(findAll(animated, Gtk.Widget).some((one) => one.getName() === NAME));
      assertEquals(describe(animated, [11, 5]), describe(plain, []));
    }
  });
}

test("it moves in a text view's anchor", async () => {
  const view = (A?: Around) => (
    <ui.GtkTextView>
      Before{A && (
        <x.TextAnchor>
          <A>{button()}</A>
        </x.TextAnchor>
      )}after
    </ui.GtkTextView>
  );
  const { widget, update, window } = mount(null), places = [];
  for (const around of [Fragment, Shifted]) {
    update(view(around));
    const [child] = findAll(widget(), Gtk.Button);
    await until(() => boundsOf(child)[0] > 20);
    await nextFrame(window);
    places.push(boundsOf(child));
  }
  assertEquals(places[1].map((value, at) => value - places[0][at]), [11, 5, 0, 0]);
  update(view());
  assertEquals([widget().getFirstChild(), widget<Gtk.TextView>().getBuffer().getCharCount()], [
    null,
    11,
  ]);
});

test("the selectors of a linked box reach the child", async () => {
  const marked = css`
    > button:nth-child(2) {
      background: rgb(255, 0, 0);
    }
  `;
  const { widget } = mount(
    <GtkBox cssClasses={["linked", marked]} valign={CENTER}>
      <GtkButton />
      <Shifted>{button()}</Shifted>
      <GtkButton />
    </GtkBox>,
  );
  // Square, as it is in the middle.
  await until(() => shows(findAll(widget(), Gtk.Button)[1], 0, 0, [255, 0, 0]));
});

test("it is drawn and clicked where it has moved to", async () => {
  let clicks = 0;
  const red = css`
    background: rgb(255, 0, 0);
    border-radius: 0;
  `;
  const { widget, window } = mount(
    <ui.GtkFixed>
      <x.Animation animate={{ translateX: 200, translateY: 100, rotate: 45, scale: 2, skewX: 10 }}>
        <GtkButton cssClasses={[red]} widthRequest={100} onClicked={() => clicks++} />
      </x.Animation>
    </ui.GtkFixed>,
  );
  await nextFrame(window);
  const fixed = widget(), moved = fixed.getFirstChild()!;
  const look = (x: number, y: number) => [
    shows(fixed, x, y, [255, 0, 0]),
    fixed.pick(x, y, Gtk.PickFlags.DEFAULT) === moved,
  ];
  // Clockwise: down on the right.
  assertEquals([look(300, 167), look(300, 67), look(50, 17)].flat(), [
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  await click(moved);
  await until(() => clicks === 1);
});

test("a row is the list box's own, and is activated by a click", async () => {
  const row = createRef<Gtk.ListBoxRow>();
  let activated: unknown;
  const { widget } = mount(
    <ui.GtkListBox onRowActivated={(one) => activated = one}>
      <x.Animation animate={{ scale: 0.9 }}>
        <ui.AdwActionRow ref={row} title="Apple" activatable />
      </x.Animation>
    </ui.GtkListBox>,
  );
  assertStrictEquals(widget<Gtk.ListBox>().getRowAtIndex(0), row.current);
  await click(row.current!);
  await until(() => activated === row.current);
});

test("no frame shows a displaced widget at home, whatever its layout does", async () => {
  const child = createRef<Gtk.Box>();
  const view = (margin: number, halign: Gtk.Align, visible = true) => (
    <GtkBox marginStart={margin} widthRequest={200} halign={Gtk.Align.START}>
      <x.Animation animate={{ scale: 2 }}>
        <GtkBox ref={child} widthRequest={20} hexpand {...{ halign, visible }} />
      </x.Animation>
    </GtkBox>
  );
  const { window, widget, update } = mount(view(0, CENTER));
  const samples = record(
    window,
    () => child.current!.getMapped() && boundsOf(child.current!, widget()),
  );
  const steps = [[0, CENTER, 80], [9, CENTER, 80], [9, END, 170], [9, END], [9, END, 170]];
  for (const [margin, halign, left] of steps) {
    update(view(margin, halign, left !== undefined));
    samples.length = 0;
    await nextFrame(window);
    assertEquals(samples[0] ? [samples[0][0], samples[0][2]] : [], left ? [left, 40] : []);
  }
});

test("nested animations add up, and multiply the child's own opacity", async () => {
  const view = (opacity?: number) => (
    <ui.GtkFixed>
      <x.Animation animate={{ scale: 2, opacity: 0.5 }}>
        <x.Animation animate={{ translateX: 30, opacity: 0.8 }}>
          <GtkBox widthRequest={40} heightRequest={20} opacity={opacity} />
        </x.Animation>
      </x.Animation>
    </ui.GtkFixed>
  );
  const { widget, update } = mount(view(0.5)), box = widget().getFirstChild()!;
  await nextFrame(box);
  assertEquals(boundsOf(box, widget()), [40, -10, 80, 40]);
  assertAlmostEquals(box.getOpacity(), 0.2, 0.005);
  update(view());
  assertAlmostEquals(box.getOpacity(), 0.4, 0.005);
});

test("an animation goes on through a new child, and through a move", async () => {
  const item = (key: string, child: ReactNode) => (
    <x.Animation key={key} animate={{ translateX: LONG }} transition={linear(LONG)} animateOnMount>
      {child}
    </x.Animation>
  );
  const view = (...items: ReactNode[]) => <ui.GtkListBox>{items}</ui.GtkListBox>;
  const { widget, update, window } = mount(view(item("a", "Apple"), item("b", "Pear")));
  const lefts = () => findAll(widget(), Gtk.Label).map((label) => boundsOf(label)[0]);
  await until(() => lefts()[0] > 50);
  const before = lefts()[0];
  update(view(item("b", <GtkLabel label="Plum" />), item("a", "Apple")));
  await nextFrame(window);
  const [plum, apple] = lefts();
  assert(plum === apple && apple >= before && apple < LONG / 2);
});

test("cells that scroll into view make their entrance, with no flash of the end state", async () => {
  const items = Array.from({ length: 2000 }, (_, at) => at);
  const renderItem = (item: number | null) => (
    <x.Animation
      initial={{ opacity: 0, translateX: 100 }}
      exit={{ scale: 0 }}
      transition={linear(100 * LONG)}
      animateOnMount
    >
      <GtkLabel label={`${item}`} />
    </x.Animation>
  );
  const { widget, window } = mount(
    <ui.GtkScrolledWindow>
      <ui.GtkListView items={items} renderItem={renderItem} />
    </ui.GtkScrolledWindow>,
  );
  const samples = record(window, () =>
    findAll(widget(), Gtk.Label)
      .filter((label) => label.getMapped())
      .map((label) => ({
        item: +label.getText(),
        isAtStart: label.getOpacity() < 0.1 && boundsOf(label)[0] > 90,
      })));
  for (const offset of [0, 100, 5000, 20_000, 10_000]) {
    widget<Gtk.ScrolledWindow>().getVadjustment().setValue(offset);
    await nextFrame(window);
  }
  assert(samples.flat().some(({ item }) => item > 500));
  assertEquals(samples.flat().filter(({ isAtStart }) => !isAtStart), []);
});
