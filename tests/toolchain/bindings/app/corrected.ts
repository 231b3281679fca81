import assert from "node:assert/strict";
import * as Jar from "./bindings/jar.ts";

Deno.test("corrected functions work", () => {
  assert.equal(Jar.weigh(), 450);
  assert.equal(Jar.sum([1, 2, 3]), 6);
  assert.equal(Jar.measure(null), -1);
  const label = new Jar.Label("Plum", 300);
  label.reset();
  assert.equal(label.grams, 0);
  label.destroy();
  assert.equal("repeat" in Jar, false);
});
