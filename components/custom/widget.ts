/** `x.Widget`: a widget whose measuring, layout and drawing are props. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import { drawOn } from "../../ffi/gtk/guards/snapshots.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import { childrenOf } from "../../ffi/gtk/siblings.ts";
import { registerClass } from "../../ffi/subclass/register.ts";
import { defineTraits, type PropRule } from "../../reconciler/elements/traits.ts";
import { checkAs, checkFunction } from "../../reconciler/props/checks.ts";
import { nodes } from "../../reconciler/tree/node.ts";
import { host } from "../elements/host.ts";
import type { ElementProps, Enum, WidgetComponent } from "../elements/types.ts";
import { defineElement } from "./element-for.ts";
import type { KnownMembers } from "./types.ts";

/** The widget of an `x.Widget`. */
export interface CustomWidget extends Gtk.Widget {
  /** The children that are to be laid out, which hidden ones and popovers are not. */
  readonly children: Gtk.Widget[];
}

type Sizes = readonly [minimum: number, natural: number, ...baselines: number[]];

interface OwnProps {
  /** Its size along `orientation`, given `forSize` across it, or -1. Without it, its largest child's. */
  onMeasure(orientation: Gtk.Orientation, forSize: number, self: CustomWidget): Sizes;
  /** Gives each child its place. Without it, each fills the widget. */
  onAllocate(width: number, height: number, baseline: number, self: CustomWidget): void;
  /** Draws it. The children that this has not drawn go on top. */
  onSnapshot(snapshot: Gtk.Snapshot, self: CustomWidget): void;
  /** Which of its sizes depends on the other. The default is height for width. */
  requestMode: Enum<Gtk.SizeRequestMode, typeof Gtk.SizeRequestMode>;
}

type Lineage = "GObject" | "GtkAccessible" | "GtkWidget";

export type WidgetProps = ElementProps<
  CustomWidget,
  KnownMembers<CustomWidget, "GtkWidget"> & OwnProps,
  Lineage
>;

const NAME = "x.Widget";
const TYPE_NAME = "MullionWidget";

function loadClass() {
  class PropWidget extends Gtk.Widget implements CustomWidget {
    #drawn = new Set<Gtk.Widget>();

    get #props(): Partial<OwnProps> {
      return nodes.get(this)?.applied ?? {};
    }

    get children(): Gtk.Widget[] {
      return childrenOf(this).filter((child) => child.shouldLayout());
    }

    override vfuncGetRequestMode(): Gtk.SizeRequestMode {
      return this.#props.requestMode as Gtk.SizeRequestMode ?? Gtk.SizeRequestMode.HEIGHT_FOR_WIDTH;
    }

    override vfuncMeasure(orientation: Gtk.Orientation, forSize: number) {
      type Whole = ReturnType<Gtk.Widget["vfuncMeasure"]>;
      const { onMeasure } = this.#props;
      if (onMeasure) return onMeasure(orientation, forSize, this) as Whole;
      const sizes = this.children.map((child) => child.measure(orientation, forSize));
      const largest = (at: number) => sizes.reduce((most, each) => Math.max(most, each[at]), 0);
      return [largest(0), largest(1), -1, -1] as Whole;
    }

    override vfuncSizeAllocate(width: number, height: number, baseline: number): void {
      const { onAllocate } = this.#props;
      for (const child of childrenOf(this)) {
        if (child instanceof Gtk.Popover) child.present();
        else if (!onAllocate && child.shouldLayout()) child.allocate(width, height, baseline, null);
      }
      return onAllocate?.(width, height, baseline, this);
    }

    override snapshotChild(child: Gtk.Widget, snapshot: Gtk.Snapshot): void {
      super.snapshotChild(child, snapshot);
      this.#drawn.add(child);
    }

    override vfuncSnapshot(snapshot: Gtk.Snapshot): void {
      const { onSnapshot } = this.#props;
      // What the handler moves or leaves open must not reach the children, nor its error.
      if (onSnapshot) drawApart(snapshot, () => onSnapshot(snapshot, this));
      for (const child of this.children) {
        if (!this.#drawn.has(child)) super.snapshotChild(child, snapshot);
      }
      this.#drawn.clear();
    }
  }
  return registerClass(PropWidget, { name: TYPE_NAME });
}

function drawApart(snapshot: Gtk.Snapshot, draw: () => unknown): void {
  snapshot.save();
  try {
    immediateResult(drawOn(snapshot, draw));
  } catch (error) {
    reportError(error);
  }
  snapshot.restore();
}

/** Props and not handlers, because a new function has a new answer. */
const resizing = (check: PropRule["check"]): PropRule<Gtk.Widget> => ({
  check,
  write: (widget) => widget.queueResize(),
});

defineTraits<Gtk.Widget>(TYPE_NAME, {
  props: {
    onMeasure: resizing(checkFunction),
    requestMode: resizing(checkAs("Gtk.SizeRequestMode")),
    onAllocate: { check: checkFunction, write: (widget) => widget.queueAllocate() },
    onSnapshot: { check: checkFunction, write: (widget) => widget.queueDraw() },
  },
});

defineElement(NAME, loadClass);

/** A widget that measures, lays out its children and draws as its props say. */
export const Widget: WidgetComponent<WidgetProps, never, never> = host(NAME);
