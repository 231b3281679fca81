import { type AnimatableProperties, type AnimationProps, GtkBox, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { useState } from "react";
import { mount, nextFrame } from "../../support/mount.tsx";
import { takeUncaught, test, until } from "../../support/test.ts";
import { boundsOf, callbacks, linear, LONG, record, scene, setAnimations } from "./support.tsx";

const slide = (distance: number, transition?: AnimationProps["transition"]) => ({
  animate: { translateX: distance },
  transition,
  animateOnMount: true,
});

/** Checks the position in every frame against a function of the time. */
function assertPath(samples: { time: number; x: number }[], at: (ms: number) => number, by = 0.1) {
  assert(samples.some(({ time }) => time > 0));
  for (const { time, x } of samples) assertAlmostEquals(x, at(time), by);
}

/** How far a spring that starts at 0 has got toward 1, by simulating it in small steps. */
function spring(ms: number, { damping = 1, stiffness = 100, mass = 1, initialVelocity = 0 }) {
  const friction = 2 * damping * Math.sqrt(stiffness * mass), step = 1e-5;
  let position = 0, velocity = initialVelocity;
  for (let time = 0; time < ms / 1000; time += step) {
    velocity += step * (stiffness * (1 - position) - friction * velocity) / mass;
    position += step * velocity;
  }
  return position;
}

test("each value transforms about the centre, in the order translate, scale, rotate, skew", async () => {
  const cases: [AnimatableProperties, number[]][] = [
    [{ translateX: 7.5, translateY: -3 }, [7.5, -3, 40, 20]],
    [{ scale: 2 }, [-20, -10, 80, 40]],
    [{ scale: 2, scaleX: 0.25, scaleY: 2 }, [10, -30, 20, 80]],
    [{ scale: 0 }, [20, 10, 0, 0]],
    [{ rotate: 90 }, [10, -10, 20, 40]],
    [{ skewX: 45 }, [-10, 0, 60, 20]],
    [{ skewY: 45 }, [0, -20, 40, 60]],
    [{ translateX: 100, scaleX: 2, rotate: 90, skewX: 45 }, [100, -20, 40, 60]],
    [{}, [0, 0, 40, 20]],
  ];
  const { update, frames } = scene({});
  for (const [animate, bounds] of cases) {
    update({ animate, transition: { duration: 0 } });
    assertEquals((await frames(1))[0].bounds, bounds, JSON.stringify(animate));
  }
});

test("a mount animation shows `initial` first, eases out for 300 ms and reports both ends", async () => {
  const { samples, calls, completed, frames } = scene({
    initial: { opacity: 0, translateX: -100, scaleY: 0.5 },
    animate: { opacity: 1 },
    animateOnMount: true,
  });
  await completed();
  await frames(1);
  assertEquals([samples[0].opacity, samples[0].bounds], [0, [-100, 5, 40, 10]]);
  const left = (ms: number) => Math.max(0, 1 - ms / 300) ** 3;
  assertPath(samples, (ms) => -100 * left(ms));
  for (const { time, opacity } of samples) assertAlmostEquals(opacity, 1 - left(time), 0.005);
  assertEquals(calls, ["start", "complete"]);
});

test("easing and duration shape the path", async () => {
  const { samples, completed } = scene(
    slide(100, { duration: 200, easing: Adw.Easing.EASE_IN_QUAD }),
  );
  await completed();
  assertPath(samples, (ms) => 100 * Math.min(1, ms / 200) ** 2);
});

test("a delay holds the start", async () => {
  const { samples, calls, update, frames } = scene(slide(100, { delay: LONG }));
  assertPath(await frames(5), () => 0);
  assertEquals(calls, []);
  const asked = samples.at(-1)!.time;
  update(slide(LONG, { ...linear(LONG), delay: 200 }));
  const moved = await until(() => samples.find(({ x }) => x > 0));
  // The frame clock rounds to frames.
  assert(moved.time - moved.x - asked > 160);
  assertEquals(calls, ["start"]);
});

for (
  const [options, at] of [
    [{ repeat: 2 }, (ms: number) => ms < 300 ? ms % 100 : 100],
    [{ repeat: 1, alternate: true }, (ms: number) => Math.max(0, 100 - Math.abs(100 - ms))],
    [{ reverse: true }, (ms: number) => Math.max(0, 100 - ms)],
  ] as const
) {
  test(`a timed animation follows ${JSON.stringify(options)}`, async () => {
    const { samples, calls, completed, frames } = scene(slide(100, { ...linear(100), ...options }));
    await completed();
    await frames(2);
    assertPath(samples, at);
    assertEquals(calls, ["start", "complete"]);
  });
}

for (const repeat of [Infinity, -1]) {
  test(`repeat: ${repeat} never ends`, async () => {
    const { samples, calls } = scene(slide(50, { ...linear(50), repeat }));
    await until(() => samples.some(({ time }) => time > 200));
    assertPath(samples, (ms) => ms % 50);
    assertEquals(calls, ["start"]);
  });
}

for (
  const options of [
    {},
    { damping: 0.3, stiffness: 800, mass: 2 },
    { damping: 2, stiffness: 2000, initialVelocity: 150 },
    { damping: 20, stiffness: 200_000 },
  ]
) {
  test(`a spring with ${JSON.stringify(options)} obeys physics and comes to rest`, async () => {
    const { samples, completed, frames } = scene(slide(100, { mode: "spring", ...options }));
    await completed();
    assertEquals((await frames(1))[0].x, 100);
    assertPath(samples, (ms) => 100 * spring(ms, options), options.damping === 20 ? 1.5 : 0.3);
  });
}

test("a spring overshoots, but its opacity does not", async () => {
  const { samples } = scene({
    initial: { opacity: 0 },
    ...slide(100, { mode: "spring", damping: 0 }),
  });
  assertEquals((await until(() => samples.find(({ x }) => x > 150))).opacity, 1);
});

test("a clamped spring stops at its target", async () => {
  const { samples, completed } = scene(slide(100, { mode: "spring", damping: 0, clamp: true }));
  await completed();
  assertPath(samples, (ms) => 100 - 100 * Math.cos(Math.min(ms / 100, Math.PI / 2)));
});

test("an interrupted timed animation goes on from where it is, and does not complete", async () => {
  const { samples, calls, update, frames, completed } = scene(slide(LONG, linear(LONG)));
  await until(() => samples.some(({ x }) => x > 150));
  const before = samples.at(-1)!;
  update(slide(before.x - LONG, linear(LONG)));
  const after = await frames(4);
  assert(after.at(-1)!.x < before.x);
  for (const { x, time } of after) {
    assert(x <= before.x && before.x - x <= time - before.time + 0.1);
  }
  update(slide(0, linear(20)));
  await completed();
  assertEquals(calls, ["start", "start", "start", "complete"]);
});

for (const damping of [0.5, 1, 2]) {
  test(`an interrupted spring with damping ${damping} keeps its velocity`, async () => {
    const transition = { mode: "spring", damping, stiffness: 0.1 } as const;
    const { samples, calls, update, frames } = scene(slide(10_000, transition));
    await until(() => samples.some(({ time }) => time > 200));
    update(slide(-1000, transition));
    const turn = (await frames(8))[0].time;
    const at = (ms: number) =>
      10_000 * spring(ms, transition) - 11_000 * spring(ms - turn, transition);
    assertPath(samples, at, 0.3);
    assertEquals(calls, ["start", "start"]);
  });
}

test("a target that changes in every frame is followed", async () => {
  const { samples, update, window, frames } = scene({});
  await frames(1);
  let target = 1000;
  record(window, () => queueMicrotask(() => target && update(slide(target++, linear(200)))));
  await until(() => samples.some(({ x }) => x > 900));
  target = 0;
});

test("an equal `animate` starts nothing", async () => {
  const { samples, calls, update, frames } = scene(slide(LONG, linear(LONG)));
  await until(() => calls.length > 0);
  update({ animate: { scale: 1, translateX: LONG }, transition: { mode: "spring" } });
  await frames(3);
  assertPath(samples, (ms) => ms);
  assertEquals(calls, ["start"]);
});

for (
  const [props, start] of [
    [{ initial: false, animateOnMount: true }, 50],
    [{}, 50],
    [{ initial: { translateX: 10 } }, 10],
  ] as const
) {
  test(`with ${JSON.stringify(props)} nothing moves until \`animate\` changes`, async () => {
    const { samples, calls, update, frames, completed } = scene({
      animate: { translateX: 50 },
      ...props,
    });
    await frames(4);
    assertPath(samples, () => start);
    assertEquals(calls, []);
    update({ animate: { translateX: 70 }, transition: linear(20), ...props });
    await completed();
    assertEquals((await frames(1))[0].x, 70);
  });
}

test("a mount animation waits until the widget is shown, and an endless one pauses", async () => {
  const { calls, props } = callbacks();
  const view = (visible: boolean) => (
    <GtkBox visible={visible}>
      <x.Animation {...slide(LONG, { ...linear(LONG), repeat: -1 })} {...props}>
        <GtkBox widthRequest={9} />
      </x.Animation>
    </GtkBox>
  );
  const { window, widget, update } = mount(view(false));
  for (let frame = 0; frame < 3; frame++) await nextFrame(window);
  assertEquals(calls, []);
  const isMoving = () => boundsOf(widget().getFirstChild()!, widget())[0] > 20;
  update(view(true));
  await until(isMoving);
  update(view(false));
  const frames = record(window, () => {});
  await until(async () => frames.length === await pause().then(() => frames.length));
  update(view(true));
  await nextFrame(window);
  await until(isMoving);
  assertEquals(calls, ["start"]);
});

const pause = () => new Promise((resolve) => setTimeout(resolve, 150));

test("a hidden widget goes straight to its target", async () => {
  const { box, calls, update, completed, frames } = scene(slide(100, linear(LONG)));
  await until(() => calls.length > 0);
  box.setVisible(false);
  await completed();
  update(slide(30, linear(LONG)));
  await until(() => calls.length === 4);
  box.setVisible(true);
  assertEquals((await frames(1))[0].x, 30);
});

test("with the desktop's animations off, values jump and the callbacks fire", async () => {
  setAnimations(false);
  const transition = { delay: LONG, duration: LONG };
  const { samples, calls, update, window } = scene(slide(100, transition));
  await nextFrame(window);
  assertEquals([samples[0].x, calls], [100, ["start", "complete"]]);
  update(slide(5, { mode: "spring", stiffness: 0.01 }));
  await nextFrame(window);
  assertEquals(samples.at(-1)!.x, 5);
  await until(() => calls.length === 4);
});

test("with animations off, an app that loops on completion lets timers run", async () => {
  setAnimations(false);
  let rounds = 0;
  function Pulse() {
    const [isBig, setBig] = useState(true);
    const flip = () => ++rounds < 1000 && setBig(!isBig);
    return (
      <x.Animation animate={{ scale: isBig ? 2 : 1 }} animateOnMount onAnimationComplete={flip}>
        <GtkBox />
      </x.Animation>
    );
  }
  mount(<Pulse />);
  await until(() => rounds > 3);
  assert(rounds < 1000);
});

test("nothing renders during an animation, and no frames are drawn after it", async () => {
  const { props, completed } = callbacks();
  let renders = 0;
  const Child = () => (renders++, <GtkBox />);
  const { window } = mount(
    <x.Animation {...slide(10)} {...props}>
      <Child />
    </x.Animation>,
  );
  const frames = record(window, () => {});
  await completed();
  await until(async () => frames.length === await pause().then(() => frames.length));
  assertEquals(renders, 1);
});

test("a callback that throws is reported, and the animation goes on", async () => {
  const { completed } = scene({
    ...slide(10, linear(20)),
    onAnimationStart: () => Promise.reject(new Error("late")),
  });
  assertEquals((await takeUncaught()).message, "late");
  await completed();
});

test("extreme springs and values keep the bounds finite", async () => {
  const { samples, update, frames } = scene({});
  let sign = 1;
  for (const damping of [0, 1e-7, 1.0001, 1e7]) {
    for (const [stiffness, mass] of [[1e-7, 1e7], [100, 1], [1e7, 1e-7]]) {
      sign = -sign;
      update({
        animate: { translateX: sign * 1e7, scale: sign, rotate: sign * 1e-9, skewX: sign * 89.9 },
        transition: { mode: "spring", damping, stiffness, mass },
      });
      await frames(3);
    }
  }
  assert(samples.flatMap(({ bounds }) => bounds).every(Number.isFinite));
});
