import { AdwCarousel, GtkLabel } from "@mullion/ui";
import type * as Adw from "@mullion/ui/adw";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { useState } from "react";
import { mistakeIn } from "../support/mistakes.tsx";
import { mount, nextFrame } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";

const view = (ids: string, props: object) => (
  <AdwCarousel {...props}>
    {[...ids].map((id) => <GtkLabel key={id} label={id} hexpand />)}
  </AdwCarousel>
);

async function restsAt(carousel: Adw.Carousel, index: number): Promise<void> {
  await until(() => carousel.getPosition() === index);
  await nextFrame(carousel);
  await nextFrame(carousel);
  assertEquals(carousel.getPosition(), index);
}

test("a carousel opens at its page, follows it, and waits for one that is to come", async () => {
  const { widget, update } = mount(view("abc", { page: 2 }));
  const carousel = widget<Adw.Carousel>();
  assertEquals(carousel.getPosition(), 2);
  await restsAt(carousel, 2);
  update(view("abc", { page: 1 }));
  update(view("abc", { page: 2 }));
  await restsAt(carousel, 2);
  update(view("abc", { page: 0 }));
  await restsAt(carousel, 0);
  update(view("abc", { page: 3 }));
  update(view("abcd", { page: 3 }));
  await restsAt(carousel, 3);
  update(view("abcd", {}));
  await restsAt(carousel, 3);
  assertStringIncludes(mistakeIn(view("a", { page: -1 })), '<AdwCarousel> prop "page"');
});

test("an invisible carousel is at its page once it shows", async () => {
  const { widget, update } = mount(view("abc", { page: 1, visible: false }));
  update(view("abc", { page: 1 }));
  await restsAt(widget(), 1);
});

test("a controlled carousel goes where the app lets it, and keeps its index", async () => {
  const heard: number[] = [];
  function Pages({ ids }: { ids: string }) {
    const [page, setPage] = useState(0);
    const onPageChanged = (index: number) => {
      heard.push(index);
      if (index !== 2) setPage(index);
    };
    return view(ids, { page, onPageChanged });
  }
  const { widget, update } = mount(<Pages ids="abc" />);
  const carousel = widget<Adw.Carousel>();
  await restsAt(carousel, 0);
  carousel.scrollTo(carousel.getNthPage(1), false);
  await restsAt(carousel, 1);
  assertEquals(heard, [1]);
  carousel.scrollTo(carousel.getNthPage(2), false);
  await restsAt(carousel, 1);
  update(<Pages ids="zabc" />);
  await restsAt(carousel, 1);
  update(<Pages ids="bc" />);
  await restsAt(carousel, 1);
});

test("a page that is added while the user turns does not pull them back", async () => {
  const heard: number[] = [];
  const props = { page: 0, onPageChanged: (index: number) => heard.push(index) };
  const { widget, update } = mount(view("abc", props));
  const carousel = widget<Adw.Carousel>();
  await restsAt(carousel, 0);
  const id = carousel.connect("notify::position", () => {
    if (carousel.getPosition() < 0.6) return;
    carousel.disconnect(id);
    queueMicrotask(() => update(view("abcd", props)));
  });
  carousel.scrollTo(carousel.getNthPage(2), true);
  await until(() => heard.length > 0);
  assertEquals(heard[0], 2);
});
