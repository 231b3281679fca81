import { assertEquals } from "@std/assert";
import { DENO, succeed, write } from "../../cli/support.ts";
import { test } from "../../support/test.ts";
import { appWithBindings } from "../support/bindings.ts";

const PROGRAM = `
import { elementFor } from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import * as GObject from "@mullion/ui/gobject";
import { render, screen, userEvent, waitFor } from "@mullion/ui/testing";
import * as GtkSource from "./bindings/gtksource.ts";

class Word extends GObject.Object<GtkSource.CompletionProposal & { text: string }> {}
GObject.registerClass(Word, {
  implements: [GtkSource.CompletionProposal],
  properties: { text: "string" },
});

class Words extends GObject.Object<GtkSource.CompletionProvider> {
  override async vfuncPopulateAsync(context: GtkSource.CompletionContext) {
    const store = new Gio.ListStore({ itemType: Word });
    store.append(new Word({ text: await Promise.resolve(context.getWord() + "ion") }));
    return store;
  }
  override vfuncDisplay(_: unknown, word: GtkSource.CompletionProposal, cell: GtkSource.CompletionCell) {
    if (cell.column === GtkSource.CompletionColumn.TYPED_TEXT) cell.text = (word as Word).text;
    console.log("shown " + (word as Word).text);
    shown++;
  }
}
GObject.registerClass(Words, { implements: [GtkSource.CompletionProvider] });
let shown = 0;

class Editor extends GtkSource.View {
  constructor(properties?: GtkSource.ViewProps) {
    super(properties);
    this.getCompletion().addProvider(new Words());
  }
}
const EditorElement = elementFor(GObject.registerClass(Editor));

Deno.test("completion", async () => {
  await render(<EditorElement showLineNumbers wrapMode="word" heightRequest={200} />);
  const view = screen.getByRole("textbox") as Editor;
  await userEvent.type(view, "Mull");
  view.getCompletion().show();
  await waitFor(() => {
    if (shown === 0) throw new Error("Nothing is proposed.");
  }, { timeout: 20_000 });
});
`;

test("an app extends another library's widget, and implements its interfaces", async () => {
  const app = await appWithBindings("GtkSource-5");
  write(app, "words.test.tsx", PROGRAM);
  const { output } = await succeed([DENO, "test", "-A", "words.test.tsx"], app);
  assertEquals([/shown M\w*ion/.test(output), output.match(/.*(CRITICAL|WARNING).*/g)], [
    true,
    null,
  ], output);
});
