// deno-fmt-ignore-file
import { css, globalCss, GtkLabel, onUncaughtError } from "@mullion/ui";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { updateSheet } from "../../../components/style/sheet.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { mount, nextFrame } from "../../support/mount.tsx";
import { afterTest, takeUncaught, test } from "../../support/test.ts";
import { colourOf, RED, setScheme, sheetText } from "./support.ts";

const SOURCE = Deno.readTextFileSync(new URL(import.meta.url)).split("\n");

/** Takes an error, and checks that its place in this file is where `text` starts. */
async function expectAt(text: string, ...words: string[]): Promise<void> {
  const { message, stack } = await takeUncaught();
  const [place, url, line, column] = /(file:\S+):(\d+):(\d+)/.exec(message)!;
  assertEquals(url, import.meta.url);
  assertEquals(SOURCE[+line - 1].slice(+column - 1).slice(0, text.length), text, message);
  assertStringIncludes(stack!, `at ${place}`);
  for (const word of words) assertStringIncludes(message, word);
}

test("what GTK rejects is reported with its place, once, and the rest applies", async () => {
  setScheme("light");
  const style = (size: number) => css`
    margin: ${
      size +
      1
    }px; colr: red;
    color: red;
    padding: ${size}px /* é😀 */ ${size * 2}px wide;
    &:hovering { color: blue; label { color: blue; } }
    @media (prefers-color-scheme: dark) {
      opacity: dim;
    }
  `;
  const { widget, update } = mount(<GtkLabel cssClasses={[style(1)]} />);
  await expectAt("dim;", "opacity: dim");
  await expectAt("colr", 'No property named "colr"');
  await expectAt("wide;", "padding: 1px 2px wide");
  await expectAt(":hovering", "&:hovering");
  update(<GtkLabel cssClasses={[style(2)]} />);
  await nextFrame(widget());
  assertEquals(colourOf(widget()), RED);
});

test("a mistake in the structure is reported with its place", async () => {
  css`color: red; label { color: blue;`;
  await expectAt("{ color: blue", "never closed");
  css`color: red; } window { color: blue; }`;
  await expectAt("} window", "closes nothing");
  css`color: rgb(1, 2, 3; margin: 0;`;
  await expectAt("(1, 2", "never closed");
  css`font-family: "Sans;
    color: red;`;
  await expectAt('"Sans', "string is never closed");
  css`color: red; /* margin: 0;`;
  await expectAt("/* margin", "comment is never closed");
  css`color red;`;
  await expectAt("color red", "Expected a declaration");
  css`margin: 0; ${"color: red;"}`;
  await expectAt("${", "cannot hold whole declarations");
  css`@media (min-width: 5px) { color: red; }`;
  await expectAt("@media", "prefers-color-scheme");
  css`@define-color ink red;`;
  await expectAt("@define", "globalCss");
  css`@keyframes fade { opacity: 0; }`;
  await expectAt("opacity", "Keyframes look like");
  css`label, { color: red; }`;
  await expectAt(" { color", "Expected a selector");
  globalCss`color: red;`;
  await expectAt("color", "needs a selector");
  globalCss`label & { color: red; }`;
  await expectAt("&", "no rule around it");
  assertThrows(() => css("color: red;" as never), TypeError, "must be a template");
});

test("a mistake in an imported file is reported with both places", async () => {
  const folder = temporaryFolder();
  Deno.writeTextFileSync(`${folder}/other.css`, "\nlabel { colr: red; }");
  const remove = globalCss`label { margin: 0; } @import url("file://${folder}/other.css");`;
  await expectAt("@import", "other.css:2:9", "colr");
  remove();
});

