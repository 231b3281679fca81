/** Shows animated values on a widget. Several `x.Animation`s around one widget add up. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { Displacement } from "../../ffi/gtk/displacement.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Values } from "./options.ts";

const appearances = new WeakMap<Node, Appearance>();

export class Appearance {
  readonly #node: Node;
  readonly #displacement: Displacement;
  /** The outermost first. */
  #layers: Values[] = [];
  #opacity: number;

  constructor(node: Node) {
    const widget = node.object as Gtk.Widget;
    this.#node = node;
    this.#displacement = new Displacement(widget);
    this.#opacity = this.#ownOpacity;
    // GTK realigns a widget without its parent, but the centre to turn about has then moved.
    for (const property of ["halign", "valign"]) {
      listen(node, widget, `notify::${property}`, () => widget.getParent()?.queueAllocate());
    }
    node.onDispose(() => this.#displacement.release());
  }

  static of(node: Node): Appearance {
    if (!appearances.has(node)) appearances.set(node, new Appearance(node));
    return appearances.get(node)!;
  }

  get #ownOpacity(): number {
    return this.#node.applied.opacity as number ?? 1;
  }

  /** Shows `values`, as they are at each `refresh`, until the result is called. */
  add(values: Values): () => void {
    this.#layers = [...this.#layers, values];
    this.refresh();
    return () => {
      this.#layers = this.#layers.filter((layer) => layer !== values);
      this.refresh();
    };
  }

  refresh(): void {
    if (this.#node.isDisposed) return;
    let opacity = this.#ownOpacity;
    // A spring overshoots.
    for (const layer of this.#layers) opacity *= Math.min(1, Math.max(0, layer.opacity));
    if (opacity !== this.#opacity) (this.#node.object as Gtk.Widget).setOpacity(opacity);
    this.#opacity = opacity;
    this.#displacement.show(this.#layers);
  }
}

defineTraits<Gtk.Widget>("GtkWidget", {
  props: {
    opacity: {
      isPlainAtFirst: true,
      write(widget, opacity: number = 1, node) {
        if (appearances.has(node)) appearances.get(node)!.refresh();
        else widget.setOpacity(opacity);
      },
    },
  },
});
