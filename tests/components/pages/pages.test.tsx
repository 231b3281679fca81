// deno-lint-ignore-file jsx-key
import * as ui from "@mullion/ui";
import {
  AdwApplicationWindow,
  AdwBreakpoint,
  AdwNavigationSplitView,
  AdwNavigationView,
  AdwTabView,
  AdwToggleGroup,
  createRef,
  GtkBox,
  GtkLabel,
  GtkNotebook,
  GtkStack,
  x,
} from "@mullion/ui";
import type * as Adw from "@mullion/ui/adw";
import type * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { type ReactNode, useState } from "react";
import { itemsOf } from "../../../ffi/gtk/list-items.ts";
import { Boundary, mount, mountApp, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { texts } from "../../support/widgets.ts";

for (const name of ["GtkStack", "AdwViewStack"]) {
  const Stack = ui[name];
  const page = (id: string) => (
    <x.StackPage key={id} id={id} title={id.toUpperCase()}>{id}</x.StackPage>
  );

  test(`${name}: pages follow the JSX, and the one that shows stays`, () => {
    const changes: string[] = [];
    const view = (ids: string) => (
      <Stack onPageChanged={(id) => changes.push(id)}>{[...ids].map(page)}</Stack>
    );
    const { widget, update } = mount(view("abc")), stack = widget<Gtk.Stack>();
    stack.setVisibleChildName("b");
    for (const ids of ["dcba", "bd"]) {
      update(view(ids));
      assertEquals(itemsOf(stack.getPages()).map((each) => each.title).join(""), ids.toUpperCase());
      assertEquals(stack.getVisibleChildName(), "b");
    }
    update(view("ef"));
    assertEquals([stack.getVisibleChildName(), changes], ["e", ["b"]]);
  });

  test(`${name}: page chooses, waits for the pages, and is controlled with its handler`, async () => {
    const view = (shown: string, ids = "ab", onPageChanged?: () => void) => (
      <Stack page={shown} onPageChanged={onPageChanged}>{[...ids].map(page)}</Stack>
    );
    const { widget, update } = mount(view("b", "")), stack = widget<Gtk.Stack>();
    update(view("b"));
    assertEquals(stack.getVisibleChildName(), "b");
    update(view("c", "abc", () => {}));
    stack.setVisibleChildName("a");
    await until(() => stack.getVisibleChildName() === "c");
  });
}

test("a stack page's props change, its id too, and its widget can be replaced", () => {
  const view = (props, key = "one") => (
    <ui.AdwViewStack>
      <x.StackPage id="first">first</x.StackPage>
      <x.StackPage {...props}>
        <GtkLabel key={key} label={key} />
      </x.StackPage>
    </ui.AdwViewStack>
  );
  const { widget, update } = mount(
    view({ id: "a", badgeNumber: 3, iconName: "go-up", needsAttention: true }),
  );
  const stack = widget<Adw.ViewStack>(),
    page = () => itemsOf(stack.getPages())[1] as Adw.ViewStackPage;
  assertEquals([page().badgeNumber, page().iconName, page().needsAttention], [3, "go-up", true]);
  update(view({ id: "b" }));
  assertEquals([page().name, page().badgeNumber, page().iconName], ["b", 0, null]);
  stack.setVisibleChildName("b");
  update(view({ id: "b" }, "two"));
  assertEquals((stack.getVisibleChild() as Gtk.Label).getText(), "two");
});

test("notebook pages have labels or widgets as tabs, and keep them when they move", () => {
  const view = (ids: string, custom: string) => (
    <GtkNotebook page={1}>
      {[...ids].map((id) => (
        <x.NotebookPage key={id} label={`tab ${id}`} tabExpand={id === "a"}>
          <GtkLabel label={id} />
          {id === custom && (
            <x.NotebookPageTab>
              <GtkBox>own {id}</GtkBox>
            </x.NotebookPageTab>
          )}
        </x.NotebookPage>
      ))}
    </GtkNotebook>
  );
  const { widget, update } = mount(view("abc", "b")), notebook = widget<Gtk.Notebook>();
  const tabs = () => texts(notebook).filter((text) => text.length > 1);
  assertEquals([tabs(), notebook.getCurrentPage()], [["tab a", "own b", "tab c"], 1]);
  assertEquals(notebook.getPage(notebook.getNthPage(0)!).tabExpand, true);
  update(view("bca", "c"));
  assertEquals([tabs(), notebook.getCurrentPage()], [["tab b", "own c", "tab a"], 0]);
  update(view("da", ""));
  assertEquals(tabs(), ["tab d", "tab a"]);
});

test("tabs follow the JSX, also after the user has closed one", () => {
  const view = (ids: string) => (
    <AdwTabView>{[...ids].map((id) => <x.TabPage key={id} title={id}>{id}</x.TabPage>)}</AdwTabView>
  );
  const { widget, update } = mount(view("abc")), tabs = widget<Adw.TabView>();
  const titles = () => itemsOf(tabs.getPages()).map((page) => page.title).join("");
  for (const ids of ["cadb", "dbc"]) {
    update(view(ids));
    assertEquals(titles(), ids);
  }
  tabs.closePage(tabs.getNthPage(1));
  update(view("dc"));
  assertEquals(titles(), "dc");
});

test("history drives a navigation view, and hears of the user going back", async () => {
  let go: (history: string[]) => void, shown: string[];
  function App() {
    const [history, setHistory] = useState(["list"]);
    [go, shown] = [setHistory, history];
    return (
      <AdwNavigationView history={history} onHistoryChanged={setHistory}>
        {history.map((id) => (
          <x.NavigationPage
            key={id}
            for={AdwNavigationView}
            id={id}
            title={id}
            canPop={id !== "locked"}
          >
            {id}
          </x.NavigationPage>
        ))}
      </AdwNavigationView>
    );
  }
  const view = mount(<App />).widget<Adw.NavigationView>();
  const tags = () => itemsOf(view.getNavigationStack()).map((page) => page.tag).join();
  for (const history of [["list", "a"], ["list", "b", "locked"], ["list", "b"], ["c", "d"]]) {
    go!(history);
    await until(() => tags() === history.join());
    assertEquals(view.getVisiblePage()!.canPop, history.at(-1) !== "locked");
  }
  view.pop();
  await until(() => shown.join() === "c" && !view.findPage("d"));
});

test("navigation pages are the sides of a split view", () => {
  const { widget } = mount(
    <AdwNavigationSplitView>
      <x.NavigationPage for={AdwNavigationSplitView} id="content" title="Note">b</x.NavigationPage>
      <x.NavigationPage for={AdwNavigationSplitView} id="sidebar" title="Notes">a</x.NavigationPage>
    </AdwNavigationSplitView>,
  );
  const split = widget<Adw.NavigationSplitView>();
  assertEquals([split.getSidebar()!.title, split.getContent()!.title], ["Notes", "Note"]);
});

test("toggles follow the JSX, and the active one is controlled", async () => {
  const choices: unknown[] = [];
  const view = (ids: string) => (
    <AdwToggleGroup
      activeName="b"
      onActiveNameChanged={(id) => choices.push(id)}
    >
      {[...ids].map((id) => (
        <x.Toggle key={id} id={id} label={id} tooltip="<&>" enabled={id !== "c"} />
      ))}
    </AdwToggleGroup>
  );
  const { widget, update } = mount(view("ab")), group = widget<Adw.ToggleGroup>();
  update(view("cba"));
  assertEquals([texts(group), group.getActive(), group.getToggle(0)!.enabled], [
    [..."cba"],
    1,
    false,
  ]);
  group.setActiveName("a");
  await until(() => group.getActiveName() === "b");
  assertEquals(choices, ["a"]);
});

test("a breakpoint applies with the window's size, and stops when it is unmounted", async () => {
  const ref = createRef<Adw.ApplicationWindow>(), calls: string[] = [];
  const view = (condition?: string) => (
    <AdwApplicationWindow ref={ref} defaultWidth={500} defaultHeight={300}>
      <GtkBox>
        {condition && (
          <AdwBreakpoint
            condition={condition}
            onApply={() => calls.push("apply")}
            onUnapply={() =>
              calls.push("unapply")}
          />
        )}
      </GtkBox>
    </AdwApplicationWindow>
  );
  const { update } = mountApp(view("max-width: 600sp")), window = ref.current!;
  await until(() => calls.length === 1);
  update(view("(max-width: 400px or min-aspect-ratio: 9/2) and min-height: 1px"));
  await until(() => calls.length === 2);
  update(view("max-width: 600px"));
  await until(() => calls.length === 3);
  update(view());
  await until(() => !window.getCurrentBreakpoint());
  assertEquals(calls, ["apply", "unapply", "apply"]);
});

test("a window with a breakpoint opens as narrow as it is asked to", async () => {
  const ref = createRef<Adw.ApplicationWindow>();
  let isApplied = false;
  function Narrow() {
    const [width, setWidth] = useState(500);
    return (
      <AdwApplicationWindow ref={ref} defaultWidth={380} widthRequest={360} heightRequest={200}>
        <AdwBreakpoint
          condition="max-width: 400px"
          onApply={() => (isApplied = true, setWidth(100))}
        />
        <GtkBox widthRequest={width} />
      </AdwApplicationWindow>
    );
  }
  mountApp(<Narrow />);
  assert(await until(() => ref.current!.getWidth()) <= 380);
  await until(() => isApplied);
});

test("the focus stays where it is as a breakpoint applies", async () => {
  const window = createRef<Adw.ApplicationWindow>();
  const focused = createRef<Gtk.Button>();
  mountApp(
    <AdwApplicationWindow ref={window} defaultWidth={500} widthRequest={200} heightRequest={200}>
      <AdwBreakpoint condition="max-width: 400px" />
      <GtkBox>
        <ui.GtkButton />
        <ui.GtkButton ref={focused} autoFocus />
      </GtkBox>
    </AdwApplicationWindow>,
  );
  await nextFrame(focused.current!);
  window.current!.setDefaultSize(300, 200);
  await until(() => window.current!.getCurrentBreakpoint());
  await nextFrame(focused.current!);
  await nextFrame(focused.current!);
  assert(focused.current!.isFocus());
});

const MISTAKES: [ReactNode, string][] = [
  [
    <GtkStack>
      <x.StackPage id="a">a</x.StackPage>
      <x.StackPage id="a">b</x.StackPage>
    </GtkStack>,
    "has the id of another",
  ],
  [
    <GtkStack page="z">
      <x.StackPage id="a">a</x.StackPage>
    </GtkStack>,
    'is "z", and the pages are ["a"]',
  ],
  [
    <GtkStack>
      <x.StackPage id="a">
        <GtkLabel />
        <GtkBox />
      </x.StackPage>
    </GtkStack>,
    "one too many",
  ],
  [
    <AdwNavigationView history={["z"]}>
      <x.NavigationPage id="a">a</x.NavigationPage>
    </AdwNavigationView>,
    "the id of no page",
  ],
  [
    <AdwNavigationView>
      <GtkBox />
    </AdwNavigationView>,
    "Only an AdwNavigationPage",
  ],
  [
    <AdwToggleGroup>
      <x.Toggle id="a" />
      {[<x.Toggle id="a" key="other" />]}
    </AdwToggleGroup>,
    'Two toggles have the id "a"',
  ],
  [
    <AdwToggleGroup activeName="z">
      <x.Toggle id="a" />
    </AdwToggleGroup>,
    "the id of no toggle",
  ],
  [<AdwBreakpoint condition="narrow" />, 'a condition such as "max-width: 500sp"'],
  [<AdwBreakpoint condition="max-width: 1px" />, "must be inside one of AdwApplicationWindow"],
];

for (const [element, message] of MISTAKES) {
  test(`a mistake with pages reaches a boundary: ${message}`, async () => {
    const errors: Error[] = [], { window } = mount(<Boundary errors={errors}>{element}</Boundary>);
    assertStringIncludes((await until(() => errors[0])).message, message);
    await nextFrame(window);
    assert(texts(window).includes("failed"));
  });
}

test("an assistant's action widgets come and go, with a header bar and without", () => {
  for (const useHeaderBar of [0, 1]) {
    const ref = createRef<Gtk.Assistant>();
    const view = (action?: string) => (
      <ui.GtkAssistant ref={ref} useHeaderBar={useHeaderBar}>
        <x.ContainerSlot for={ui.GtkAssistant} id="addActionWidget">
          {action && <ui.GtkButton label={action} />}
        </x.ContainerSlot>
      </ui.GtkAssistant>
    );
    const { update, unmount } = mountApp(view("Help"));
    const assistant = ref.current!;
    assert(texts(useHeaderBar ? assistant.getTitlebar()! : assistant).includes("Help"));
    update(view());
    assert(!texts(assistant).includes("Help"));
    unmount();
  }
});