test("a value that would leave its declaration is refused, and only that is dropped", async () => {
  const values = [
    "blue; color: blue", "blue } label { color: blue", "blue /*", "blue)", "rgb(0, 0, 255", '"blue',
    "blue\\", "*", "blue\0", NaN, undefined, {},
  ];
  const { widget, update } = mount(null);
  for (const value of values) {
    update(<GtkLabel cssClasses={[css`color: red; background: ${value as string}; margin: 3px;`]} />);
    await expectAt("${value", "The interpolated value must be");
    await nextFrame(widget());
    assertEquals([colourOf(widget()), widget().getStyleContext().getMargin().top], [RED, 3]);
  }
  css`.${"a, window"} { color: blue; label { color: blue; } }`;
  await expectAt("${", "one name");
});

test("text in a string or a URL stays that text", async () => {
  const text = `a"b'c\\ d;}\n/* 1) é`, folder = temporaryFolder();
  const { widget, update } = mount(null);
  for (const name of [css`font-family: "${text}"; /* ${"*/ color: blue;"} */`, css`font-family: '${text}';`,
    css`font-family: ${JSON.stringify(text).replace("\\n", "\\00000a")};`]) {
    update(<GtkLabel cssClasses={[name]} />);
    await nextFrame(widget());
    assertEquals(widget().getPangoContext().getFontDescription()!.getFamily(), text);
  }
  const file = `${folder}/a (b); 'c'.css`;
  Deno.writeTextFileSync(file, "label { color: red; }");
  afterTest(globalCss`@import url(file://${file});`);
  await nextFrame(widget());
  assertEquals(colourOf(widget()), RED);
});

Deno.test("no mix of signs gets out of any hole", () => {
  const sign = fc.constantFrom(..."\"'\\;{}()/*\n ,a", "url(", "#url(", "*/", "/*", '")"', "opacity:0");
  const stop = onUncaughtError(() => {});
  fc.assert(fc.property(fc.array(sign, { maxLength: 7 }), (signs) => {
    const value = signs.join("");
    const remove = globalCss`.probe {
      font-family: ${value}; min-width: 1px;
      font-family: "${value}"; min-height: 2px;
      color: alpha(${value}, 0.5); font-size: 3px;
      color: url(${value}); border-spacing: 4px;
    } .after { font-size: 5px; }`;
    updateSheet();
    const rules = sheetText().replace(/^ *font-family: .*\n/gm, "");
    remove();
    assertStringIncludes(
      rules.replace(/\s+/g, " "),
      ".probe { border-spacing: 4px 4px; font-size: 3px; min-height: 2px; min-width: 1px; }",
    );
    assert(rules.includes(".after {") && !rules.includes("opacity: 0;"));
  }), { seed: 1, numRuns: 1000 });
  stop();
});

const cssOf = (text: string) => css(Object.assign([text], { raw: [text] }));
const nested = (head: string, levels: number) =>
  `${`${head} {`.repeat(levels)} color: red; ${"}".repeat(levels)}`;
const calc = (levels: number) => `${"calc(".repeat(levels)}1px${")".repeat(levels)}`;

test("nesting past a limit is refused by name, and other styles stand", async () => {
  const cases: [() => string, string][] = [
    [() => cssOf(nested("&:hover, &:focus", 26)), "this rule has more than 4096 selectors"],
    [() => cssOf(nested("& &", 40)), "this selector is longer than 4096 characters"],
    [() => cssOf(nested("&", 101)), 'This "{" is nested more than 100 deep'],
    [() => cssOf(nested("box", 100_000)), 'This "{" is nested more than 100 deep'],
    [() => cssOf(`margin: ${calc(100_000)};`), 'This "(" is nested more than 100 deep'],
    [() => css`margin: ${calc(100_000)};`, "nested more than 100 deep"],
  ];
  for (const [style, words] of cases) {
    const { widget } = mount(<GtkLabel cssClasses={[style(), css`color: red;`]} />);
    assertStringIncludes((await takeUncaught()).message, words);
    assertEquals(colourOf(widget()), RED);
  }
});

test("nesting up to the limits applies", () => {
  for (const text of [nested("&", 100), `margin: ${calc(100)}; color: red;`, nested("&, &.a", 12)]) {
    assertEquals(colourOf(mount(<GtkLabel cssClasses={[cssOf(text)]} />).widget()), RED);
  }
});
