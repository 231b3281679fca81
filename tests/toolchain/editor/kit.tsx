/** What the fixtures share. Each test has an empty folder, and an empty session. */

import * as Adw from "@mullion/ui/adw";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { configure, fireEvent, render, screen, userEvent, waitFor } from "@mullion/ui/testing";
import { assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { App } from "../../../examples/editor/ui/app.tsx";

configure({ failOnWarnings: true, timeout: 20_000 });

let scratch: string;
Deno.test.beforeEach(() => {
  scratch = Deno.makeTempDirSync();
  Deno.mkdirSync(pathOf("."));
});

export const pathOf = (name: string) => join(scratch, "project", name);
export const sessionPath = (name = ".") => join(scratch, "session", name);
export const read = (name: string) => Deno.readTextFileSync(pathOf(name));

export function write(name: string, content: string | Uint8Array): void {
  Deno.mkdirSync(dirname(pathOf(name)), { recursive: true });
  Deno.writeFileSync(
    pathOf(name),
    typeof content === "string" ? new TextEncoder().encode(content) : content,
  );
}

/** Starts the editor with these files and folders as its arguments. */
export async function launch(...names: string[]) {
  const app = await render(<App sessionFolder={sessionPath()} />);
  const open = (...names: string[]) => {
    const files = names.map((name) => Gio.File.newForPath(pathOf(name)));
    return fireEvent(app.application, "open", files, "");
  };
  if (names.length > 0) await open(...names);
  return { ...app, open };
}

export const eventually = <Value,>(get: () => Value, expected: Value) =>
  waitFor(() => assertEquals(get(), expected));

export const control = (key: string) => userEvent.keyboard(`{Control>}${key}{/Control}`);

export async function press(name: string, role: "button" | "menuitem" = "button"): Promise<void> {
  await userEvent.click(await screen.findByRole(role, { name }));
}

export const codeView = () => screen.getByRole("textbox", { type: Gtk.TextView });

export function shownText(): string {
  const buffer = codeView().getBuffer();
  return buffer.getText(...buffer.getBounds(), true);
}

/** The titles of each window's tabs. */
export function tabTitles(): string[][] {
  return screen.getAllByRole("group", { type: Adw.TabView }).map((view) =>
    Array.from({ length: view.getNPages() }, (_, at) => view.getNthPage(at).getTitle())
  );
}
