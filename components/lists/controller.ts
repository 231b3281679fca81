/** What every kind of list does to keep its widget in step with its props and children. */

import { findProperty } from "../../ffi/classes/properties.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { hasVersion, tooOldError } from "../../ffi/native/versions.ts";
import type { Place } from "../../reconciler/children/place.ts";
import type { Fire, PropRule } from "../../reconciler/elements/traits.ts";
import { Order } from "../../reconciler/elements/traits.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import { CellFactory } from "./cell-factory.ts";
import { flushCells, type Look, type Render } from "./cell-pool.ts";
import { plainRenderer } from "./cell-text.ts";
import { fillCellsInFrames } from "./frames.ts";
import { childSource, type Shape } from "./item-elements.ts";
import { Layout } from "./layout.ts";
import { RowModel } from "./row-model.ts";
import { Rows } from "./rows.ts";
import { itemSource, type Source } from "./source.ts";

const controllers = new WeakMap<Node, Controller>();

/** Where a list's items and sections go. */
export const ITEMS: Place = { settle: (_list, _entries, node) => syncInCommit(node) };

const NO_ITEMS: readonly unknown[] = [];

const noRows = (node: Node) => new Rows(itemSource(node, NO_ITEMS), { values: NO_ITEMS });

/** Makes the function that finds a node's controller, and makes it at first use. */
export function controllerFinder<Kind extends Controller>(
  create: (node: Node) => Kind,
): (node: Node) => Kind {
  return (node) => {
    if (!controllers.has(node)) {
      controllers.set(node, create(node));
      node.onDispose(() => controllers.delete(node));
    }
    return controllers.get(node) as Kind;
  };
}

/** Brings a list up to date, and has its cells follow as soon as this commit ends. */
export function syncInCommit(node: Node): void {
  afterPlacement(node, flushCells);
  controllers.get(node)?.sync();
}

/** The rule of a prop that the controller reads from the node. */
export function syncedProp(check: PropRule["check"] & object): PropRule {
  return { check, order: Order.AFTER_CHILDREN, write: (_self, _value, node) => syncInCommit(node) };
}

/** Remembers a result for as long as what it is made from stays the same. */
export class Memo<T> {
  #inputs: readonly unknown[] | undefined;
  #result: T | undefined;

  get(inputs: readonly unknown[], compute: () => T): T {
    if (!this.#inputs?.every((input, index) => input === inputs[index])) {
      this.#result = compute();
      this.#inputs = inputs;
    }
    return this.#result as T;
  }
}

export abstract class Controller {
  /** The handler props that have been connected. */
  readonly fire: Record<string, Fire | undefined> = {};
  /** There once the element has had items, and until it gets a `model` of the app's. */
  model: RowModel | undefined;
  protected readonly layout: Layout;
  readonly #source = new Memo<Source>();
  readonly #factories = new Map<string, { own: CellFactory; original: unknown }>();
  readonly #plainHeader: Render;
  #watchesFrames = false;

  constructor(readonly node: Node) {
    this.layout = new Layout(node, {
      held: () => this.model!.held(),
      onSorted: () => this.resync(),
    });
    this.#plainHeader = plainRenderer(node, "renderHeader");
    // The model leads to the app's functions, and those may lead back to the widget that holds it.
    node.onDispose(() => this.model && this.dropModel());
  }

  protected dropModel(): void {
    (this.node.object as Gtk.ListView).setModel(null);
  }

  /** Applies whatever has changed. It is called often, and costs little when nothing has. */
  abstract sync(): void;

  /** Syncs outside a commit. */
  protected resync(): void {
    try {
      if (!this.node.isDisposed) quietly(this.node, () => this.sync());
    } catch (error) {
      fault(this.node, error);
    }
  }

  /** The data, or nothing for a widget that is left to the app's own model. */
  protected readSource(shape: Shape): Source | undefined {
    const { node } = this;
    const { items, model, getItemId, getChildren, isExpandable, getSection, getAccessibleLabel } =
      node.applied;
    const children = node.placed?.get(ITEMS);
    const given = [items && '"items"', children && "item children", model && '"model"']
      .filter(Boolean);
    if (given.length > 1) {
      throw new TypeError(`<${node.type}> has both ${given[0]} and ${given[1]}. Keep one of them.`);
    }
    if (model && this.model) {
      this.layout.reset();
      this.model.update(noRows(node));
      this.model = undefined;
    }
    if (!items && !children && !this.model) return undefined;
    return this.#source.get(
      [items, children, getItemId, getChildren, isExpandable, getSection, getAccessibleLabel],
      () =>
        children
          ? childSource(node, children, shape)
          : itemSource(node, items as unknown[] ?? NO_ITEMS),
    );
  }

  /** Gives the widget an empty model. */
  protected installModel(): RowModel {
    const model = this.model = new RowModel(this.node, noRows(this.node));
    (this.node.object as Gtk.ListView).setModel(model.gtk);
    return model;
  }

  protected watchFrames(): void {
    if (!this.#watchesFrames) fillCellsInFrames(this.node);
    this.#watchesFrames = true;
  }

  /** Shows the headers of a source that has sections, and else none. */
  protected syncHeaders(source: Source | undefined): void {
    const { node } = this;
    const render = node.applied.renderHeader as Render ?? this.#plainHeader;
    if (source?.sectionOf) {
      const subject = `A section header in <${node.type}>`;
      if (!hasVersion("gtk", "4.12")) throw tooOldError(subject, "gtk", "4.12");
      if (node.kind!.type.isA("AdwComboRow") && !hasVersion("adw", "1.6")) {
        throw tooOldError(subject, "adw", "1.6");
      }
    }
    this.setFactory("headerFactory", source?.sectionOf && { render });
  }

  /** Has React fill the cells of a factory property, or stop. The app's own factory comes first. */
  protected setFactory(name: string, look: Look | undefined): void {
    const { node } = this, known = this.#factories.get(name);
    if (!look && !known) return;
    const property = findProperty(node.kind!.type, name)!, current = property.get(node.object!);
    if (!look || node.applied[name]) {
      if (!known || current !== known.own.gtk) return;
      property.set(node.object!, known.original);
      return known.own.pool.release(known.own);
    }
    const own = known?.own ?? new CellFactory(node, look, name === "headerFactory");
    own.setLook(look);
    if (current === own.gtk) return;
    this.#factories.set(name, { own, original: current });
    this.watchFrames();
    property.set(node.object!, own.gtk);
  }
}
