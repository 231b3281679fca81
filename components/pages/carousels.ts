/** Adwaita's carousel. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { appended, under } from "../containers/ways.ts";

const carousel: Place<Adw.Carousel, Gtk.Widget> = {
  ...appended("append"),
  move(carousel, child, previous) {
    const pages = Array.from({ length: carousel.getNPages() }, (_, at) => carousel.getNthPage(at));
    carousel.reorder(child, pages.filter((page) => page !== child).indexOf(previous!) + 1);
  },
};

defineTraits("AdwCarousel", { places: under(["children", "append", "prepend"], carousel) });
