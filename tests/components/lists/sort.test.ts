import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { keepOrder, resort, sort, type Sorted } from "../../../components/lists/sort.ts";
import { finish } from "../../../components/lists/work.ts";

interface Value {
  id: number;
  key: number;
}

const byKey = (one: unknown, other: unknown) => (one as Value).key - (other as Value).key;
const idOf = (value: unknown) => (value as Value).id;
const listed = ({ values, order }: Sorted) =>
  Array.from({ length: order.length }, (_zero, at) => idOf(values[order.at(at)]));

let nextId = 0;
const fresh = (count: number): Value[] =>
  Array.from({ length: count }, () => ({ id: nextId++, key: nextId * 7919 % 23 }));

const size = fc.oneof(fc.nat(3), fc.nat(1500));
const edit = fc.record({
  kind: fc.constantFrom("splice", "rekey", "scatter", "filter", "move", "reverse"),
  place: fc.nat(100),
  removed: size,
  added: size,
});
type Edit = typeof edit extends fc.Arbitrary<infer One> ? One : never;

function edited(values: Value[], { kind, place, removed, added }: Edit): Value[] {
  const at = Math.floor(place / 100 * values.length);
  const rekeyed = (isChosen: (index: number) => boolean) =>
    values.map((value, index) => isChosen(index) ? { ...value, key: added % 23 } : value);
  if (kind === "splice") return values.toSpliced(at, removed, ...fresh(added));
  if (kind === "rekey") return rekeyed((index) => index === at);
  if (kind === "scatter") return rekeyed((index) => index % (place + 2) === 0);
  if (kind === "filter") return values.filter(({ id }) => id % (place + 2) !== 0);
  if (kind === "reverse") return values.toReversed();
  return values.toSpliced(at, removed).toSpliced(added, 0, ...values.slice(at, at + removed));
}

Deno.test("an order follows any edits as a stable sort would, and the earlier ones still hold", () => {
  const property = fc.property(fc.nat(4000), fc.array(edit, { maxLength: 8 }), (length, edits) => {
    let values = fresh(length);
    let sorted = finish(sort(values, byKey));
    const history: [Sorted, Value[]][] = [[sorted, values]];
    for (const each of edits) {
      values = edited(values, each);
      const kept = keepOrder(sorted, values, idOf)!;
      assertEquals(listed(kept).sort().join(), values.map(idOf).sort().join());
      history.push([finish(sort(values, byKey, kept)), values]);
      sorted = finish(resort(sorted, values, byKey))!;
      history.push([sorted, values]);
    }
    for (const [result, input] of history) {
      assertEquals(listed(result).join(), input.toSorted(byKey).map(idOf).join());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

Deno.test("a comparator that contradicts itself loses no row", () => {
  let calls = 0;
  for (const compare of [() => 1, () => -1, () => NaN, () => calls++ * 7919 % 5 - 2]) {
    const values = fresh(3000);
    const longer = values.toSpliced(100, 5, ...fresh(50));
    const sorted = finish(resort(finish(sort(values, compare)), longer, compare))!;
    assertEquals(listed(sorted).sort().join(), longer.map(idOf).sort().join());
  }
});
