import { assert, assertEquals, assertRejects } from "@std/assert";
import { clipboard } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import {
  configure,
  render,
  screen,
  screenshot,
  userEvent,
  waitFor,
  within,
} from "@mullion/ui/testing";
import { Gallery } from "../../examples/gallery/gallery.tsx";
import { PAGES } from "../../examples/gallery/pages.ts";

configure({ failOnWarnings: true, timeout: 20_000 });

const press = (name: string) => userEvent.click(screen.getByRole("button", { name }));
const clickText = (text: string) => userEvent.click(screen.getByText(text));
const goTo = (title: string) =>
  userEvent.select(screen.getByRole("list", { name: "Pages" }), title);
const textsIn = (widget: Gtk.Widget) =>
  within(widget).getAllByText(/./, { type: Gtk.Label }).map((label) => label.getText());

async function open(title: string): Promise<void> {
  await render(<Gallery />);
  await goTo(title);
}

Deno.test("in the narrowest window each page fits, and leads back to the list", async () => {
  await render(<Gallery width={360} />);
  for (const { title } of PAGES) {
    await goTo(title);
    assertEquals(screen.queryByRole("list", { name: "Pages" }), null);
    const page = screen.getByRole("group", { name: title, type: Adw.NavigationPage });
    const [least] = page.measure(Gtk.Orientation.HORIZONTAL, -1);
    assert(least <= page.getWidth() && page.getWidth() <= 360, `${title} needs ${least} pixels`);
    await press("Back");
  }
});

Deno.test("the main menu has the dark style, with its shortcut, and the about dialog", async () => {
  const styles = Adw.StyleManager.getDefault();
  await render(<Gallery />);
  try {
    await userEvent.keyboard("{Control>}d");
    assert(styles.dark);
    await press("Main Menu");
    await userEvent.click(
      screen.getByRole("menuitem", { name: "Dark Style", checked: true }),
    );
    assert(!styles.dark);
  } finally {
    styles.setColorScheme(Adw.ColorScheme.DEFAULT);
  }
  await userEvent.keyboard("{F10}");
  await clickText("About Gallery");
  await assertRejects(() => goTo("Text"), Error, "behind the modal <AdwAboutDialog");
  await userEvent.keyboard("{Escape}");
  await goTo("Text");
});

Deno.test("buttons count, toggle and open menus", async () => {
  await open("Buttons");
  await assertRejects(() => press("Count Down"), Error, "is insensitive");
  for (const name of ["Count Up", "Count Up", "Count Down", "Italic"]) await press(name);
  await clickText("Year");
  for (const text of ["Counted to 1", "Bold, Italic", "One year"]) screen.getByText(text);
  await press("Edit");
  await userEvent.click(screen.getByRole("menuitem", { name: "Move To" }));
  await clickText("Archive");
  await screen.findByText("Chose Archive");
});

Deno.test("text is filtered, counted, previewed and copied", async () => {
  await open("Text");
  await userEvent.type(screen.getByLabelText("Up to Six Digits"), "12ab345678");
  screen.getByDisplayValue("123456");
  await userEvent.type(screen.getByLabelText("Notes"), "\nBring oars");
  screen.getByText("7 words");
  await userEvent.type(screen.getByLabelText("Title"), "{Control>}a{/Control}<Øresund>");
  screen.getByText(/^<Øresund> Tags make text italic/);
  await press("Copy Title");
  assertEquals(await clipboard.readText(), "<Øresund>");
});

Deno.test("the details turn a page, fill a list and open a subpage", async () => {
  await open("Details");
  await press("Leave Step 1");
  await waitFor(() => assertEquals(screen.getByText("Steep").getParent()!.position, 1));
  screen.getByText("The basket is empty");
  await press("Add a Tin");
  assertEquals(screen.queryByText("The basket is empty"), null);
  await clickText("Subpages");
  await clickText("Water");
  await screen.findByText("Soft and Fresh");
});

Deno.test("each choice changes the order", async () => {
  await open("Choices");
  screen.getByText("2 small Oolong, steeped for 3 min");
  await userEvent.select(screen.getByRole("combobox", { name: "Tea" }), "Sencha");
  await userEvent.type(screen.getByRole("spinbutton"), "{ArrowUp}");
  await userEvent.drag(screen.getByRole("slider", { name: "Minutes" }), { x: 400 });
  for (const text of ["Iced", "Lemon", "Large"]) await clickText(text);
  screen.getByText("3 large iced Sencha with lemon, steeped for 8 min");
  screen.getByRole("radio", { name: "Small", checked: false });
});

Deno.test("the table selects and sorts, and the long list filters", async () => {
  await open("Lists");
  const table = screen.getByLabelText("Planets");
  await userEvent.select(table, ["Venus", "Neptune"]);
  screen.getByText("Selected: Venus, Neptune");
  await clickText("Diameter");
  await userEvent.scroll(table, { y: -9 });
  await waitFor(() =>
    assertEquals(textsIn(table).filter((text) => /^[MV]/.test(text)), ["Mercury", "Mars", "Venus"])
  );
  await userEvent.type(screen.getByLabelText("Filter"), "99999");
  await screen.findByText("1 of 100,000");
  await screen.findByText("99999² = 9,999,800,001");
});

Deno.test("a place is found in a closed branch, and the chat follows what is sent", async () => {
  await open("Rows");
  await userEvent.select(screen.getByRole("combobox", { name: "Go To" }), "Porto");
  await screen.findByRole("row", { name: "Porto, city" });
  await press("Send");
  await screen.findByText("Message 41");
});

