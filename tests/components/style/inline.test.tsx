import { css, cx, GtkLabel } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { sheetProvider } from "../../../components/style/sheet.ts";
import { Boundary, mount, nextFrame } from "../../support/mount.tsx";
import { takeUncaught, test, until } from "../../support/test.ts";

const colorOf = (widget: Gtk.Widget) => widget.getColor().toString();
const widthOf = (widget: Gtk.Widget) => widget.measure(Gtk.Orientation.HORIZONTAL, -1)[0];

test("style sets, changes and removes CSS properties, and a length is in pixels", async () => {
  const { widget, update } = mount(<GtkLabel />);
  const plain = [colorOf(widget()), widthOf(widget()), widget().getCssClasses()];
  update(<GtkLabel style={{ color: "red", minWidth: 50, opacity: 0.5, margin: false }} />);
  await nextFrame(widget());
  assertEquals([colorOf(widget()), widthOf(widget())], ["rgb(255,0,0)", 50]);
  update(<GtkLabel style={{ color: "var(--ink)", "--ink": "blue", "min-width": "70px" }} />);
  await nextFrame(widget());
  assertEquals([colorOf(widget()), widthOf(widget())], ["rgb(0,0,255)", 70]);
  update(<GtkLabel />);
  await nextFrame(widget());
  assertEquals([colorOf(widget()), widthOf(widget()), widget().getCssClasses()], plain);
});

test("style wins over a later class with a state", async () => {
  const { widget, update } = mount(<GtkLabel style={{ color: "red" }} />);
  const later = css`
    &:dir(ltr) {
      color: lime;
      min-width: 40px;
    }
  `;
  update(<GtkLabel style={{ color: "red" }} cssClasses={[later]} />);
  await nextFrame(widget());
  assertEquals([colorOf(widget()), widthOf(widget())], ["rgb(255,0,0)", 40]);
});

test("a style that keeps changing does not grow the sheet, and an old one comes back", async () => {
  const { widget, update } = mount(<GtkLabel />);
  for (let width = 1001; width <= 1300; width++) update(<GtkLabel style={{ minWidth: width }} />);
  assert(sheetProvider()!.toString().match(/min-width: 1\d{3}px/g)!.length < 140);
  update(<GtkLabel style={{ minWidth: 1001 }} />);
  await until(() => widthOf(widget()) === 1001);
});

for (
  const [style, message] of [
    [
      { color: "red; } * { color: blue" },
      'prop "style" has a value for "color" that must be a CSS value',
    ],
    [{ "&:hover": "red" }, "the name of a CSS property"],
    [{ minWidth: NaN }, "a string or a finite number"],
    ["color: red", "an object of CSS properties"],
  ]
) {
  test(`a bad style is an error: ${message}`, async () => {
    const errors: Error[] = [];
    mount(
      <Boundary errors={errors}>
        <GtkLabel style={style} />
      </Boundary>,
    );
    await until(() => errors.length > 0);
    assertStringIncludes(errors[0].message, message);
  });
}

test("a property that GTK lacks is reported with its element, and the rest applies", async () => {
  const { widget } = mount(<GtkLabel style={{ display: "flex", minWidth: 33 }} />);
  const { message } = await takeUncaught();
  assertStringIncludes(message, '<GtkLabel> prop "style", in "display: flex;"');
  assertEquals(widthOf(widget()), 33);
});

test("cx joins what is truthy, and cssClasses takes its string", () => {
  assertEquals(cx("a", false, null, 0, ["b", [undefined, "c"]], { d: true, e: 0 }), "a b c d");
  const { widget, update } = mount(<GtkLabel cssClasses={cx("a", "b")} />);
  assertEquals(widget().getCssClasses().sort(), ["a", "b"]);
  update(<GtkLabel cssClasses={["b", "c"]} />);
  assertEquals(widget().getCssClasses().sort(), ["b", "c"]);
  update(<GtkLabel cssClasses={cx(false)} />);
  assertEquals(widget().getCssClasses(), []);
});
