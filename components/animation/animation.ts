/** The `x.Animation` element. It has no widget, so its child is laid out and styled as without it. */

import { acceptProps, defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs, checkFunction } from "../../reconciler/props/checks.ts";
import type { React } from "../../reconciler/react/load.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { host } from "../elements/host.ts";
import { Animator } from "./animator.ts";
import { checkTransition, checkValues } from "./options.ts";
import type { AnimationProps } from "./types.ts";

const animators = new WeakMap<Node, Animator>();

defineVirtualElement("x.Animation", {
  role: "modifier",
  props: {
    initial: (values) => values === false ? undefined : checkValues(values),
    animate: checkValues,
    exit: checkValues,
    transition: checkTransition,
    animateOnMount: checkAs("boolean"),
    onAnimationStart: checkFunction,
    onAnimationComplete: checkFunction,
  },
  settle(node) {
    if (!acceptProps(node)) return;
    if (animators.has(node)) animators.get(node)!.update();
    else animators.set(node, new Animator(node));
  },
  leave: (node, done) => animators.get(node)?.leave(done) ?? false,
});

/** Animates the opacity and the transform of one widget: on mount, on a change and on unmount. */
export const Animation: (props: AnimationProps) => React.ReactNode = host("x.Animation");
