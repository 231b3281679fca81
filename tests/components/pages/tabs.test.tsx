import { AdwTabBar, AdwTabOverview, AdwTabView, GtkBox, GtkLabel, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Activity, createRef, type ReactNode, useRef, useState } from "react";
import { mount, nextFrame } from "../../support/mount.tsx";
import { mountTabbedWindows, pageOf, titlesOf } from "../../support/tabs.tsx";
import { test, until } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";

/** A tab for each letter. A capital is pinned. */
const tabs = (letters: string) =>
  [...letters].map((letter) => {
    const id = letter.toLowerCase();
    return <x.TabPage key={id} id={id} title={id} pinned={id !== letter}>{id}</x.TabPage>;
  });

function mountView(props: object, children: ReactNode) {
  const { widget, update } = mount(<AdwTabView {...props}>{children}</AdwTabView>);
  return {
    view: widget<Adw.TabView>(),
    show: (children: ReactNode, next = props) =>
      update(<AdwTabView {...next}>{children}</AdwTabView>),
  };
}

test("each property of a page is a prop, and goes back to its default", () => {
  const icon = Gio.ThemedIcon.new("folder-symbolic");
  const values = {
    title: "<a> & b",
    tooltip: "Tip",
    icon,
    loading: true,
    needsAttention: true,
    indicatorIcon: icon,
    indicatorTooltip: "Muted",
    indicatorActivatable: true,
    keyword: "word",
    liveThumbnail: true,
    thumbnailXalign: 0.5,
    thumbnailYalign: 1,
    pinned: true,
  };
  const read = (page: Adw.TabPage) => Object.keys(values).map((name) => page[name] ?? "");
  const { view, show } = mountView({}, <x.TabPage {...values} />);
  const page = view.getNthPage(0);
  assertEquals(read(page), Object.values(values));
  show(<x.TabPage />);
  assertEquals(read(page), read(view.append(new Gtk.Label())));
  show(<x.TabPage tooltip="<a> & b" />);
  assertEquals(page.tooltip, "&lt;a&gt; &amp; b");
});

test("closing a tab returns to its parent", () => {
  const child = <x.TabPage key="c" id="c" title="c" parent="a" />;
  const { view, show } = mountView({ page: "c" }, [...tabs("a"), child, ...tabs("b")]);
  assertStrictEquals(pageOf(view, "c").parent, pageOf(view, "a"));
  show([...tabs("ab")]);
  assertEquals(view.selectedPage!.title, "a");
});

test("mistakes name the prop, and the ids that there are", () => {
  const { view, show } = mountView({}, tabs("ab"));
  const refuses = (message: string, children: ReactNode, props = {}) =>
    assertThrows(() => show(children, props), Error, message);
  refuses('prop "page" is "z", and the tabs are ["a","b"]', tabs("ab"), { page: "z" });
  const twin = <x.TabPage key="twin" id="b" title="twin" />;
  refuses('repeats "b": the tabs are ["b","a","b"]', [twin, ...tabs("ab")]);
  assertEquals(titlesOf(view), "ab");
  refuses('"id" is required, as its view has onClose', <x.TabPage key={1} />, { onClose() {} });
  refuses('<x.TabPage> prop "thumbnailXalign"', <x.TabPage key={2} thumbnailXalign={2} />);
  refuses('<x.TabPage> prop "icon"', <x.TabPage key={3} icon="folder" />);
  refuses('as "page"', <x.TabPage key={4} selected />);
  refuses('"parent" leads back to the tab', <x.TabPage key={5} id="a" parent="a" />);
});

test("page chooses the tab, and with its handler is controlled", async () => {
  const heard: string[] = [];
  const onPageChanged = (id: string) => heard.push(id);
  const { view, show } = mountView({ page: "b", onPageChanged }, tabs("abc"));
  assertEquals(view.selectedPage!.title, "b");
  view.selectNextPage();
  await until(() => view.selectedPage!.title === "b");
  show(tabs("abcd"), { page: "d", onPageChanged });
  assertEquals([view.selectedPage!.title, heard], ["d", ["c"]]);
  show(tabs("abcd"), {});
  view.selectPreviousPage();
  show(tabs("abcde"), {});
  assertEquals(view.selectedPage!.title, "c");
});

