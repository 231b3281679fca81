// Run by tests/any-gtk/testing-kit.test.ts. A name says whether the test must pass, or with what
// words it must fail.

import { GtkButton, GtkLabel } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { configure, render, screen, userEvent, waitFor } from "@mullion/ui/testing";
import { useEffect } from "react";

const critical = () => new Gtk.Box().remove(new Gtk.Label());
const warning = () => new Gtk.Label().setMarkup("<b>");
const fail = (message: string) => () => {
  throw new Error(message);
};

async function clickWith(handler: () => unknown) {
  await render(<GtkButton label="Go" onClicked={handler} />);
  await userEvent.click(screen.getByText("Go"));
}

Deno.test("fails: Gtk logged a critical: gtk_box_remove, in a handler", () => clickWith(critical));
Deno.test("passes: after a failure", () => clickWith(() => {}));
Deno.test("fails: Gtk logged a critical, with nothing rendered", critical);
Deno.test("fails: thrown by a handler", () => clickWith(fail("thrown by a handler")));
Deno.test("fails: rejected", () => clickWith(() => Promise.reject(new Error("rejected"))));
Deno.test("fails: Uncaught 42", () => clickWith(() => Promise.reject(42)));

Deno.test("fails: thrown last, after every call of the kit", async () => {
  await render(<GtkButton label="Go" onClicked={fail("thrown last")} />);
  screen.getByRole("button").emit("clicked");
});

Deno.test("fails: thrown on unmount", async () => {
  function Leaver() {
    useEffect(() => fail("thrown on unmount"), []);
    return <GtkLabel />;
  }
  await render(<Leaver />);
});

Deno.test("fails: thrown once, inside waitFor", async () => {
  let handler: (() => void) | undefined = fail("thrown once");
  await render(<GtkButton label="Go" onClicked={() => handler?.()} />);
  await waitFor(() => userEvent.click(screen.getByText("Go")).finally(() => handler = undefined));
});

Deno.test("fails: from a timeout, and not for want of the text", async () => {
  GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, 10, fail("from a timeout"));
  await screen.findByText("Never", {}, { timeout: 60_000 });
});

Deno.test("passes: an error that the test expects", async () => {
  const error = await clickWith(fail("expected")).catch((error) => error);
  if (error?.message !== "expected") throw new Error("It did not reject.");
});

Deno.test("passes: a warning", () => clickWith(warning));
Deno.test("fails: Gtk logged a warning, when asked to", () => {
  configure({ failOnWarnings: true });
  return clickWith(warning);
});
