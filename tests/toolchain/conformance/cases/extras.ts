/** What GNOME's libraries do not try, in `extras.c`. */

import { assert } from "@std/assert";
import * as GObject from "@mullion/ui/gobject";
import { Fundamental } from "../../../../ffi/object/gtype.ts";
import { calls, check, expectingErrors, is, mapOf, refused, thrownBy } from "../case.ts";
import { Extras, type Untyped } from "../support.ts";
import { ERROR } from "./values.ts";

const point = (x: number, y: number) => new Extras.Point({ x, y });
const KEY = -(2 ** 40);

calls("Extras", Extras, {
  flipPoint: [[point(1.5, -2)], { x: -2, y: 1.5 }],
  scaleVector: [[2, new Extras.Vector({ x: 1, y: 2, z: 3 })], { x: 2, y: 4, z: 6 }],
  negateMixed: [
    [new Extras.Mixed({ small: 5, fraction: 0.5, whole: -7 })],
    { small: -5, fraction: -0.5, whole: 7 },
  ],
  invertColor: [[new Extras.Color({ red: 1, green: 2 })], { red: 254, green: 253, blue: 255 }],
  shiftLarge: [
    [-3, new Extras.Large({ first: 2 ** 40, point: point(1, 2) })],
    [{ first: 2 ** 40 - 3, point: { x: 1, y: 2 }, last: -3 }, 2],
  ],
  newShape: [[], { corners: [{ x: 1, y: 2 }, { x: 3, y: 4 }], tilt: -3, sides: 5 }],
  sumSmallList: [[[-128, -1, 5]], -124],
  newSet: [[], mapOf({ one: "one" })],
  reversePoints: [[[point(1, 2), point(3, 4)]], [point(3, 4), point(1, 2)]],
  newNames: [[], ["one"]],
  callSmall: [[(value: number, other: number) => [2 * value, other - 1]], -311],
  callEdit: [[(text: string) => `${text}ed`], "drafted"],
});

check("a struct by value cannot be null", () => {
  refused(() => Extras.flipPoint(null), 'argument "point" must be an Extras.Point');
});

check("the structs in an array field are views", () => {
  const shape = Extras.newShape();
  shape.corners[1].x = 9;
  shape.corners = shape.corners.toReversed();
  is(shape.corners, [point(9, 4), point(1, 2)]);
});

for (const ownsItems of [true, false]) {
  check(`a container that ${ownsItems ? "frees" : "does not free"} its items`, () => {
    is(Extras.halveTable(new Map([[KEY, 0.5]]), ownsItems), new Map([[KEY, 0.25]]));
    is(Extras.newObjects(ownsItems), ["<GObject>"]);
  });
}

check("C keeps an array that it was lent", () => {
  Extras.shareNames(["a", "b"]);
  is(Extras.shareNames([]), ["a", "b"]);
});

check("a callback's strings last, whoever owns them", () => {
  const answers = [["a", "b", "c"], ["d", "e", "f"]];
  is(Extras.callName(() => answers.shift()), "a b c d e");
});

check("a callback's arrays have their lengths told to C", () => {
  is(Extras.callArrays(() => [[-1, 0], ["a", "b", "c"]]), "-1;0;a;b;c;");
});

check("a callback that returns nothing leaves C safe values", () => {
  is([Extras.callSmall(() => {}), Extras.callEdit(() => {})], [-300, "draft"]);
  is([Extras.callArrays(() => {}), Extras.callLoad(() => {})], ["", null]);
});

check("C gets no part of a wrong answer", () => {
  const answers = [[[1], ["a", 2]], [new Array(256).fill(1), []]];
  const messages = expectingErrors(() =>
    is(answers.map((answer) => Extras.callArrays(() => answer)), ["", ""])
  );
  assert(messages[0].includes("at index 1") && messages[1].includes("more items than C can count"));
});

check("a callback fills in a struct, a GValue and a buffer", () => {
  const text = Extras.callFill((point: Untyped, value: GObject.Value, buffer: Uint8Array) => {
    point.y = 7;
    value.init(Fundamental.STRING);
    value.setString("text");
    buffer.fill(120);
  });
  is(text, "7 text xxx");
});

check("a callback gives an object, or throws a GError", () => {
  const object = new GObject.Object();
  assert(Extras.callLoad(() => [true, object]) === object);
  const fail = () => {
    throw ERROR;
  };
  is(thrownBy(() => Extras.callLoad(fail)), ERROR);
});
