/** What must come out the same on every author's desktop. Other tests run it on several. */

import * as ui from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gdk from "@mullion/ui/gdk";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { act, configure, render, screen, userEvent } from "@mullion/ui/testing";
import { assert, assertEquals } from "@std/assert";

configure({ failOnWarnings: true });

// A module of an app may call GLib as it loads, before any test has begun.
const sizeAtLoad = GLib.formatSize(1500);

Deno.test("GTK's words and numbers are English, and run from left to right", async () => {
  await render(
    <ui.GtkBox>
      <ui.GtkSpinButton digits={1} upper={9} value={0.5} />
      <ui.GtkLabel label="Last" selectable />
    </ui.GtkBox>,
  );
  const spin = screen.getByDisplayValue("0.5", { type: Gtk.SpinButton });
  await userEvent.type(spin, "{Control>}a{/Control}2.5{Enter}");
  assertEquals([spin.value, sizeAtLoad], [2.5, "1.5\u00a0kB"]);
  const label = screen.getByText("Last");
  assert(label.computeBounds(spin)[1].origin.x > 0);
  await userEvent.click(label, { button: 3 });
  screen.getByRole("menuitem", { name: "Select All" });
  await userEvent.keyboard("{Escape}");
});

Deno.test("keys are those of a US keyboard", async () => {
  const pressed: string[] = [];
  const fired: string[] = [];
  const shortcut = (trigger: string) => (
    <ui.x.Shortcut
      key={trigger}
      trigger={trigger}
      onActivate={() => void fired.push(trigger)}
    />
  );
  await render(
    <ui.GtkEntry text="old">
      <ui.GtkEventControllerKey
        propagationPhase={Gtk.PropagationPhase.CAPTURE}
        onKeyPressed={(keyval, keycode, state) => {
          pressed.push(`${Gdk.keyvalName(keyval)} ${keycode} ${state}`);
          return false;
        }}
      />
      <ui.GtkShortcutController propagationPhase={Gtk.PropagationPhase.CAPTURE}>
        {["<Control>q", "<Control><Shift>p", "<Control>question", "<Control>1"].map(shortcut)}
      </ui.GtkShortcutController>
    </ui.GtkEntry>,
  );
  const entry = screen.getByDisplayValue("old", { type: Gtk.Entry });
  await userEvent.type(entry, "{Control>}a{/Control}Z.{Shift>}y2{/Shift}Жé");
  assertEquals(entry.text, "Z.Y@Жé");
  assertEquals(pressed, [
    ...["Control_L 37 0", "a 38 4", "Z 52 1", "period 60 0"],
    ...["Shift_L 50 0", "Y 29 1", "at 11 1", "Cyrillic_ZHE 0 0", "eacute 0 0"],
  ]);
  await userEvent.keyboard("{Control>}q?1{Shift>}p");
  assertEquals(fired, ["<Control>q", "<Control>question", "<Control>1", "<Control><Shift>p"]);
});

Deno.test("the style is light and plain, until the test asks for dark", async () => {
  await render(<ui.GtkLabel label="Text" />);
  const style = Adw.StyleManager.getDefault();
  const hasLightText = () => screen.getByText("Text").getStyleContext().getColor().red > 0.5;
  assertEquals([style.dark, style.highContrast, hasLightText()], [false, false, false]);
  await act(() => style.colorScheme = Adw.ColorScheme.PREFER_DARK);
  assertEquals([style.dark, hasLightText()], [true, true]);
  await act(() => style.colorScheme = Adw.ColorScheme.DEFAULT);
  assertEquals([style.dark, hasLightText()], [false, false]);
});
