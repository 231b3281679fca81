import { screen, userEvent } from "@mullion/ui/testing";
import { assertEquals } from "@std/assert";
import { codeView, control, eventually, launch, press, shownText, write } from "./kit.tsx";

async function chooseOption(name: string): Promise<void> {
  await press("Search Options");
  await press(name, "menuitem");
}

Deno.test("matches are counted and stepped through, in each tab", async () => {
  write("a.txt", "tea");
  write("b.txt", `😀 Tea\ntea\nsteam${"\n".repeat(3000)}`);
  await launch("a.txt", "b.txt");
  await control("f");
  await userEvent.keyboard("tea");
  await screen.findByText("1 of 3");
  await userEvent.keyboard("{Enter}");
  await screen.findByText("2 of 3");
  await chooseOption("Match Case");
  await screen.findByText("1 of 2");
  await userEvent.keyboard("{Alt>}1{/Alt}");
  assertEquals(codeView().getBuffer().getHasSelection(), false);
  await control("g");
  await screen.findByText("1 of 1");
  await userEvent.keyboard("{Escape}x");
  assertEquals([shownText(), screen.queryByPlaceholderText("Find")], ["x", null]);
});

Deno.test("one match is replaced, and then all in one step", async () => {
  write("a.txt", "a1 a2 a3");
  await launch("a.txt");
  await control("h");
  await userEvent.keyboard("a");
  await screen.findByText("1 of 3");
  await userEvent.type(screen.getByLabelText("Replace With"), "é\\0{Enter}");
  assertEquals(shownText(), "é\\01 a2 a3");
  await press("Replace All");
  await screen.findByText("2 matches replaced");
  await userEvent.keyboard("{Escape}");
  await control("z");
  assertEquals(shownText(), "é\\01 a2 a3");
});

Deno.test("a regular expression has groups, and its mistakes are shown", async () => {
  write("a.txt", "a1 b2");
  await launch("a.txt");
  await control("h");
  await chooseOption("Regular Expression");
  await userEvent.type(screen.getByLabelText("Find"), "(\\w)(\\d");
  await screen.findByText(/missing/);
  await userEvent.keyboard(")");
  await userEvent.type(screen.getByLabelText("Replace With"), "\\2\\");
  await press("Replace All");
  await screen.findByText("Could Not Replace");
  await userEvent.keyboard("{Enter}");
  await userEvent.type(screen.getByLabelText("Replace With"), "{End}1");
  await press("Replace All");
  await eventually(shownText, "1a 2b");
});

Deno.test("the cursor goes to a line that exists", async () => {
  write("a.txt", "a\nb\nc");
  await launch("a.txt");
  await control("i");
  await userEvent.keyboard("4");
  screen.getByText("Enter a number from 1 to 3.");
  await userEvent.keyboard("{Enter}{Backspace}3{Enter}!");
  assertEquals(shownText(), "a\nb\n!c");
  screen.getByText("Ln 3, Col 2");
});
