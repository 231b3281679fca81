/** Adwaita's carousel. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { under } from "../containers/ways.ts";
import { keepingCurrent } from "./paging.ts";

const HORIZONTAL = 0;
const VERTICAL = 1;

function pagesOf(carousel: Adw.Carousel): Gtk.Widget[] {
  return Array.from({ length: carousel.getNPages() }, (_, at) => carousel.getNthPage(at));
}

/** The page that is nearest to the middle. */
export function currentPage(carousel: Adw.Carousel): Gtk.Widget | undefined {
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

/** Those in which a page has left or moved. Adding one at the end changes no position. */
const disturbed = new WeakSet<Adw.Carousel>();

const pages = keepingCurrent<Adw.Carousel, Gtk.Widget>({
  add: (carousel, child) => carousel.append(child),
  remove(carousel, child) {
    disturbed.add(carousel);
    carousel.remove(child);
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
    if (!disturbed.delete(carousel)) return;
    layOutNow(carousel);
    if (currentPage(carousel) !== child) carousel.scrollTo(child, false);
  },
});

defineTraits("AdwCarousel", { places: under(["children", "append", "prepend"], pages) });
