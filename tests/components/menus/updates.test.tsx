import * as ui from "@mullion/ui";
import { GtkBox, GtkLabel, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { controllersOf } from "../../../testing/tree.ts";
import { collectGarbage, liveCounts } from "../../support/gc.ts";
import { mount, nextFrame } from "../../support/mount.tsx";
import { test } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";

test("an action that comes late reaches a button deep inside its widget", () => {
  const view = (hasAction: boolean) => (
    <GtkBox>
      {hasAction && <x.Action name="doc.go" />}
      <GtkBox>
        <GtkBox>
          <ui.GtkButton actionName="doc.go" />
        </GtkBox>
      </GtkBox>
    </GtkBox>
  );
  const { window, update } = mount(view(false));
  const [button] = findAll(window, Gtk.Button);
  assertEquals(button.getSensitive(), false);
  update(view(true));
  assertEquals(button.getSensitive(), true);
});

test("actions beside a page's widget do not count as its children", () => {
  const { app } = mount(
    <ui.GtkStack>
      <x.StackPage id="page">
        <x.Action name="app.one" />
        <x.Action name="app.two" />
        <GtkLabel />
      </x.StackPage>
    </ui.GtkStack>,
  );
  assertEquals([app.hasAction("one"), app.hasAction("two")], [true, true]);
});

test("a button follows its actionName and actionTarget as they change and go", () => {
  const { widget, update } = mount(<ui.GtkButton actionName="a.b" actionTarget="one" />);
  const button = widget<Gtk.Button>();
  const link = () => [button.getActionName(), button.getActionTargetValue()?.unpack()];
  assertEquals(link(), ["a.b", "one"]);
  update(<ui.GtkButton actionName="a.c" actionTarget={2} />);
  assertEquals(link(), ["a.c", 2]);
  update(<ui.GtkButton />);
  assertEquals([...link(), button.getSensitive()], [null, undefined, true]);
});

test("actions and menus leave nothing behind, even if one is open", async () => {
  const { window, update } = mount(null);
  const round = async () => {
    update(
      <GtkBox>
        {["app", "win", "doc"].map((prefix) => (
          <x.Action key={prefix} name={`${prefix}.go`} accels="F5" />
        ))}
        <ui.GtkButton actionName="doc.go" />
        <ui.GtkMenuButton>
          <x.MenuItem label="Go" action="win.go" accels="F6" />
          <x.MenuItem>
            <GtkLabel />
          </x.MenuItem>
        </ui.GtkMenuButton>
        <x.ContextMenu>
          <x.MenuItem label="Go" accels="F7" />
          <x.MenuItem>
            <GtkLabel />
          </x.MenuItem>
        </x.ContextMenu>
      </GtkBox>,
    );
    await nextFrame(window);
    controllersOf(window.getChild()!).find((one) => one instanceof Gtk.GestureLongPress)!
      .emit("pressed", 5, 5);
    assertEquals(findAll(window, Gtk.PopoverMenu).filter((one) => one.getVisible()).length, 1);
    update(null);
    await nextFrame(window);
  };
  const countsAfter = async (rounds: number) => {
    for (let done = 0; done < rounds; done++) await round();
    await collectGarbage();
    return liveCounts();
  };
  const before = await countsAfter(2);
  assertEquals(await countsAfter(3), before);
});