test("when the tab that page names is closed, the state hears which shows instead", async () => {
  let current: string;
  function App() {
    const [letters, setLetters] = useState("abc");
    const [page, setPage] = useState("b");
    current = page;
    const close = (id: string) => setLetters((now) => now.replace(id, ""));
    return (
      <AdwTabView page={page} onPageChanged={setPage} onClose={close}>{tabs(letters)}</AdwTabView>
    );
  }
  const view = mount(<App />).widget<Adw.TabView>();
  await nextFrame(view);
  view.closePage(view.selectedPage!);
  await until(() => current === "c");
  assertEquals(titlesOf(view), "ac");
  view.closeOtherPages(view.selectedPage!);
  view.closePage(view.selectedPage!);
  await until(() => view.nPages === 0);
});

test("a handler that ignores the closing of the tab in page is told once", async () => {
  const heard: string[] = [];
  const { view, show } = mountView(
    { page: "b", onPageChanged: (id) => heard.push(id) },
    tabs("ab"),
  );
  for (const letters of ["a", "ac", "acd"]) {
    show(tabs(letters));
    await nextFrame(view);
  }
  assertEquals(heard, ["a"]);
});

test("onClose leaves a tab open, asks each time, and spares the pinned", () => {
  const heard: string[] = [];
  const { view, show } = mountView({ onClose: (id) => heard.push(id) }, tabs("Abc"));
  for (const id of "bba") view.closePage(pageOf(view, id));
  assertEquals(titlesOf(view), "Abc");
  show(tabs("bc"));
  assertEquals([titlesOf(view), heard], ["bc", ["b", "b"]]);
  show(tabs("bc"), {});
  view.closePage(pageOf(view, "b"));
  assertEquals(titlesOf(view), "c");
});

test("onClosePage can decline, and can finish at once or later", async () => {
  let asked = 0;
  const { view, show } = mountView({ onClosePage: () => ++asked > 0 }, tabs("abc"));
  await nextFrame(view);
  const page = pageOf(view, "a");
  view.closePage(page);
  view.closePage(page);
  view.closePageFinish(page, false);
  view.closePage(page);
  assertEquals([asked, titlesOf(view)], [3, "abc"]);
  view.closePageFinish(page, true);
  assertEquals([asked, titlesOf(view)], [3, "bc"]);
  show(tabs("abc"), {
    onClosePage(page: Adw.TabPage) {
      view.closePageFinish(page, true);
      return true;
    },
  });
  view.closePage(pageOf(view, "b"));
  assertEquals(titlesOf(view), "c");
});

test("the JSX pins and orders, by prop or by slot", () => {
  const { view, show } = mountView({}, tabs("abCd"));
  const steps = { abCd: "Cabd", AbCd: "ACbd", Abdc: "Abdc", dCeBa: "CBdea", abcde: "abcde" };
  for (const [letters, shown] of Object.entries(steps)) {
    show(tabs(letters));
    assertEquals(titlesOf(view), shown);
  }
  show([
    ...tabs("a"),
    <x.ContainerSlot key="slot" for={AdwTabView} id="appendPinned">
      <x.TabPage title="p" />
    </x.ContainerSlot>,
  ]);
  assertEquals(titlesOf(view), "Pa");
});

test("a move or a pin that the state does not take up is undone", async () => {
  const heard: string[] = [];
  const hidden = <Activity key="hidden" mode="hidden">{tabs("h")}</Activity>;
  const { view } = mountView({
    onOrderChanged: (ids) => heard.push(ids.join("")),
    onPinnedChanged: (id, pinned) => heard.push(`${id} ${pinned}`),
  }, [...tabs("a"), hidden, ...tabs("bc")]);
  await nextFrame(view);
  view.reorderLast(pageOf(view, "a"));
  await until(() => titlesOf(view) === "abc");
  view.setPagePinned(pageOf(view, "c"), true);
  await until(() => titlesOf(view) === "abc");
  assertEquals(heard.map((each) => each.replace("h", "")), ["bca", "c true", "cab"]);
});

