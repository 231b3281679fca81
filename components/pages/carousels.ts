/** Adwaita's carousel. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { listen, quietly } from "../../reconciler/props/handlers.ts";
import { type Node, nodes } from "../../reconciler/tree/node.ts";
import { under } from "../containers/ways.ts";
import { keepingCurrent } from "./paging.ts";

const HORIZONTAL = 0;
const VERTICAL = 1;

function pagesOf(carousel: Adw.Carousel): Gtk.Widget[] {
  return Array.from({ length: carousel.getNPages() }, (_, at) => carousel.getNthPage(at));
}

/** Pages take a frame to grow and shrink, or `revealDuration`. Till then `position` is no index. */
const settling = new WeakMap<Adw.Carousel, { page: Gtk.Widget; stop(): void }>();

/** The page that is nearest to the middle. */
export function currentPage(carousel: Adw.Carousel): Gtk.Widget | undefined {
  if (settling.has(carousel)) return settling.get(carousel)!.page;
  const index = Math.min(Math.round(carousel.getPosition()), carousel.getNPages() - 1);
  return index < 0 ? undefined : carousel.getNthPage(index);
}

/** A carousel learns where its pages are only as it is allocated, and scrolls by that. */
function layOutNow(carousel: Adw.Carousel): void {
  const width = Math.max(carousel.getWidth(), carousel.measure(HORIZONTAL, -1)[1]);
  const height = Math.max(carousel.getHeight(), carousel.measure(VERTICAL, width)[1]);
  carousel.allocate(width, height, -1, null);
  carousel.queueResize();
}

/** Stays on `page` until the others have their sizes, unless something else turns the page. */
function settleOn(carousel: Adw.Carousel, page: Gtk.Widget, isNew: boolean): void {
  const clock = carousel.getFrameClock()!;
  const end = clock.getFrameTime() + 1000 * carousel.getRevealDuration();
  const finish = () => {
    stop();
    if (!isNew || page.getParent() !== carousel) return;
    // While it had no size, scrolling to it led to its neighbour.
    layOutNow(carousel);
    quietly(nodes.get(carousel)!, () => carousel.scrollTo(page, false));
  };
  const onLayout = clock.connect("layout", () => clock.getFrameTime() >= end && finish(), true);
  const own = [
    carousel.connect("page-changed", () => stop()),
    carousel.connect("unmap", () => queueMicrotask(finish)),
  ];
  const stop = () => {
    clock.disconnect(onLayout);
    for (const id of own) carousel.disconnect(id);
    settling.delete(carousel);
  };
  settling.set(carousel, { page, stop });
}

/** Goes to a page at once, also while it or the others have no size yet. */
function jumpTo(carousel: Adw.Carousel, page: Gtk.Widget): void {
  const isNew = page.getWidth() === 0;
  settling.get(carousel)?.stop();
  layOutNow(carousel);
  carousel.scrollTo(page, false);
  if (carousel.getMapped()) settleOn(carousel, page, isNew);
}

/** Those in which a page has left or moved. Adding one at the end changes no position. */
const disturbed = new WeakSet<Adw.Carousel>();

const pages = keepingCurrent<Adw.Carousel, Gtk.Widget>({
  add: (carousel, child) => carousel.append(child),
  remove(carousel, child) {
    disturbed.add(carousel);
    const all = pagesOf(carousel);
    const index = all.indexOf(currentPage(carousel)!);
    // From a page that is removed, libadwaita goes to the one before.
    const next = all[index] === child ? all[index - 1] ?? all[index + 1] : all[index];
    settling.get(carousel)?.stop();
    carousel.remove(child);
    if (next && carousel.getMapped()) settleOn(carousel, next, false);
  },
  settle(carousel) {
    if (disturbed.delete(carousel)) layOutNow(carousel);
  },
  move(carousel, child, previous) {
    disturbed.add(carousel);
    carousel.reorder(
      child,
      pagesOf(carousel).filter((page) => page !== child).indexOf(previous!) + 1,
    );
  },
}, {
  current: currentPage,
  select(carousel, child) {
    if (disturbed.delete(carousel) || currentPage(carousel) !== child) jumpTo(carousel, child);
  },
});

const currentIndex = (carousel: Adw.Carousel) => pagesOf(carousel).indexOf(currentPage(carousel)!);

/** The index that the `page` prop last led to. */
const written = new WeakMap<Adw.Carousel, number>();

/** The invisible ones, which cannot be laid out, and so go to their `page` once they are shown. */
const waiting = new WeakSet<Adw.Carousel>();

function turnOnceVisible(carousel: Adw.Carousel, node: Node): void {
  if (waiting.has(carousel)) return;
  waiting.add(carousel);
  const stop = listen(node, carousel, "notify::visible", () => {
    stop();
    waiting.delete(carousel);
    quietly(node, () => writePage(carousel, node.applied.page as number ?? undefined, node));
  });
}

function writePage(carousel: Adw.Carousel, index: number | undefined, node: Node) {
  if (index === undefined) return void written.delete(carousel);
  if (index >= carousel.getNPages()) return false;
  if (!carousel.getVisible()) return turnOnceVisible(carousel, node);
  const page = carousel.getNthPage(index);
  const position = carousel.getPosition();
  const isSettling = settling.has(carousel);
  // Between two pages, "page-changed" is still to come, and the user must not be pulled back.
  const isTurning = !isSettling && !Number.isInteger(position);
  if (written.get(carousel) === index && (isTurning || currentPage(carousel) === page)) return;
  written.set(carousel, index);
  const canGlide = carousel.getMapped() && page.getWidth() > 0 && !isSettling;
  if (canGlide && position !== index) carousel.scrollTo(page, true);
  else jumpTo(carousel, page);
}

defineTraits<Adw.Carousel>("AdwCarousel", {
  props: {
    page: {
      check: checkAs("u32"),
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onPageChanged"],
      read: currentIndex,
      write: writePage,
    },
  },
  places: under(["children", "append", "prepend"], pages),
});

/** The props that these rows add, by GType name. */
export interface CarouselExtras {
  AdwCarousel: {
    /** The index of the page that shows. With `onPageChanged`, it is controlled. */
    page: number;
  };
}
