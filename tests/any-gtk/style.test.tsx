import { css, GtkDrawingArea } from "@mullion/ui";
import { assertStringIncludes } from "@std/assert";
import { setScheme } from "../components/style/support.ts";
import { mount } from "../support/mount.tsx";
import { shows } from "../support/pixels.ts";
import { takeUncaught, test, until } from "../support/test.ts";

test("a styled area draws, follows the scheme and reports a mistake", async () => {
  setScheme("light");
  const paper = css`
    background: ${"rgb(1, 2, 3)"};
    font-family: "${'a"; }'}";
    colr: red;
    @media (prefers-color-scheme: dark) {
      background: rgb(4, 5, 6);
    }
  `;
  const { widget } = mount(
    <GtkDrawingArea cssClasses={[paper]} onDraw={(cr) => (cr.rectangle(0, 0, 9, 9), cr.fill())} />,
  );
  assertStringIncludes((await takeUncaught()).message, 'style.test.tsx:13:5, in "colr: red;"');
  await until(() => shows(widget(), 5, 5, [0, 0, 0]) && shows(widget(), 15, 5, [1, 2, 3]));
  setScheme("dark");
  await until(() => shows(widget(), 15, 5, [4, 5, 6]));
});
