// deno-lint-ignore-file jsx-key jsx-no-useless-fragment
import * as ui from "@mullion/ui";
import {
  AdwToolbarView,
  ApplicationWindow,
  Box,
  Button,
  Expander,
  GtkBox,
  GtkFixed,
  GtkGrid,
  GtkHeaderBar,
  GtkLabel,
  GtkMenuButton,
  GtkOverlay,
  GtkPaned,
  GtkPopover,
  HeaderBar,
  Label,
  x,
} from "@mullion/ui";
import type * as Adw from "@mullion/ui/adw";
import * as Gsk from "@mullion/ui/gsk";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createRef, type ReactNode } from "react";
import { Boundary, mount, mountApp, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { childrenOf, texts } from "../../support/widgets.ts";

const textOf = (widget: Gtk.Widget | null) => (widget as Gtk.Label | null)?.getText() ?? null;

test("a slot follows its content, and is emptied when it goes", () => {
  const view = (content: ReactNode, hasSlot = true) => (
    <GtkHeaderBar>
      {hasSlot && <x.Slot for={GtkHeaderBar} id="titleWidget">{content}</x.Slot>}
    </GtkHeaderBar>
  );
  const { widget, update } = mount(view(<GtkLabel label="title" />)), bar = widget<Gtk.HeaderBar>();
  assertEquals(textOf(bar.getTitleWidget()), "title");
  update(view(<ui.GtkSpinner />));
  assert(bar.getTitleWidget() instanceof Gtk.Spinner);
  update(view(null));
  assertEquals(bar.getTitleWidget(), null);
  update(view("text"));
  assertEquals(textOf(bar.getTitleWidget()), "text");
  update(view("text", false));
  assertEquals(bar.getTitleWidget(), null);
});

test("two slots swap ids in one commit, through fragments and components", () => {
  const Side = ({ id, text }) => (
    <>
      <x.Slot for={GtkPaned} id={id}>
        <>
          <GtkLabel label={text} />
          <ui.GtkGestureClick />
        </>
      </x.Slot>
    </>
  );
  const view = (one: string, other: string) => (
    <GtkPaned>
      <Side id={one} text="a" />
      <Side id={other} text="b" />
    </GtkPaned>
  );
  const { widget, update } = mount(view("startChild", "endChild")), paned = widget<Gtk.Paned>();
  const a = paned.getStartChild();
  update(view("endChild", "startChild"));
  assertEquals([paned.getStartChild(), paned.getEndChild()].map(textOf), ["b", "a"]);
  assert(paned.getEndChild() === a);
});

test("a menu button takes a popover in its slot or as a plain child", () => {
  const popover = (
    <GtkPopover>
      <GtkBox>inside</GtkBox>
    </GtkPopover>
  );
  const { widget, update } = mount(
    <GtkMenuButton>
      <x.Slot for={GtkMenuButton} id="popover">{popover}</x.Slot>
    </GtkMenuButton>,
  );
  const button = widget<Gtk.MenuButton>(), first = button.getPopover()!;
  assertEquals([first.getVisible(), textOf(first.getChild()!.getFirstChild())], [false, "inside"]);
  update(<GtkMenuButton>{popover}</GtkMenuButton>);
  assert(button.getPopover() instanceof Gtk.Popover && button.getPopover() !== first);
  update(<GtkMenuButton />);
  assertEquals(button.getPopover(), null);
});

test("a header bar packs plain children at the start, in one order with packStart", async () => {
  const { widget } = mount(
    <GtkHeaderBar showTitleButtons={false}>
      <x.ContainerSlot for={GtkHeaderBar} id="packEnd">
        {["y", "x"].map((id) => <GtkLabel key={id} label={id} />)}
      </x.ContainerSlot>
      <GtkLabel label="a" />
      <x.ContainerSlot for={GtkHeaderBar} id="packStart">b</x.ContainerSlot>
      <x.Slot for={GtkHeaderBar} id="titleWidget">title</x.Slot>
      <GtkLabel label="c" />
    </GtkHeaderBar>,
  );
  await nextFrame(widget());
  assertEquals(texts(widget()), ["a", "b", "c", "title", "x", "y"]);
});

test("a toolbar view has bars around its content", () => {
  const { widget } = mount(
    <AdwToolbarView>
      <x.ContainerSlot for={AdwToolbarView} id="addBottomBar">bottom</x.ContainerSlot>
      <GtkLabel label="content" />
      <x.ContainerSlot for={AdwToolbarView} id="addTopBar">top</x.ContainerSlot>
    </AdwToolbarView>,
  );
  assertEquals(textOf(widget<Adw.ToolbarView>().getContent()), "content");
  assertEquals(texts(widget()), ["content", "top", "bottom"]);
});

test("an overlay has a child and overlays with their settings", () => {
  const view = (measure: boolean) => (
    <GtkOverlay>
      <x.OverlayChild measure={measure} clipOverlay={!measure}>over</x.OverlayChild>
      <GtkLabel label="base" />
    </GtkOverlay>
  );
  const { widget, update } = mount(view(true)), overlay = widget<Gtk.Overlay>();
  const [base, over] = childrenOf(overlay);
  assert(overlay.getChild() === base);
  assertEquals([overlay.getMeasureOverlay(over), overlay.getClipOverlay(over)], [true, false]);
  update(view(false));
  assertEquals([overlay.getMeasureOverlay(over), overlay.getClipOverlay(over)], [false, true]);
});

test("a grid child moves to another cell without being made again", () => {
  const view = (props) => (
    <GtkGrid>
      <x.GridChild {...props}>a</x.GridChild>
    </GtkGrid>
  );
  const { widget, update } = mount(view({ column: 1, row: 2, columnSpan: 3 }));
  const grid = widget<Gtk.Grid>(), child = grid.getFirstChild()!;
  assertEquals(grid.queryChild(child), [1, 2, 3, 1]);
  update(view({ rowSpan: 2 }));
  assertEquals(grid.queryChild(child), [0, 0, 1, 2]);
});

test("a fixed child has a position and a transform", async () => {
  const view = (props) => (
    <GtkFixed>
      <x.FixedChild {...props}>
        <GtkBox widthRequest={10} heightRequest={10} />
      </x.FixedChild>
    </GtkFixed>
  );
  const { widget, update } = mount(view({ x: 20, y: 30 })), fixed = widget();
  const bounds = async () => {
    await nextFrame(fixed);
    const { origin, size } = fixed.getFirstChild()!.computeBounds(fixed)[1];
    return [origin.x, origin.y, size.width];
  };
  assertEquals(await bounds(), [20, 30, 10]);
  update(view({ x: 5, transform: Gsk.Transform.new().scale(2, 2) }));
  assertEquals(await bounds(), [5, 0, 20]);
  update(view({}));
  assertEquals(await bounds(), [0, 0, 10]);
});

test("the compound spelling makes the same widgets", () => {
  const window = createRef<Gtk.ApplicationWindow>(), expander = createRef<Gtk.Expander>();
  mountApp(
    <ApplicationWindow.Root ref={window}>
      <ApplicationWindow.Titlebar>
        <HeaderBar.Root>
          <HeaderBar.TitleWidget>
            <Label.Root label="title" />
          </HeaderBar.TitleWidget>
          <Button>
            <Button.Child>
              <Label label="<b>bold</b>" useMarkup />
            </Button.Child>
          </Button>
        </HeaderBar.Root>
      </ApplicationWindow.Titlebar>
      <ApplicationWindow.Child>
        <Expander ref={expander} label="more">
          <Expander.Child>
            <Box>inside</Box>
          </Expander.Child>
          <x.Slot for={Expander} id="labelWidget">custom</x.Slot>
        </Expander>
      </ApplicationWindow.Child>
    </ApplicationWindow.Root>,
  );
  assertEquals(texts(window.current!.getTitlebar()!), ["bold", "title"]);
  assert(window.current!.getChild() === expander.current);
  assertEquals(textOf(expander.current!.getChild()!.getFirstChild()), "inside");
  assertEquals(textOf(expander.current!.getLabelWidget()), "custom");
});

test("a title bar comes and goes on a window that is on screen", async () => {
  const view = (key?: string) =>
    key && (
      <ApplicationWindow.Titlebar>
        <GtkLabel key={key} label={key} />
      </ApplicationWindow.Titlebar>
    );
  const ref = createRef<Gtk.Window>(),
    app = (key?: string) => <ApplicationWindow ref={ref}>{view(key)}</ApplicationWindow>;
  const { update } = mountApp(app());
  for (const key of ["a", "b", undefined]) {
    await nextFrame(ref.current!);
    update(app(key));
    assertEquals([textOf(ref.current!.getTitlebar()), ref.current!.getVisible()], [
      key ?? null,
      true,
    ]);
  }
});

const MISTAKES: [ReactNode, string[]][] = [
  [<x.Slot for={GtkHeaderBar} id="title">a</x.Slot>, ["has no such slot", 'id "titleWidget"']],
  [<x.ContainerSlot for={GtkHeaderBar} id="packEnds">a</x.ContainerSlot>, [
    'Did you mean "packEnd"?',
    '"packStart", "packEnd"',
  ]],
  [<x.Slot for={GtkPaned} id="startChild">a</x.Slot>, [
    "is for GtkPaned, but its parent is <GtkHeaderBar>",
    '"titleWidget"',
  ]],
  [<Expander.Child>a</Expander.Child>, ["is for GtkExpander"]],
  [<x.GridChild>a</x.GridChild>, ["must be inside a <GtkGrid>, not <GtkHeaderBar>"]],
  [<x.GridChild colum={1} />, ['has no prop "colum". Did you mean "column"?']],
  [<x.Slot for={GtkHeaderBar} />, ['prop "id" is required']],
  [
    <x.Slot for={GtkHeaderBar} id="titleWidget">
      <GtkLabel />
      <GtkBox />
    </x.Slot>,
    ["takes one child, and <GtkBox> is one too many"],
  ],
  [
    <GtkMenuButton>
      <x.Slot for={GtkMenuButton} id="popover">
        <GtkBox />
      </x.Slot>
    </GtkMenuButton>,
    ["Only a GtkPopover can go there"],
  ],
];

for (const [element, parts] of MISTAKES) {
  test(`a slot mistake reaches a boundary: ${parts[0]}`, async () => {
    const errors: Error[] = [];
    const { widget } = mount(
      <GtkHeaderBar>
        <GtkLabel label="stands" />
        <Boundary errors={errors}>{element}</Boundary>
      </GtkHeaderBar>,
    );
    await until(() => errors.length > 0);
    for (const part of parts) assertStringIncludes(errors[0].message, part);
    assertEquals(texts(widget()).slice(0, 2), ["stands", "failed"]);
  });
}
