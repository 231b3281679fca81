import assert from "node:assert/strict";
import * as Jar from "./bindings/jar.ts";

Deno.test("corrected functions work", () => {
  assert.equal(Jar.weigh(), 450);
  assert.equal(Jar.sum([1, 2, 3]), 6);
  assert.equal(Jar.measure(null), -1);
  const label = new Jar.Label("Plum", 300);
  // It gets a copy to free.
  label.destroy();
  assert.equal(label.text, "Plum");
  label.reset();
  assert.throws(() => label.text, /used up by Jar.Label.reset/);
  assert.equal("repeat" in Jar, false);
});
