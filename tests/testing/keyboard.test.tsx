import * as ui from "@mullion/ui";
import { GtkButton, GtkEntry, x } from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import { configure, render, screen, userEvent, waitFor } from "@mullion/ui/testing";
import { assert, assertEquals, assertRejects } from "@std/assert";
import { useState } from "react";

configure({ failOnWarnings: true, timeout: 20_000 });

const entry = () => screen.getByRole("textbox", { type: Gtk.Entry });

Deno.test("typing goes key by key after the text, in any script", async () => {
  const heard: string[] = [];
  await render(
    <>
      <GtkButton label="First" />
      <GtkEntry text="A" onActivate={(self) => heard.push(self.getText())} />
    </>,
  );
  await userEvent.type(entry(), "b C!é日😀{{}{Enter}{Backspace}{Home}{ArrowRight}-\n");
  assertEquals(heard, ["Ab C!é日😀{}", "A-b C!é日😀{"]);
});

Deno.test("a controlled entry judges each key, also one typed over a selection", async () => {
  const offered: string[] = [];
  function Digits() {
    const [text, setText] = useState("12");
    const onChanged = (self: Gtk.Entry) => {
      offered.push(self.getText());
      if (/^\d*$/.test(self.getText())) setText(self.getText());
    };
    return <GtkEntry text={text} onChanged={onChanged} />;
  }
  await render(<Digits />);
  await userEvent.type(entry(), "{End}x3{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}y9");
  assertEquals([offered, entry().getText()], [["12x", "123", "1y", "19"], "19"]);
  await userEvent.clear(entry());
  assertEquals(entry().getText(), "");
});

Deno.test("text views and entry rows take text, and the clipboard's keys work", async () => {
  let text = "";
  await render(
    <>
      <ui.GtkTextView name="view" onTextChanged={(now) => text = now} />
      <ui.GtkListBox>
        <ui.AdwEntryRow title="Street" />
      </ui.GtkListBox>
    </>,
  );
  await userEvent.type(screen.getByLabelText("Street"), "High St{Control>}ac{/Control}");
  await userEvent.type(screen.getByName("view"), "To:\n{Control>}v");
  await waitFor(() => assertEquals(text, "To:\nHigh St"));
});

Deno.test("key controllers see presses and releases, and can keep a key", async () => {
  const heard: string[] = [];
  await render(
    <GtkEntry>
      <ui.GtkEventControllerKey
        propagationPhase={Gtk.PropagationPhase.CAPTURE}
        onKeyPressed={(keyval, _code, state) => {
          heard.push(`${Gdk.keyvalName(keyval)} ${state}`);
          return keyval === Gdk.KEY_b;
        }}
        onKeyReleased={(keyval) => keyval === Gdk.KEY_Shift_L && heard.push("up")}
      />
    </GtkEntry>,
  );
  await userEvent.type(entry(), "ab{Shift>}c");
  assertEquals([heard, entry().getText()], [["a 0", "b 0", "Shift_L 0", "C 1", "up"], "aC"]);
});

Deno.test("shortcuts and a menu's accelerators fire", async () => {
  const heard: string[] = [];
  await render(
    <ui.GtkBox>
      <GtkEntry />
      <ui.GtkShortcutController>
        <x.Shortcut trigger={["<Control><Shift>s", "F5"]} onActivate={() => heard.push("save")} />
      </ui.GtkShortcutController>
      <ui.GtkMenuButton>
        <x.MenuItem label="Help" accels="<Control>question" onActivate={() => heard.push("help")} />
      </ui.GtkMenuButton>
    </ui.GtkBox>,
  );
  await userEvent.keyboard("{Control>}s{Shift>}s{/Shift}?{/Control}{F5}");
  assertEquals([heard, entry().getText()], [["save", "help", "save"], ""]);
});

Deno.test("Tab moves the focus, and keys work buttons and menus", async () => {
  const heard: string[] = [];
  await render(
    <>
      <GtkButton label="One" autoFocus onClicked={() => heard.push("one")} />
      <GtkButton label="Off" sensitive={false} />
      <ui.GtkMenuButton label="Menu">
        <x.MenuItem label="Cut" onActivate={() => heard.push("cut")} />
        <x.MenuItem label="Copy" onActivate={() => heard.push("copy")} />
      </ui.GtkMenuButton>
    </>,
  );
  await userEvent.keyboard("{Space}");
  await userEvent.tab();
  await userEvent.keyboard("{Enter}");
  screen.getByRole("menu");
  await userEvent.keyboard("{Escape}");
  assertEquals(screen.queryByRole("menu"), null);
  await userEvent.keyboard("{Enter}{ArrowDown}{Enter}");
  await waitFor(() => assertEquals(heard, ["one", "copy"]));
  await userEvent.tab({ shift: true });
  assert(screen.getByRole("button", { name: "One" }).hasFocus());
});

Deno.test("keys go to the window that was used last", async () => {
  await render(["a", "b"].map((name) => (
    <ui.GtkWindow key={name}>
      <GtkEntry name={name} />
    </ui.GtkWindow>
  )));
  const [a, b] = ["a", "b"].map((name) => screen.getByName(name, { type: Gtk.Entry }));
  await userEvent.keyboard("new");
  await userEvent.click(a);
  await userEvent.keyboard("old");
  assertEquals([a.getText(), b.getText()], ["old", "new"]);
});

Deno.test("keys that cannot be typed are refused before any is", async () => {
  await assertRejects(() => userEvent.keyboard("a"), Error, "no window is open");
  await render(
    <>
      <GtkEntry name="open" />
      <GtkEntry name="fixed" editable={false} />
      <GtkButton name="button" />
    </>,
  );
  const refuses = (name: string, keys: string, reason: string) =>
    assertRejects(() => userEvent.type(screen.getByName(name), keys), Error, reason);
  await refuses("open", "a{Entr}", "There is no key {Entr}");
  await refuses("open", "a{", 'write "{{"');
  await refuses("fixed", "a", "is not editable");
  await refuses("button", "a", "has no text to edit");
  assertEquals(screen.getAllByDisplayValue("").length, 2);
});

Deno.test("Enter in an entry has clicked the default button by the time it resolves", async () => {
  const button = { current: null };
  let clicks = 0;
  await render(
    <ui.GtkWindow defaultWidget={button}>
      <ui.GtkBox>
        <ui.GtkEntry activatesDefault />
        <ui.GtkButton ref={button} label="Send" onClicked={() => clicks++} />
      </ui.GtkBox>
    </ui.GtkWindow>,
  );
  await userEvent.type(screen.getByRole("textbox"), "{Enter}");
  assertEquals(clicks, 1);
});
