import { GtkBox, GtkButton, GtkLabel, GtkWindow, x } from "@mullion/ui";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { Boundary, mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { texts } from "../../support/widgets.ts";
import { boundsOf } from "./support.tsx";

const MISTAKES: [props: object, type: ErrorConstructor, message: string][] = [
  [{ animate: { opacty: 1 } }, TypeError, 'unknown value "opacty". Did you mean "opacity"?'],
  [{ animate: { scale: NaN } }, TypeError, '"scale", which must be a finite number; got NaN'],
  [{ exit: { translateX: "5px" } }, TypeError, 'prop "exit" has "translateX"'],
  [{ initial: { opacity: 2 } }, RangeError, "from 0 to 1"],
  [{ initial: true }, TypeError, "must be an object"],
  [{ animate: { skewX: 90 } }, RangeError, "below 90"],
  [{ transition: { duration: -1 } }, RangeError, '"duration", which is out of range'],
  [{ transition: { delay: Infinity } }, TypeError, '"delay"'],
  [{ transition: { repeat: 1.5 } }, RangeError, "a whole number"],
  [{ transition: { easing: 999 } }, RangeError, '"easing"'],
  [{ transition: { mode: "spring", mass: 0 } }, RangeError, '"mass", which is out of range'],
  [{ transition: { mode: "spring", damping: -1 } }, RangeError, '"damping"'],
  [{ transition: { mode: "bounce" } }, TypeError, '"timed" or "spring"'],
  [{ transition: { stiffness: 5 } }, TypeError, 'needs mode: "spring"'],
  [{ transition: { durration: 5 } }, TypeError, 'Did you mean "duration"?'],
  [{ animated: {} }, TypeError, 'Did you mean "animate"?'],
  [{ onAnimationStart: 1 }, TypeError, "must be a function"],
];

test("a bad prop gets a clear error, and the last good ones stay", async () => {
  const view = (props: object) => (
    <GtkBox>
      <x.Animation animate={{ translateX: 9 }} {...props}>Apple</x.Animation>
    </GtkBox>
  );
  const { widget, update, window } = mount(view({}));
  for (const [props, type, message] of MISTAKES) {
    assertStringIncludes(
      assertThrows(() => update(view(props)), type, message).message,
      "<x.Animation>",
    );
  }
  await nextFrame(window);
  assertEquals(boundsOf(widget().getFirstChild()!, widget())[0], 9);
});

test("what is not one widget gets a clear error", () => {
  const { update } = mount(null);
  const Two = () => (
    <>
      <GtkLabel />
      <GtkButton />
    </>
  );
  assertThrows(
    () =>
      update(
        <GtkBox>
          <x.Animation>
            <Two />
          </x.Animation>
        </GtkBox>,
      ),
    TypeError,
    "takes one child, and <GtkButton> is one too many",
  );
  assertThrows(
    () =>
      update(
        <x.Animation>
          <GtkWindow />
        </x.Animation>,
      ),
    TypeError,
    "cannot animate <GtkWindow>",
  );
  assertThrows(
    () =>
      update(
        <GtkButton>
          <x.Animation>Apple</x.Animation>
        </GtkButton>,
      ),
    TypeError,
    "cannot animate text",
  );
});

test("a mistake reaches the nearest boundary", async () => {
  const errors: Error[] = [];
  const { widget } = mount(
    <GtkBox>
      <Boundary errors={errors}>
        <x.Animation animate={{ rotate: NaN }}>Apple</x.Animation>
      </Boundary>
      <GtkLabel label="Pear" />
    </GtkBox>,
  );
  await until(() => errors.length === 1);
  assertEquals(texts(widget()), ["failed", "Pear"]);
});