test("a list in state follows moves and pins", async () => {
  let current: string;
  function App() {
    const [letters, setLetters] = useState("abc");
    current = letters;
    return (
      <AdwTabView
        onPinnedChanged={(id) => setLetters((now) => now.replace(id, id.toUpperCase()))}
        onOrderChanged={(ids) =>
          setLetters((now) => ids.map((id) => now[now.toLowerCase().indexOf(id)]).join(""))}
      >
        {tabs(letters)}
      </AdwTabView>
    );
  }
  const view = mount(<App />).widget<Adw.TabView>();
  view.reorderLast(pageOf(view, "a"));
  await until(() => current === "bca");
  view.setPagePinned(pageOf(view, "a"), true);
  await until(() => current === "Abc");
  assertEquals(titlesOf(view), "Abc");
});

test("a tab that no state takes over goes back to where it was", async () => {
  const heard: unknown[] = [];
  const [one, other] = [createRef<Adw.TabView>(), createRef<Adw.TabView>()];
  const note = (...args: unknown[]) => heard.push(args.slice(0, -1));
  mount(
    <GtkBox>
      <AdwTabView ref={one}>{tabs("abc")}</AdwTabView>
      <AdwTabView ref={other} page="d" onPageChanged={note} onTransfer={note}>
        {tabs("deF")}
      </AdwTabView>
    </GtkBox>,
  );
  one.current!.transferPage(pageOf(one.current!, "b"), other.current!, 2);
  await until(() => titlesOf(one.current!) === "abc");
  assertEquals([titlesOf(other.current!), other.current!.selectedPage!.title], ["Fde", "d"]);
  assertEquals(heard, [["b", 1]]);
});

test("a tab with no id is not doubled when state follows onPageAttached", async () => {
  const views = [createRef<Adw.TabView>(), createRef<Adw.TabView>()];
  function App() {
    const [groups, setGroups] = useState(["ab", "c"]);
    return groups.map((letters, at) => (
      <AdwTabView
        key={at}
        ref={views[at]}
        onPageAttached={() => setGroups(["a", "cb"])}
      >
        {[...letters].map((title) => <x.TabPage key={title} title={title}>{title}</x.TabPage>)}
      </AdwTabView>
    ));
  }
  mount(
    <GtkBox>
      <App />
    </GtkBox>,
  );
  const [one, other] = views.map((view) => view.current!);
  one.transferPage(pageOf(one, "b"), other, 1);
  await nextFrame(other);
  assertEquals([titlesOf(one), titlesOf(other), other.selectedPage!.title], ["a", "cb", "b"]);
});

test("menu elements are the tabs' menu, whose actions the whole window reaches", () => {
  const { views: [view] } = mountTabbedWindows(["ab"], true);
  view.emit("setup-menu", pageOf(view, "b"));
  const attribute = (name: string) =>
    view.menuModel!.getItemAttributeValue(0, name, null)!.print(false).slice(1, -1);
  assertEquals(attribute("label"), "Close b");
  assert(view.getPrevSibling()!.activateAction(attribute("action"), null));
  return until(() => titlesOf(view) === "a");
});

