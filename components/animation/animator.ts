/** What stands behind one `x.Animation`: it finds the widget, and turns props into moves. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { listen } from "../../reconciler/props/handlers.ts";
import { fault } from "../../reconciler/react/faults.ts";
import { discretely } from "../../reconciler/react/priority.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import { Appearance } from "./appearance.ts";
import { Position, shutOutInput } from "./leaving.ts";
import { Motion, type Move } from "./motion.ts";
import { NAMES, playedOnce, transitionOf, type Values, valuesOf } from "./options.ts";
import type { AnimationProps } from "./types.ts";

/** Those that are playing their exit, by the home of their position. */
const leavers = new WeakMap<Node, Set<Animator>>();

/** What a node shows, through any slots and other animations. Text shares its run's one label. */
function contentOf(parent: Node): Node[] {
  return parent.shownChildren().flatMap((node) => {
    if (node.role === "group" || node.role === "modifier") return contentOf(node);
    if (node.role === "text") return node.place ? [node] : [];
    return node.role === "portal" ? [] : [node];
  });
}

function isLaidOut({ kind, place }: Node): boolean {
  // A bare widget at the top floats only in that it is given a window, which lays it out.
  const floats = place?.isFloating && place.accepts !== undefined;
  return kind !== undefined && kind.type.isA("GtkWidget") && !kind.type.isA("GtkNative") && !floats;
}

export class Animator {
  readonly #node: Node;
  readonly #position: Position;
  readonly #motion: Motion;
  #target: Values;
  #child: Node | undefined;
  #appearance: Appearance | undefined;
  #detachers: (() => void)[] = [];
  /** Unmounts it, once it is leaving. */
  #remove: (() => void) | undefined;

  constructor(node: Node) {
    this.#node = node;
    this.#position = new Position(node);
    const { initial, animate, animateOnMount } = this.#props;
    const refresh = () => this.#appearance?.refresh(), earlier = this.#findEarlierSelf();
    const enters = animateOnMount && initial !== false;
    this.#target = valuesOf(animate);
    const start = initial || enters ? valuesOf(initial || undefined) : this.#target;
    const before = earlier && earlier.#motion;
    this.#motion = new Motion(before?.values ?? start, refresh, before?.velocities);
    if (earlier) earlier.#remove!();
    node.onDispose(() => this.#dispose());
    this.#attach();
    if (earlier || enters) this.#move(this.#target, { isEntrance: !earlier });
  }

  get #props(): AnimationProps {
    return this.#node.applied;
  }

  /** The same element, if it has come back while it was leaving. */
  #findEarlierSelf(): Animator | undefined {
    for (const other of leavers.get(this.#position.home) ?? []) {
      if (other.#position.equals(this.#position)) return other;
    }
  }

  #findChild(): Node | undefined {
    const [child, extra] = contentOf(this.#node);
    const label = (node: Node) => node.role === "text" ? "text" : `<${node.type}>`;
    const complain = (problem: string) =>
      fault(this.#node, new TypeError(`<x.Animation> ${problem}.`));
    if (extra) {
      complain(`takes one child, and ${label(extra)} is one too many. Wrap them in a GtkBox`);
    }
    if (!child || (child.role === "object" && !child.object)) return undefined;
    if (isLaidOut(child)) return child;
    complain(`cannot animate ${label(child)} here. Put it around a widget inside a window`);
  }

  #detach(): void {
    for (const detach of this.#detachers.splice(0)) detach();
    this.#child = this.#appearance = undefined;
  }

  #attach(): void {
    const child = this.#findChild();
    if (child === this.#child) return;
    this.#detach();
    const widget = child?.object as Gtk.Widget | undefined;
    const follow = () => this.#motion.follow(widget);
    if (child && widget) {
      this.#child = child;
      this.#appearance = Appearance.of(child);
      this.#detachers = [
        this.#appearance.add(this.#motion.values),
        ...["map", "unmap"].map((signal) => {
          const stop = listen(child, widget, signal, follow);
          return () => child.isDisposed || stop();
        }),
      ];
    }
    follow();
  }

  #call(name: "onAnimationStart" | "onAnimationComplete"): void {
    const handler = this.#props[name];
    try {
      if (handler) immediateResult(discretely(handler, []));
    } catch (error) {
      reportError(error);
    }
  }

  #move(to: Values, differences: Partial<Move>): void {
    this.#motion.moveTo({
      to,
      transition: transitionOf(this.#props.transition),
      onStart: () => this.#call("onAnimationStart"),
      onComplete: () => this.#call("onAnimationComplete"),
      ...differences,
    });
  }

  /** Follows a change in its props or its children. */
  update(): void {
    this.#attach();
    const target = valuesOf(this.#props.animate);
    if (this.#remove || NAMES.every((name) => target[name] === this.#target[name])) return;
    this.#move(this.#target = target, { isEntrance: this.#motion.isInWings });
  }

  /** Plays its exit and then calls `remove`. Returns false if there is none to be seen. */
  leave(remove: () => void): boolean {
    const { exit, transition } = this.#props, child = this.#child, { home } = this.#position;
    const widget = child?.object as Gtk.Widget | undefined;
    if (!exit || !widget?.getMapped()) return false;
    child!.isLeaving = true;
    this.#remove = remove;
    leavers.set(home, (leavers.get(home) ?? new Set()).add(this));
    afterPlacement(this.#node, () => {
      shutOutInput(this.#node, widget);
      this.#move(valuesOf(exit, this.#target), {
        transition: playedOnce(transitionOf(transition)),
        onComplete: () => {
          this.#call("onAnimationComplete");
          remove();
        },
      });
    });
    return true;
  }

  #dispose(): void {
    leavers.get(this.#position.home)?.delete(this);
    this.#motion.stop();
    this.#detach();
  }
}
