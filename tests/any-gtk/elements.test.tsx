import { assertEquals, assertMatch } from "@std/assert";
import { AdwToolbarView, GtkBox, GtkNotebook, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import type * as Gtk from "@mullion/ui/gtk";
import { Boundary, mount } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { texts } from "../support/widgets.ts";

test("a notebook opens at its page, waits for it, and is controlled", async () => {
  const view = (ids: string, page: number) => (
    <GtkNotebook page={page} onPageChanged={() => {}}>
      {[...ids].map((id) => <x.NotebookPage key={id} label={id}>{id}</x.NotebookPage>)}
    </GtkNotebook>
  );
  const { widget, update } = mount(view("ab", 1)), notebook = widget<Gtk.Notebook>();
  assertEquals(notebook.getCurrentPage(), 1);
  update(view("ab", 2));
  update(view("abc", 2));
  assertEquals(notebook.getCurrentPage(), 2);
  notebook.setCurrentPage(0);
  await until(() => notebook.getCurrentPage() === 2);
});

test("an element works, or says which version it needs and leaves the rest standing", async () => {
  const errors: Error[] = [];
  const { window } = mount(
    <GtkBox>
      stands<Boundary errors={errors}>
        <AdwToolbarView>new</AdwToolbarView>
      </Boundary>
    </GtkBox>,
  );
  if (Adw.getMinorVersion() >= 4) return assertEquals(texts(window), ["stands", "new"]);
  const { message } = await until(() => errors[0]);
  assertMatch(message, /^AdwToolbarView needs libadwaita 1\.4; found 1\.[23]\.\d+\.$/);
  assertEquals(texts(window), ["standsfailed"]);
});
