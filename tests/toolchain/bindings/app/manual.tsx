import { GtkLabel } from "@mullion/ui";
import { render, screen } from "@mullion/ui/testing";
import assert from "node:assert/strict";
import { GtkSourceHoverDisplay } from "./bindings/gtksource-elements.ts";
import * as GtkSource from "./bindings/gtksource.ts";
import { CodeEditor } from "./code-editor.tsx";
import "./container.ts";

Deno.test("the editor shows its text, and has the corrections", async () => {
  await render(<CodeEditor />);
  const view = screen.getByRole("textbox") as GtkSource.View;
  assert.equal(view.getBuffer().text, "int main(void) {}");
  const attributes = new GtkSource.MarkAttributes();
  view.setMarkAttributes("error", attributes, 7);
  assert.deepEqual(view.getMarkAttributes("error"), [attributes, 7]);
  assert.equal("backgroundPattern" in view, false);
});

Deno.test("the container takes children", async () => {
  await render(
    <GtkSourceHoverDisplay>
      <GtkLabel label="Tip" />
    </GtkSourceHoverDisplay>,
  );
  assert(screen.getByText("Tip").getAncestor(GtkSource.HoverDisplay));
});
