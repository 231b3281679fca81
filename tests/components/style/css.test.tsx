// deno-fmt-ignore-file
import { css, globalCss, GtkBox, GtkButton, GtkLabel, useColorScheme } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { useLayoutEffect, useRef } from "react";
import { startApp, writeProgram } from "../../support/app-process.ts";
import { mount, nextFrame } from "../../support/mount.tsx";
import { shows } from "../../support/pixels.ts";
import { afterTest, test, until } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";
import { pointAt } from "../../support/x11.ts";
import { BLUE, colourOf, countLoads, LIME, RED, setScheme, sheetText } from "./support.ts";

const early = css`background: rgb(10, 20, 30);`;

test("a class made before the display is open paints its widget", async () => {
  const { widget } = mount(<GtkBox cssClasses={[early]} />);
  await until(() => shows(widget(), 5, 5, [10, 20, 30]));
});

test("a class made in render applies before layout effects", () => {
  let width = 0;
  function Sized() {
    const ref = useRef<Gtk.Box>(null);
    useLayoutEffect(() => void (width = ref.current!.measure(Gtk.Orientation.HORIZONTAL, -1)[0]));
    return <GtkBox ref={ref} cssClasses={[css`min-width: ${123}px;`]} />;
  }
  mount(<Sized />);
  assertEquals(width, 123);
});

test("rules nest", async () => {
  const inner = css`font-weight: bold;`;
  const outer = css`
    color: red; /* a comment; with } signs */
    > label, button {
      color: blue;
      &.odd, .odd { color: lime; }
    }
    .${inner} { color: rgb(1, 2, 3); }
    window.marked & { color: rgb(4, 5, 6) }
  `;
  const { widget, window } = mount(
    <GtkBox cssClasses={[outer]}>
      <GtkLabel />
      <GtkLabel cssClasses={["odd"]} />
      <GtkButton><GtkLabel cssClasses={["odd"]} /></GtkButton>
      <GtkBox><GtkLabel /></GtkBox>
      <GtkLabel cssClasses={[inner]} />
    </GtkBox>,
  );
  await nextFrame(window);
  assertEquals(findAll(window.getChild()!, Gtk.Label).map(colourOf), [BLUE, LIME, LIME, RED, "rgb(1,2,3)"]);
  window.addCssClass("marked");
  await until(() => colourOf(widget()) === "rgb(4,5,6)");
});

test("&:hover follows the pointer", async () => {
  const hover = css`color: red; &:hover { color: blue; }`;
  const { window } = mount(
    <GtkBox homogeneous><GtkLabel cssClasses={[hover]} /><GtkLabel cssClasses={[hover]} /></GtkBox>,
  );
  const labels = findAll(window.getChild()!, Gtk.Label);
  await pointAt(labels[0]);
  await until(() => `${labels.map(colourOf)}` === `${BLUE},${RED}`);
  await pointAt(labels[1]);
  await until(() => `${labels.map(colourOf)}` === `${RED},${BLUE}`);
});

test("each class has keyframes of its own", async () => {
  const glow = (colour: string) => css`
    animation: glow 100s infinite;
    @keyframes glow { from { color: ${colour}; } ${100}% { color: ${colour}; } }
  `;
  const { window } = mount(
    <GtkBox><GtkLabel cssClasses={[glow("red")]} /><GtkLabel cssClasses={[glow("blue")]} /></GtkBox>,
  );
  await until(() => `${findAll(window.getChild()!, Gtk.Label).map(colourOf)}` === `${RED},${BLUE}`);
});

test("specificity decides between templates, then classes beat global rules", async () => {
  const specific = css`&.odd { color: red; }`, plain = css`color: blue;`;
  afterTest(globalCss`.even { color: lime; }`);
  const { window } = mount(
    <GtkBox>
      <GtkLabel cssClasses={[specific, plain, "odd"]} />
      <GtkLabel cssClasses={[plain, "even"]} />
      <GtkLabel cssClasses={["even"]} />
    </GtkBox>,
  );
  await nextFrame(window);
  assertEquals(findAll(window.getChild()!, Gtk.Label).map(colourOf), [RED, BLUE, LIME]);
});

test("a global sheet stays until its last user removes it", async () => {
  const { widget } = mount(<GtkLabel name="title" />);
  const add = () => globalCss`@define-color ink ${"red"}; window { #title { color: @ink; } }`;
  const removeOne = add(), removeOther = add();
  await until(() => colourOf(widget()) === RED);
  removeOne();
  removeOne();
  await nextFrame(widget());
  assertEquals(colourOf(widget()), RED);
  removeOther();
  await until(() => colourOf(widget()) !== RED);
});

test("rules and the hook follow the colour scheme", async () => {
  setScheme("light");
  afterTest(globalCss`
    @define-color paper white;
    @media (prefers-color-scheme: dark) { @define-color paper black; }
  `);
  const ink = css`
    background: @paper;
    color: lime;
    @media (prefers-color-scheme: light) { color: red; }
    & { @media (prefers-color-scheme:dark) { color: blue; } }
  `;
  const Scheme = () => <GtkLabel label={useColorScheme()} cssClasses={[ink]} />;
  const label = mount(<Scheme />).widget<Gtk.Label>();
  for (const [scheme, colour, grey] of [["dark", BLUE, 0], ["light", RED, 255]] as const) {
    setScheme(scheme);
    await until(() => shows(label, 2, 2, [grey, grey, grey]));
    assertEquals([label.getLabel(), colourOf(label)], [scheme, colour]);
  }
});

test("the same values load nothing, and many new ones load once", async () => {
  const Bar = ({ width }: { width: number }) => <GtkBox cssClasses={[css`min-height: ${width}px;`]} />;
  const bars = (count: number) => (
    <GtkBox>{Array.from({ length: count }, (_, at) => <Bar key={at} width={at} />)}</GtkBox>
  );
  const { update, window } = mount(bars(1)), loads = countLoads();
  update(bars(50));
  await nextFrame(window);
  assertEquals(loads(), 1);
  const before = sheetText();
  for (const count of [50, 10, 50]) update(bars(count));
  await nextFrame(window);
  assertEquals([loads(), sheetText()], [1, before]);
});

test("the sheet sheds the classes that no element has, and they come back", async () => {
  const tall = (height: number) => css`min-height: ${height}px; min-width: 7px;`;
  const kept = tall(1000), dropped = tall(1001), manual = tall(1002);
  const view = (name: string) => <GtkBox cssClasses={[kept]}><GtkBox cssClasses={[name]} /></GtkBox>;
  const { update, widget } = mount(view(dropped));
  for (let height = 0; height < 300; height++) update(view(tall(height)));
  const has = (name: string) => sheetText().includes(`.${name} {`);
  assertEquals([has(kept), has(dropped), has(manual)], [true, false, true]);
  assert(sheetText().match(/min-width: 7px/g)!.length < 140);
  update(view(dropped));
  await until(() => widget().getFirstChild()!.getHeight() === 1001);
});

test("css and globalCss open no display", async () => {
  const file = writeProgram("ui.globalCss`a { color: red; }`; console.log(ui.css`color: red;`);");
  const app = startApp(file, [], { env: { DISPLAY: ":none", WAYLAND_DISPLAY: "none" } });
  assertEquals([await app.ended(), app.stderr], [0, ""]);
  assert(app.stdout.startsWith("css-"));
});