Deno.test("the notebook turns, the carousel scrolls and the expander opens", async () => {
  await open("Layout");
  await userEvent.click(screen.getByRole("tab", { name: "Autumn" }));
  screen.getByText("Pick the apples");
  const carousel = screen.getByText("North").getParent();
  assert(carousel instanceof Adw.Carousel);
  await userEvent.scroll(carousel, { y: 1 });
  await waitFor(() => assertEquals(carousel.getPosition(), 1));
  assertEquals(screen.queryByText("First Detail"), null);
  await clickText("Expander Row");
  screen.getByText("First Detail");
});

Deno.test("a toast undoes, a banner goes, and a backup finishes", async () => {
  await open("Feedback");
  await press("Delete One");
  screen.getByText("4 of 5 messages left");
  await press("Undo");
  screen.getByText("5 of 5 messages left");
  await clickText("Banner");
  await press("Reconnect");
  screen.getByRole("switch", { name: "Banner", checked: false });
  await press("Back Up");
  await screen.findByText("Backup finished");
});

Deno.test("dialogs answer, close and open again", async () => {
  await open("Dialogs");
  await clickText("Alert");
  await press("Discard");
  await screen.findByText("Draft discarded");
  await clickText("Alert");
  await userEvent.keyboard("{Escape}");
  await screen.findByText("Draft kept");
  await clickText("Sheet");
  await userEvent.click(within(screen.getByRole("dialog")).getByRole("button", { name: "Close" }));
  await press("Choose a Date");
  await clickText("15");
  await clickText("16");
  screen.getByText(/^16 \S+ \d{4}$/);
});

Deno.test("the file chooser gives a name, and cancelling it is no error", async () => {
  await open("Dialogs");
  const path = decodeURIComponent(new URL(import.meta.url).pathname);
  await clickText("File Chooser");
  await userEvent.click(await screen.findByRole("button", { name: "Cancel" }));
  await clickText("File Chooser");
  await screen.findByRole("button", { name: "Cancel" });
  clipboard.write(path);
  await userEvent.keyboard("{Control>}lv");
  await screen.findByDisplayValue(path);
  await waitFor(() => assert(screen.getByRole("button", { name: "Open" }).isSensitive()));
  await userEvent.keyboard("{Enter}");
  await screen.findByText("gallery.test.tsx");
});

Deno.test("a stroke is drawn, and cleared", async () => {
  await open("Drawing");
  const widget = screen.getByRole("img", { name: "Sketch" });
  const picture = async () => (await screenshot({ widget })).join();
  const blank = await picture();
  await userEvent.drag(widget, { x: 80, y: 40 });
  assert(await picture() !== blank);
  await press("Clear");
  assert(await picture() === blank);
});

Deno.test("items move between the lists, and files are received", async () => {
  await open("Drag and Drop");
  const [shelf, rucksack] = ["Shelf", "Rucksack"].map((name) => screen.getByRole("list", { name }));
  await userEvent.dragAndDrop(screen.getByText("Compass"), shelf);
  assertEquals(textsIn(rucksack), ["Drop an item here"]);
  await userEvent.dragAndDrop(screen.getByText("Rope"), rucksack);
  await press("Pack Map");
  assertEquals([textsIn(shelf), textsIn(rucksack)], [["Compass", "Lantern"], ["Rope", "Map"]]);
  const files = ["/a/chart.png", "/a/log book.txt"].map((path) => Gio.File.newForPath(path));
  await userEvent.drop(screen.getByText("Drop files or text here"), files);
  screen.getByText("chart.png, log book.txt");
});

Deno.test("figures roll, grow, leave and come back", async () => {
  await open("Animation");
  const boundsOf = (name: string) => {
    const figure = screen.getByRole("img", { name });
    return figure.computeBounds(figure.getRoot()!)[1];
  };
  const left = boundsOf("Cog").getX(), width = boundsOf("Heart").getWidth();
  for (const name of ["Roll", "Grow", "Hide"]) await press(name);
  await waitFor(() => {
    assertEquals(Math.round(boundsOf("Cog").getX() - left), 200);
    assertEquals(Math.round(boundsOf("Heart").getWidth()), Math.round(width * 1.8));
    assertEquals(screen.queryByRole("img", { name: "Letter" }), null);
  });
  await press("Show");
  screen.getByRole("img", { name: "Letter" });
});

Deno.test("Props: state keeps the handle within its bounds", async () => {
  await open("Props");
  const paned = screen.getByText("200 px").getParent() as Gtk.Paned;
  paned.setPosition(20);
  await screen.findByText("120 px");
  await waitFor(() => assertEquals(paned.getPosition(), 120));
  await clickText("Large Text");
  assert(screen.getByText("120 px").hasCssClass("title-1"));
});

Deno.test("buttons and a menu share actions, and a row has a context menu", async () => {
  await open("Menus");
  await press("Right");
  await userEvent.keyboard("{Control>}b");
  await press("Format");
  screen.getByRole("menuitem", { name: "Bold", checked: true });
  screen.getByRole("slider", { name: "Opacity" });
  await userEvent.keyboard("{Escape}");
  assertEquals(screen.getByText("The quick brown fox", { type: Gtk.Label }).xalign, 1);
  await userEvent.rightClick(screen.getByText("Letter.odt"));
  await clickText("Remove");
  assertEquals(screen.queryByText("Letter.odt"), null);
});
