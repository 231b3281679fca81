import { AdwBanner, GtkBox, GtkLabel } from "@mullion/ui";
import * as Shipped from "@mullion/ui/adw";
import { render, screen } from "@mullion/ui/testing";
import assert from "node:assert/strict";
import { createRef } from "react";
import "./early.ts";
import { AdwDial } from "./bindings/adw-elements.ts";
import * as Adw from "./bindings/adw.ts";
import * as Radio from "./bindings/radio.ts";

Deno.test("new classes, functions and members join the shipped ones", () => {
  assert.equal(Adw.Banner, Shipped.Banner);
  assert.equal(Adw.Bin, Shipped.Bin);
  assert.equal(Adw.Banner.newLoud().volume, 11);
  assert.equal(Adw.countColors(Adw.AccentColor.GOLD), 10);
  assert.equal(Adw.countColors(Adw.AccentColor.BLUE), 1);
  const dial: Shipped.Bin = new Adw.Dial();
  assert(dial instanceof Shipped.Bin);
  assert.equal(Radio.makeDial().turn(4), 8);
});

Deno.test("new elements and props are typed, and work", async () => {
  const banner = createRef<Shipped.Banner>();
  const heard: number[] = [];
  await render(
    <GtkBox>
      <AdwBanner ref={banner} title="News" volume={7} onShouted={(times) => heard.push(times)} />
      <AdwDial>
        <GtkLabel label="Inside" />
      </AdwDial>
    </GtkBox>,
  );
  assert.equal(banner.current!.volume, 7);
  banner.current!.connect("shouted", (_self, times) => heard.push(times + 1));
  banner.current!.shout();
  assert.deepEqual(heard, [3, 4]);
  assert(screen.getByText("Inside").getParent() instanceof Adw.Dial);
});

export function Mistakes() {
  // @ts-expect-error It takes a number.
  return <AdwBanner volume="loud" />;
}
