/** Callbacks, closures and async functions. */

import { assert } from "@std/assert";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { calls, callsTo, check, is, mapOf } from "../case.ts";
import { M, R } from "../members.ts";
import type { Untyped } from "../support.ts";
import { INTS } from "./collections.ts";
import { ioError } from "./values.ts";

const LEAST_I64 = -(2n ** 63n);
const TEXT = new GLib.Variant("s", "a");

calls("M", M, {
  callbackReturnValueOnly: [[() => LEAST_I64], LEAST_I64],
  callbackOneOutParameter: [[() => -0.5], -0.5],
  callbackMultipleOutParameters: [[() => [1.5, 2.5]], [1.5, 2.5]],
  callbackReturnValueAndOneOutParameter: [[() => [-1, -2]], [-1, -2]],
  callbackReturnValueAndMultipleOutParameters: [[() => [1, -2, LEAST_I64]], [1, -2, LEAST_I64]],
  gclosureIn: [[() => 42]],
});

calls("R", R, {
  testCallback: [[() => -42], -42],
  testMultiCallback: [[() => -42], -84],
  testCallbackUserData: [[() => 7], 7],
  testCallbackReturnFull: [[() => new R.TestObj()]],
  testArrayInoutCallback: [[(ints: number[]) => ints.slice(1)], 3],
  testTortureSignature2: [[42, () => 0, "f♥o", 7], [42, 84, 10]],
  testClosure: [[() => -42], -42],
  testClosureOneArg: [[(value: number) => value * 2, -4], -8],
  testClosureVariant: [[(variant: unknown) => variant, TEXT], TEXT],
});

check(
  "a callback may be left out",
  () => is([R.testCallback(), R.testMultiCallback(null)], [0, 0]),
);

const TABLE = mapOf({ a: -1, b: 2 });
const ARRAYS = [INTS, ["one", "two", "three"]];
const { NOT_SUPPORTED, PERMISSION_DENIED } = Gio.IOErrorEnum;

/** A call, and the arguments of each call that it makes of its callback. */
const HEARD: Record<string, [act: (callback: unknown) => unknown, expected: unknown[][]]> = {
  simple: [R.testSimpleCallback, [[]]],
  "without user data": [R.testNoptrCallback, [[]]],
  "of a method": [(callback) => new R.TestObj().instanceMethodCallback(callback), [[]]],
  "of a static function": [R.TestObj.staticMethodCallback, [[]]],
  "with arrays": [R.testArrayCallback, [ARRAYS, ARRAYS]],
  "with a table": [(callback) => R.testHashTableCallback(TABLE, callback), [[TABLE]]],
  "with an error": [R.testGerrorCallback, [[ioError(NOT_SUPPORTED, "regression test error")]]],
  "with no error": [R.testNullGerrorCallback, [[null]]],
  "with an error of its own": [R.testOwnedGerrorCallback, [
    [ioError(PERMISSION_DENIED, "regression test owned error")],
  ]],
};

for (const [name, [act, expected]] of Object.entries(HEARD)) {
  check(`a callback ${name}`, () => is(callsTo(act), expected));
}

check("a callback changes the struct that it is lent, and keeps a copy", () => {
  let kept: Untyped;
  const count = M.callbackOwnedBoxed((box: Untyped) => {
    kept = box;
    box.long_ += 10;
  });
  is([M.callbackOwnedBoxed(() => {}), kept.long_], [count + 1, count]);
});

check("callbacks are kept until C gives notice", () => {
  is(R.testCallbackDestroyNotify(() => 1), 1);
  const object = R.TestObj.newCallback(() => 20);
  is([R.testCallbackThawNotifications(), object], [21, "<RegressTestObj>"]);
  is(R.testCallbackThawNotifications(), 0);
  is(new R.AnnotationObject().watch(() => {}), undefined);
});

check("a callback whose notice could not name it", () => {
  is([R.testCallbackDestroyNotifyNoUserData(() => 3), R.testCallbackThawNotifications()], [3, 3]);
});

check("a callback is kept until its one call", () => {
  R.testCallbackAsync(() => 44);
  is(R.testCallbackThawAsync(), 44);
});

check("a bare GAsyncReadyCallback", async () => {
  const [source, result] = await new Promise<unknown[]>((resolve) =>
    R.testAsyncReadyCallback((...args: unknown[]) => resolve(args))
  );
  assert(source === null && result instanceof Gio.AsyncResult);
});

check("async functions, methods and constructors", async () => {
  const object = new R.TestObj();
  const promises = [R.testFunctionAsync(0), object.functionAsync(0), R.TestObj.newAsync("x")];
  const thawed = [
    R.testFunctionThawAsync(),
    object.functionThawAsync(),
    R.TestObj.constructorThawAsync(),
  ];
  is([thawed, await Promise.all(promises)], [[1, 1, 1], [true, true, "<RegressTestObj>"]]);
});
