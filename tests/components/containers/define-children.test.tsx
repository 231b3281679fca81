import { type ChildPlace, defineChildren, elementFor, GtkLabel, x } from "@mullion/ui";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { mistakeIn } from "../../support/mistakes.tsx";
import { mount } from "../../support/mount.tsx";
import { takeUncaught, test } from "../../support/test.ts";
import { texts } from "../../support/widgets.ts";

/** A new class each time, as a definition lasts. */
function newCard() {
  class Card extends Gtk.Frame {
    readonly body = new Gtk.Box();
    readonly calls: string[] = [];

    constructor(properties?: Gtk.FrameProps) {
      super(properties);
      this.child = this.body;
    }
  }
  return GObject.registerClass(Card);
}

const inBody: ChildPlace<InstanceType<ReturnType<typeof newCard>>> = {
  add: (card, child) => card.body.append(child),
  remove: (card, child) => card.body.remove(child),
};

const labels = (letters: string) =>
  [...letters].map((each) => <GtkLabel key={each} label={each} />);

test("a class, its element or its GType name gets children, in React's order", () => {
  for (const spelling of ["class", "element", "name"]) {
    const Card = newCard();
    const Element = elementFor(Card);
    if (spelling === "class") defineChildren(Card, { children: inBody });
    else if (spelling === "element") defineChildren(Element, { children: inBody });
    else defineChildren(GObject.typeName(Card)!, { children: inBody });
    const { update, widget, unmount } = mount(null);
    for (const letters of ["abc", "cab", "db", ""]) {
      update(<Element>{labels(letters)}</Element>);
      assertEquals(texts(widget<InstanceType<typeof Card>>().body).join(""), letters);
    }
    unmount();
  }
});

test("with move, children are reordered in place, also through a slot of the same place", () => {
  const Card = newCard();
  const Element = elementFor(Card);
  const place: typeof inBody = {
    ...inBody,
    move(card, child, previous) {
      card.calls.push(child.getName());
      card.body.reorderChildAfter(child, previous);
    },
  };
  defineChildren(Card, { children: place, addLast: place });
  const content = (letters: string) => (
    <Element>
      {labels(letters)}
      <x.ContainerSlot for={Element} id="addLast">{labels("z")}</x.ContainerSlot>
    </Element>
  );
  const { update, widget } = mount(content("abc"));
  update(content("cab"));
  const card = widget<InstanceType<typeof Card>>();
  assertEquals([texts(card).join(""), card.calls.length], ["cabz", 1]);
});

test("a definition serves the elements that are made after it, and may name a property", () => {
  const Card = newCard();
  const Element = elementFor(Card);
  const { update, widget } = mount(<Element key="before" />);
  defineChildren(Card, { children: "labelWidget" });
  update(<Element key="after">{labels("a")}</Element>);
  assertEquals((widget<Gtk.Frame>().labelWidget as Gtk.Label).label, "a");
});

test("a place that throws is reported, and the app lives on", async () => {
  const fail = () => {
    throw new Error("No room.");
  };
  const [Full, Stuck] = [elementFor(newCard()), elementFor(newCard())];
  defineChildren(Full, { children: { ...inBody, add: fail } });
  assertStringIncludes(mistakeIn(<Full>{labels("a")}</Full>), "No room.");
  defineChildren(Stuck, { children: { ...inBody, move: fail } });
  const { update, widget } = mount(<Stuck>{labels("ab")}</Stuck>);
  update(<Stuck>{labels("ba")}</Stuck>);
  assertEquals([(await takeUncaught()).message, texts(widget())], ["No room.", ["a", "b"]]);
});

test("a mistake in a definition is named", () => {
  const Card = newCard();
  const mistakes: [container: unknown, places: unknown, message: string][] = [
    ["GtkBocks", {}, "the container must be a class, an element, or the GType name"],
    [Gtk.TextIter, {}, "Gtk.TextIter is no registered class"],
    [class Unregistered extends Card {}, {}, "Unregistered is no registered class"],
    [Card, undefined, "the places must be an object"],
    [Card, { footer: inBody }, '"footer" must be "children", or start with add'],
    [Card, { children: { add: inBody.add } }, '"children.remove" must be a function'],
    [Card, { children: { ...inBody, mvoe: inBody.add } }, 'Did you mean "move"?'],
    [Card, { children: "titleWidget" }, 'has no property "titleWidget"'],
  ];
  for (const [container, places, message] of mistakes) {
    assertThrows(() => defineChildren(container as never, places as never), TypeError, message);
  }
});
