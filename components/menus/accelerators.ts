/** The `accels` of menu items and actions, which work in whichever widgets they are given. */

import * as Gtk from "../../ffi/generated/gtk.js";
import type { Node } from "../../reconciler/tree/node.ts";
import { Shortcuts } from "./shortcuts.ts";

export class Accelerators {
  readonly #installed = new Map<Gtk.Widget, Shortcuts>();
  #nodes: readonly Node[] = [];
  #widgets: readonly Gtk.Widget[] = [];

  /** They rest while `home` is in a hidden page. `run` returns whether it has used the key. */
  constructor(
    readonly home: Node,
    readonly run: (node: Node) => boolean,
    readonly phase = Gtk.PropagationPhase.CAPTURE,
  ) {}

  show(nodes: readonly Node[]): void {
    this.#nodes = nodes.filter(({ applied }) =>
      applied.accels != null && applied.enabled !== false
    );
    this.moveTo(this.#widgets);
  }

  moveTo(widgets: readonly Gtk.Widget[]): void {
    this.#widgets = widgets;
    const wanted = this.#nodes.length > 0 ? widgets : [];
    for (const [widget, shortcuts] of this.#installed) {
      if (wanted.includes(widget)) continue;
      shortcuts.show([], "accels");
      shortcuts.controller.getWidget()?.removeController(shortcuts.controller);
      this.#installed.delete(widget);
    }
    for (const widget of wanted) {
      if (!this.#installed.has(widget)) {
        const controller = new Gtk.ShortcutController({ propagationPhase: this.phase });
        widget.addController(controller);
        this.#installed.set(widget, new Shortcuts(controller, this.home, this.run));
      }
      this.#installed.get(widget)!.show(this.#nodes, "accels");
    }
  }
}
