/** The user stays on their page through updates that are not about which page shows. */

import * as ui from "@mullion/ui";
import { GtkLabel, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { Activity, createRef, type ReactNode, Suspense, use } from "react";
import { mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";
import { type Pager, PAGERS } from "./support.tsx";

const Loaded = ({ text }) => (
  <GtkLabel label={typeof text === "string" ? text : use(text)} hexpand />
);

async function mountPages({ Container, page, turnTo, current }: Pager) {
  const ref = createRef<Gtk.Widget>();
  const view = (names: string, contents: Record<string, ReactNode> = {}) => (
    <Container ref={ref}>
      {[...names].map((name) => page(name, contents[name] ?? <Loaded text={name} />))}
    </Container>
  );
  const { update } = mount(view("abcd"));
  const container = ref.current!;
  await nextFrame(container);
  return {
    async choose(name: string) {
      turnTo(
        container,
        findAll(container, Gtk.Label).find((label) => label.label === name && label.hexpand)!,
      );
      await nextFrame(container);
    },
    async show(names: string, contents?: Record<string, ReactNode>) {
      update(view(names, contents));
      await nextFrame(container);
    },
    shown: () => (current(container) as Gtk.Label).label,
  };
}

for (const [name, pager] of Object.entries(PAGERS)) {
  test(`${name} keeps its page as others come, go and move`, async () => {
    const { choose, show, shown } = await mountPages(pager);
    for (const chosen of ["a", "b"]) {
      await choose(chosen);
      for (const names of ["xyabcd", "dcbayx", "bza", "ab", "wabv", "abcd"]) {
        await show(names);
        assertEquals([names, shown()], [names, chosen]);
      }
    }
  });

  test(`${name} keeps its page when the content changes or suspends`, async () => {
    const { choose, show, shown } = await mountPages(pager);
    await choose("c");
    await show("abcd", { c: <GtkLabel key="other" label="changed" hexpand /> });
    assertEquals(shown(), "changed");
    const data = Promise.withResolvers<string>();
    const fallback = <GtkLabel label="waiting" hexpand />;
    await show("abcd", {
      c: (
        <Suspense fallback={fallback}>
          <Loaded text={data.promise} />
        </Suspense>
      ),
    });
    assertEquals(shown(), "waiting");
    data.resolve("loaded");
    await until(() => shown() !== "waiting");
    assertEquals(shown(), "loaded");
  });

  test(`${name} returns to a page that suspends with no fallback, unless the user has moved on`, async () => {
    const { choose, show, shown } = await mountPages(pager);
    const suspending = (text: unknown) => ({
      c: (
        <Suspense>
          <Loaded text={text} />
        </Suspense>
      ),
    });
    await show("abcd", suspending("c"));
    for (const moveOn of [false, true]) {
      await choose("c");
      await show("abcd", suspending(new Promise(() => {})));
      if (moveOn) await choose(shown() === "a" ? "b" : "a");
      const chosen = moveOn ? shown() : "c";
      await show("abcd", suspending("c"));
      assertEquals(shown(), chosen);
    }
  });
}

const NEVER = new Promise(() => {});

/** A page's name, and then "s" if it suspends or "v" if it shows another widget. */
function Varying({ code: [name, state] }) {
  if (state === "s") use(NEVER);
  return <GtkLabel key={state} label={name} hexpand />;
}

/** Each starts on b of "a b c", and should end there. */
const JOURNEYS = [
  ["a bs c", "a bv c"],
  ["a bs cs", "a bs c", "a bv c"],
  ["c bv a"],
  ["bv a c"],
  ["z a bv c"],
  ["cv av bv"],
  ["as bs cs", "a b c"],
  ["as bs cs", "a bs cs", "a b cs", "a b c"],
  ["as bs cs", "cv av bv"],
  ["a bs c", "z c bs a", "z c b a"],
  ["a bs c", "c a bs", "c a b"],
  ["a bs z c", "a b z c"],
  ["b", "bs", "z bs", "z bv"],
];

for (const [name, { Container, page, turnTo, current }] of Object.entries(PAGERS)) {
  test(`${name} follows a page's key as it suspends, moves and changes its widget`, async () => {
    const ref = createRef<Gtk.Widget>();
    const view = (key: number, codes: string) => (
      <Container key={key} ref={ref}>
        {codes.split(" ").map((code) => (
          <Suspense key={code[0]}>{page(code[0], <Varying code={code} />)}</Suspense>
        ))}
      </Container>
    );
    const { update, window } = mount(<ui.GtkBox />);
    for (const [key, journey] of JOURNEYS.entries()) {
      update(view(key, "a b c"));
      await nextFrame(ref.current!);
      const labels = findAll(ref.current!, Gtk.Label);
      turnTo(ref.current, labels.find(({ label, hexpand }) => label === "b" && hexpand)!);
      for (const codes of journey) {
        await nextFrame(window);
        update(view(key, codes));
      }
      await nextFrame(ref.current!);
      await nextFrame(ref.current!);
      assertEquals([journey, (current(ref.current) as Gtk.Label).label], [journey, "b"]);
    }
  });
}

test("a page that was removed does not take the user back when it is added again", async () => {
  const { choose, show, shown } = await mountPages(PAGERS["a leaflet"]);
  await choose("c");
  await show("abd");
  const standIn = shown();
  await show("abcd");
  assertEquals(shown(), standIn);
});

test("a tab whose content changes keeps the position and the pin that the user gave it", () => {
  const view = (version: number) => (
    <ui.AdwTabView>
      {[..."abcd"].map((name) => (
        <x.TabPage key={name} title={name}>
          <GtkLabel key={name === "b" ? 0 : version} />
        </x.TabPage>
      ))}
    </ui.AdwTabView>
  );
  const { widget, update } = mount(view(1)), tabs = widget();
  const order = () =>
    [0, 1, 2, 3].map((at) => tabs.getNthPage(at)).map(({ title, pinned }) =>
      pinned ? title.toUpperCase() : title
    );
  tabs.setPagePinned(tabs.getNthPage(2), true);
  tabs.reorderPage(tabs.getNthPage(3), 1);
  tabs.setSelectedPage(tabs.getNthPage(1));
  update(view(2));
  assertEquals([order(), tabs.selectedPage.title], [["C", "d", "a", "b"], "d"]);
});

test("a controlled page that is suspended is no error, and its state stays", async () => {
  const heard: unknown[] = [], note = (value: unknown) => void heard.push(value);
  const stack = createRef(), navigation = createRef();
  const view = (mode: "visible" | "hidden") => (
    <ui.GtkBox>
      <ui.GtkStack ref={stack} page="b" onPageChanged={note}>
        <x.StackPage id="a">A</x.StackPage>
        <x.StackPage id="b">
          <Activity mode={mode}>
            <GtkLabel />
          </Activity>
        </x.StackPage>
      </ui.GtkStack>
      <ui.AdwNavigationView ref={navigation} history={["a", "b"]} onHistoryChanged={note}>
        <x.NavigationPage id="a">A</x.NavigationPage>
        <Activity mode={mode}>
          <x.NavigationPage id="b">B</x.NavigationPage>
        </Activity>
      </ui.AdwNavigationView>
    </ui.GtkBox>
  );
  const { update, window } = mount(view("visible"));
  for (const mode of ["hidden", "visible"] as const) {
    update(view(mode));
    await nextFrame(window);
  }
  assertEquals([stack.current.visibleChildName, navigation.current.visiblePage.tag, heard], [
    "b",
    "b",
    [],
  ]);
});

test("a navigation page that gives way to another of the same id stays on top", () => {
  const view = (version: number) => (
    <ui.AdwNavigationView>
      <x.NavigationPage id="a">A</x.NavigationPage>
      <x.NavigationPage key={version} id="b" title={`${version}`}>B</x.NavigationPage>
    </ui.AdwNavigationView>
  );
  const { widget, update } = mount(view(1));
  widget().pushByTag("b");
  update(view(2));
  assertEquals([widget().visiblePage.title, widget().getNavigationStack().getNItems()], ["2", 2]);
});
