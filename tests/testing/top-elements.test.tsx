import * as ui from "@mullion/ui";
import { GtkLabel, x } from "@mullion/ui";
import { configure, fireEvent, render, screen, userEvent } from "@mullion/ui/testing";
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { useState } from "react";

configure({ failOnWarnings: true, timeout: 20_000 });

const TOPS = {
  "an animation": (
    <x.Animation animate={{ opacity: 0.5, translateX: 5 }}>
      <GtkLabel label="Dusk" />
    </x.Animation>
  ),
  "a popover": <ui.GtkPopover>Dusk</ui.GtkPopover>,
  "a popover menu": (
    <ui.GtkPopoverMenu>
      <x.MenuItem label="Dusk" />
    </ui.GtkPopoverMenu>
  ),
  "a toast": <ui.AdwToast title="Dusk" />,
};

for (const [name, element] of Object.entries(TOPS)) {
  Deno.test(`${name} shows with no parent, and its window goes with it`, async () => {
    const { window, unmount } = await render(element);
    screen.getByText("Dusk");
    await unmount();
    assertThrows(window, Error, "has no window");
  });
}

Deno.test("actions, controllers and context menus serve the widgets beside them", async () => {
  const calls: string[] = [];
  await render(
    <>
      <ui.GtkButton label="Save" actionName="win.save" />
      <x.Action name="win.save" onActivate={() => calls.push("save")} />
      <ui.GtkShortcutController>
        <x.Shortcut trigger="F5" onActivate={() => calls.push("F5")} />
      </ui.GtkShortcutController>
      <x.ContextMenu>
        <x.MenuItem label="Again" action="win.save" />
      </x.ContextMenu>
    </>,
  );
  await userEvent.click(screen.getByText("Save"));
  await userEvent.keyboard("{F5}");
  await userEvent.rightClick(screen.getByText("Save"));
  await userEvent.click(screen.getByText("Again"));
  assertEquals(calls, ["save", "F5", "save"]);
});

Deno.test("fireEvent emits a signal on a widget found by its test id", async () => {
  function Link() {
    const [label, setLabel] = useState("none");
    const onActivateLink = (uri: string) => {
      setLabel(uri);
      return true;
    };
    return <GtkLabel name="link" label={label} onActivateLink={onActivateLink} />;
  }
  await render(<Link />);
  const link = await screen.findByTestId("link");
  assertEquals(await fireEvent(link, "activate-link", "help:index"), true);
  assertEquals([screen.getByText("help:index"), screen.queryByTestId("GtkLabel")], [link, null]);
  await assertRejects(
    () => fireEvent(link, "onActivateLink"),
    TypeError,
    '"clicked" for onClicked',
  );
  await assertRejects(() => fireEvent(link, "activate-lnk"), Error, 'Did you mean "activate-link"');
  await assertRejects(() => fireEvent(link, "activate-link", 1), TypeError, "must be a string");
  await assertRejects(() => fireEvent(null!, "clicked"), TypeError, "must be a widget");
});
