import { assertEquals, assertStringIncludes } from "@std/assert";
import { DENO, newApp, run, write } from "../cli/support.ts";
import { test } from "../support/test.ts";

test("in a new app, right usage type-checks, and each mistake is an error that names it", async () => {
  const folder = await newApp();
  const source = Deno.readTextFileSync(new URL("usage.fixture.tsx", import.meta.url));
  write(folder, "marked.tsx", source);
  write(folder, "unmarked.tsx", source.replaceAll("@ts-expect-error", ""));
  const { code, output } = await run([DENO, "check", "marked.tsx", "unmarked.tsx"], folder);
  assertEquals([code, output.match(/.*\/marked\.tsx:\d+/g)], [1, null], output);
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
