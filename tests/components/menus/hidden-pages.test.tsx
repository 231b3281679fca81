import * as ui from "@mullion/ui";
import { GtkBox, GtkButton, GtkMenuButton, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { createRef } from "react";
import { mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { activate, xdotool } from "../../support/x11.ts";
import { PAGERS } from "../pages/support.tsx";

function Commands({ name, heard, ...props }) {
  return (
    <GtkBox hexpand {...props}>
      <GtkMenuButton>
        <x.MenuItem
          label="Save"
          accels="<Control>s"
          onActivate={() => heard.push(`save ${name}`)}
        />
      </GtkMenuButton>
      <ui.GtkShortcutController scope={Gtk.ShortcutScope.GLOBAL}>
        <x.Shortcut trigger="F5" onActivate={() => heard.push(`reload ${name}`)} />
      </ui.GtkShortcutController>
    </GtkBox>
  );
}

const navigation = {
  Container: ui.AdwNavigationView,
  page: (name, content) => <x.NavigationPage key={name} id={name}>{content}</x.NavigationPage>,
  turnTo: (view, inside) => view.replace([inside.getParent()]),
};

// A leaflet that is wide enough shows all its pages.
const { "a leaflet": _, ...pagers } = { ...PAGERS, "a navigation view": navigation };

for (const [name, { Container, page, turnTo }] of Object.entries(pagers)) {
  test(`in ${name}, keys reach only the page that shows`, async () => {
    const heard: string[] = [], container = createRef<Gtk.Widget>();
    const refs = { a: createRef<Gtk.Widget>(), b: createRef<Gtk.Widget>() };
    mount(
      <Container ref={container}>
        {["a", "b"].map((id) => page(id, <Commands ref={refs[id]} name={id} heard={heard} />))}
      </Container>,
    );
    await nextFrame(container.current!);
    await activate(container.current!);
    for (const id of ["b", "a"]) {
      turnTo(container.current, refs[id].current);
      await nextFrame(container.current!);
      await xdotool("key", "ctrl+s", "F5");
      await until(() => heard.length >= 2);
      assertEquals(heard.splice(0), [`save ${id}`, `reload ${id}`]);
    }
  });
}

const OUT_OF_SIGHT = {
  "an invisible box": (menu) => (
    <GtkBox>
      <GtkBox visible={false}>{menu}</GtkBox>
      <GtkButton />
    </GtkBox>
  ),
  "a header bar that has slid away": (menu) => (
    <ui.AdwToolbarView revealTopBars={false}>
      <x.ContainerSlot id="addTopBar">{menu}</x.ContainerSlot>
      <GtkButton />
    </ui.AdwToolbarView>
  ),
  "the sidebar of a collapsed split view": (menu) => (
    <ui.AdwNavigationSplitView collapsed showContent>
      <x.NavigationPage id="sidebar">{menu}</x.NavigationPage>
      <x.NavigationPage id="content">
        <GtkButton />
      </x.NavigationPage>
    </ui.AdwNavigationSplitView>
  ),
};

for (const [name, around] of Object.entries(OUT_OF_SIGHT)) {
  test(`a menu in ${name} keeps its accelerators`, async () => {
    const heard: string[] = [];
    const { window } = mount(around(<Commands name="all" heard={heard} />));
    await activate(window);
    await xdotool("key", "ctrl+s");
    assertEquals(await until(() => heard.length > 0 && heard), ["save all"]);
  });
}
