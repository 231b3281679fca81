import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import {
  AdwActionRow,
  AdwEntryRow,
  AdwPreferencesGroup,
  createRef,
  GtkBox,
  GtkButton,
  GtkCheckButton,
  GtkEntry,
  GtkLabel,
  GtkMenuButton,
  GtkSwitch,
  GtkToggleButton,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { configure, prettyTree, render, screen, waitFor, within } from "@mullion/ui/testing";
import { useEffect, useState } from "react";

configure({ failOnWarnings: true, timeout: 20_000 });

Deno.test("a role's name is its label, else its text, else its tooltip", async () => {
  await render(
    <>
      <GtkButton name="mnemonic" label="_Save" useUnderline />
      <GtkButton name="tooltip" iconName="edit-copy-symbolic" tooltipText="Copy" />
      <GtkButton name="label" label="×" accessibleLabel="Close" accessibleDescription="For good" />
      <GtkButton name="content">
        <GtkBox>
          <GtkLabel useMarkup label="<b>Two</b>" />
          <GtkLabel label="parts" />
        </GtkBox>
      </GtkButton>
      <GtkMenuButton name="menu" label="More">
        <x.MenuItem label="Quit" />
      </GtkMenuButton>
    </>,
  );
  const named = (name: string | RegExp) => screen.getByRole("button", { name }).name;
  assertEquals(
    ["Save", "Copy", "Close", /^Two parts$/, "More"].map(named),
    ["mnemonic", "tooltip", "label", "content", "menu"],
  );
  assertEquals(screen.getAllByRole(Gtk.AccessibleRole.BUTTON).length, 5);
  assertEquals(screen.getByRole("button", { description: "For good" }).name, "label");
});

Deno.test("states, levels and classes narrow a query", async () => {
  await render(
    <>
      <GtkCheckButton label="On" active />
      <GtkCheckButton label="Off" />
      <GtkCheckButton label="Some" inconsistent />
      <GtkToggleButton label="Down" active />
      <GtkButton label="Plain" />
      <GtkLabel label="Top" accessibleRole={Gtk.AccessibleRole.HEADING} accessibleLevel={1} />
      <GtkLabel label="Sub" accessibleRole={Gtk.AccessibleRole.HEADING} accessibleLevel={2} />
    </>,
  );
  const checked = ([true, false, "mixed"] as const)
    .map((checked) => screen.getByRole("checkbox", { checked, type: Gtk.CheckButton }).label);
  assertEquals(checked, ["On", "Off", "Some"]);
  assertEquals(
    screen.getByRole("button", { pressed: true }),
    screen.getByRole("button", { type: Gtk.ToggleButton }),
  );
  assertEquals(screen.getByRole("heading", { level: 2, type: Gtk.Label }).getText(), "Sub");
});

Deno.test("a label leads to the one control that it is for", async () => {
  function Form() {
    const [entry, setEntry] = useState<Gtk.Entry | null>(null), hint = createRef<Gtk.Label>();
    const [toggle, setToggle] = useState<Gtk.Switch | null>(null);
    return (
      <>
        <GtkLabel label="_City" useUnderline mnemonicWidget={entry} />
        <GtkEntry ref={setEntry} text="Oslo" placeholderText="Anywhere" />
        <GtkEntry name="zip" accessibleLabelledBy={hint} />
        <GtkLabel ref={hint} label="Postcode" />
        <AdwPreferencesGroup>
          <AdwEntryRow title="Street" />
          <AdwActionRow title="Express" activatableWidget={toggle}>
            <GtkSwitch ref={setToggle} />
          </AdwActionRow>
        </AdwPreferencesGroup>
      </>
    );
  }
  await render(<Form />);
  const city = screen.getByLabelText("City");
  assert(city instanceof Gtk.Entry);
  assert(
    city === screen.getByDisplayValue("Oslo") && city === screen.getByPlaceholderText("Anywhere"),
  );
  assert(screen.getByLabelText("Postcode") === screen.getByName("zip"));
  assert(screen.getByLabelText("Street") === screen.getByRole("textbox", { name: "Street" }));
  assert(screen.getByLabelText("Express") instanceof Gtk.Switch);
});

Deno.test("text matches whole, in part, by pattern or by function, and within a widget", async () => {
  await render(
    <>
      <GtkBox name="left">
        <GtkLabel label=" Red   apple" />
      </GtkBox>
      <GtkBox name="right">
        <GtkLabel label="Green apple" />
        <GtkLabel label="Pear" visible={false} />
      </GtkBox>
    </>,
  );
  const pattern = /apple/g;
  assertEquals(
    [
      screen.queryAllByText("Red apple"),
      screen.queryAllByText("apple"),
      screen.queryAllByText("APPLE", { exact: false }),
      screen.queryAllByText(pattern),
      screen.queryAllByText((text) => text.startsWith("G")),
      within(screen.getByName("right")).queryAllByText(pattern),
      screen.queryAllByText("Pear"),
      screen.queryAllByText("Pear", { hidden: true }),
    ].map(({ length }) => length),
    [1, 0, 2, 2, 1, 1, 0, 1],
  );
  assertEquals(screen.queryByText("Plum"), null);
});

Deno.test("a query that fails says why, and prints the tree", async () => {
  await render(
    <GtkBox>
      <GtkButton label="Save" name="save" sensitive={false} />
      <GtkButton label="Open" />
      <GtkLabel label="Secret" visible={false} />
    </GtkBox>,
  );
  const { message } = assertThrows(
    () => screen.getByText("Load"),
    Error,
    'matches ByText("Load").',
  );
  assertStringIncludes(message, '  <GtkButton button "Save" #save insensitive>\n');
  assertStringIncludes(message, prettyTree());
  assert(!message.includes("Secret"));
  assertThrows(() => screen.getByText("Secret"), Error, "except a hidden one");
  assertThrows(() => screen.queryByRole("button"), Error, "2 widgets match");
  assertThrows(() => screen.getAllByName("none"), Error, "No widget matches");
  assertThrows(() => screen.getByRole("buton" as never), TypeError, 'Did you mean "button"?');
  assertThrows(() => screen.getByRole("button", { nam: "" } as never), TypeError, 'mean "name"?');
  assertThrows(() => screen.getByText(3 as never), TypeError, "a string, a RegExp or a function");
  assertThrows(() => within(null as never), TypeError, "must be a widget");
  assertThrows(() => configure({ timout: 1 } as never), TypeError, 'Did you mean "timeout"?');
  await assertRejects(() => screen.findByText("Load", {}, { timeout: 30 }), Error, '"Open"');
});

Deno.test("findBy and waitFor wait, and give up with the last error", async () => {
  const loaded = Promise.withResolvers<string[]>();
  function Slow() {
    const [words, setWords] = useState(["Loading"]);
    useEffect(() => void loaded.promise.then(setWords), []);
    return words.map((word) => <GtkLabel key={word} label={word} />);
  }
  await render(<Slow />);
  const finding = screen.findAllByText(/^[ab]$/);
  setTimeout(() => loaded.resolve(["a", "b"]), 30);
  assertEquals((await finding).length, 2);
  let tries = 0;
  assertEquals(await waitFor(() => (assert(++tries > 2), tries)), 3);
  await assertRejects(() => waitFor(() => assert(false, "never"), { timeout: 20 }), Error, "never");
  await assertRejects(
    () => waitFor(() => new Promise(() => {}), { timeout: 0 }),
    Error,
    "no answer",
  );
});