test("a bar and an overview show the tabs in order when one is pinned from the start", async () => {
  const heard: unknown[] = [];
  const overview = createRef<Adw.TabOverview>();
  function App() {
    const view = useRef<Adw.TabView>(null);
    return (
      <AdwTabOverview ref={overview} view={view}>
        <GtkBox orientation={Gtk.Orientation.VERTICAL}>
          <AdwTabBar view={view} />
          <AdwTabView ref={view} vexpand onPageReordered={(page) => heard.push(page)}>
            {tabs("Abcd")}
          </AdwTabView>
        </GtkBox>
      </AdwTabOverview>
    );
  }
  const { window } = mount(<App />, { defaultWidth: 700 });
  const orderIn = (parent: Gtk.Widget) =>
    findAll(parent, Gtk.Label)
      .filter((label) => /^[bcd]$/.test(label.label) && label.getMapped())
      .map((label) => ({ label: label.label, at: label.computeBounds(window)[1].origin }))
      .sort((one, other) => one.at.y - other.at.y || one.at.x - other.at.x)
      .map(({ label }) => label).join("");
  await until(() => orderIn(overview.current!.child!.getFirstChild()!) === "bcd");
  overview.current!.setOpen(true);
  const grids = findAll(window, Gtk.Widget).filter((each) => each.getCssName() === "tabgrid");
  await until(() => grids.map(orderIn).join("") === "bcd");
  assertEquals(heard, []);
});

for (const isOpenAtEnd of [false, true]) {
  test(`an overview adds a tab, and unmounts ${isOpenAtEnd ? "open" : "closed"}`, async () => {
    const overview = createRef<Adw.TabOverview>();
    function App() {
      const [view, setView] = useState<Adw.TabView | null>(null);
      const [letters, setLetters] = useState("Ab");
      const [page, setPage] = useState("a");
      return (
        <AdwTabOverview
          ref={overview}
          view={view}
          enableNewTab
          onCreateTab={() => setLetters("Acb")}
        >
          <AdwTabView ref={setView} page={page} onPageChanged={setPage}>{tabs(letters)}</AdwTabView>
        </AdwTabOverview>
      );
    }
    const { window, update, unmount } = mount(<App />);
    const view = overview.current!.view!;
    await nextFrame(window);
    overview.current!.setOpen(true);
    await nextFrame(window);
    findAll(window, Gtk.Button).find((each) => each.hasCssClass("new-tab-button"))!.emit("clicked");
    await nextFrame(window);
    assertEquals([titlesOf(view), view.selectedPage!.title], ["Acb", "c"]);
    overview.current!.setOpen(isOpenAtEnd);
    await nextFrame(window);
    if (isOpenAtEnd) update(<GtkLabel />);
    else unmount();
    assertEquals(view.nPages, 0);
  });
}

test("a tab's properties have their on<Prop>Changed, and are controlled by it", async () => {
  const seen = [];
  const pages = (title: string) => [
    <x.TabPage key="a" id="a" title={title} onTitleChanged={(text) => seen.push(text)} />,
    <x.TabPage
      key="b"
      id="b"
      onSelectedChanged={(isOn, page) => seen.push([isOn, page.selected])}
    />,
  ];
  const { view, show } = mountView({}, pages("One"));
  show(pages("Two"));
  view.setSelectedPage(view.getNthPage(1));
  await until(() => seen.length === 1);
  view.getNthPage(0).setTitle("Other");
  await until(() => view.getNthPage(0).getTitle() === "Two");
  assertEquals(seen, [[true, true], "Other"]);
});

test("a bar with no view prop takes the nearest view, unless that is in doubt", async () => {
  const pane = (key: string, inner?: ReactNode) => (
    <GtkBox>
      <AdwTabBar name={`bar-${key[0]}`} />
      <AdwTabView key={key} name={key}>
        <x.TabPage>{inner}</x.TabPage>
      </AdwTabView>
    </GtkBox>
  );
  const app = (key: string) => (
    <GtkBox>
      <AdwTabBar name="between" />
      {pane(key, pane("inner"))}
      {pane("other")}
      <GtkBox>
        <AdwTabBar name="none" view={null} />
        <AdwTabView />
      </GtkBox>
    </GtkBox>
  );
  const { widget, update } = mount(app("first"));
  const pairs = () =>
    findAll(widget(), Adw.TabBar).map((bar) => `${bar.name} ${bar.getView()?.name}`);
  const expected = (
    key: string,
  ) => ["between undefined", `bar-f ${key}`, "bar-i inner", "bar-o other", "none undefined"];
  assertEquals(pairs(), expected("first"));
  update(app("fresh"));
  await Promise.resolve();
  assertEquals(pairs(), expected("fresh"));
});
