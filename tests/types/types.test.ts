import { assertEquals, assertStringIncludes } from "@std/assert";
import { cloneCheckout, DENO, newApp, run, succeed, write } from "../cli/support.ts";
import { test } from "../support/test.ts";

test("in a new app, right usage type-checks, and each mistake is an error that names it", async () => {
  const folder = await newApp();
  const source = Deno.readTextFileSync(new URL("usage.fixture.tsx", import.meta.url));
  write(folder, "marked.tsx", source);
  write(folder, "unmarked.tsx", source.replaceAll("@ts-expect-error", ""));
  Deno.copyFileSync(new URL("subclasses.fixture.tsx", import.meta.url), `${folder}/subclasses.tsx`);
  const files = ["marked.tsx", "subclasses.tsx", "unmarked.tsx"];
  const { code, output } = await run([DENO, "check", ...files], folder);
  assertEquals([code, output.match(/.*\/(marked|subclasses)\.tsx:\d+/g)], [1, null], output);
  const messages = [
    "Property 'lable' does not exist on type 'IntrinsicAttributes & GtkLabelProps & WebHabits'. Did you mean 'label'?",
    "Type 'number' is not assignable to type 'string'.",
    `Type '"centre"' is not assignable to type 'Align | GtkAlignNick | null | undefined'. Did you mean '"center"'?`,
    ...["cssClasses", "sensitive", "onClicked", "accessibleLabel", "name"]
      .map((prop) => `UseInstead<"${prop}">`),
    `Type '"start"' is not assignable to type '"`,
    "Property 'div' does not exist",
  ];
  for (const message of messages) assertStringIncludes(output, message);
});

test("the generated declarations, which apps skip, type-check", async () => {
  const clone = await cloneCheckout();
  const unmark =
    "sed -i '/^.. @ts-nocheck$/d' */generated/*.d.ts && ! grep -q ts-nocheck */generated/*.d.ts";
  await succeed(["bash", "-c", unmark], clone);
  await succeed([DENO, "check", "mod.ts"], clone);
});

test("a prop's hover text has its default, range, version and deprecation", () => {
  const url = new URL("../../components/generated/elements.d.ts", import.meta.url);
  const interfaces = Deno.readTextFileSync(url).split("\ninterface ");
  const hover = (owner: string, prop: string) =>
    interfaces.find((text) => text.startsWith(owner))!.match(`(.*)\\n  ${prop}\\?`)![1];
  assertStringIncludes(hover("GtkLabelMembers", "xalign"), "Default: `0.5`. From 0 to 1.");
  assertStringIncludes(hover("GtkLabelMembers", "tabs"), "Needs GTK 4.8.");
  assertStringIncludes(hover("GtkPictureMembers", "keepAspectRatio"), "Deprecated in GTK 4.8.");
  // A class may start otherwise than its property declares, and Mullion may too.
  assertStringIncludes(hover("GtkButtonOwn", "focusable"), "Default: `true`.");
  assertStringIncludes(hover("AdwPreferencesRowMembers", "useMarkup"), "Default: `false`.");
});
