/** Objects, interfaces and fundamental types. */

import { assert } from "@std/assert";
import * as Gio from "@mullion/ui/gio";
import * as GObject from "@mullion/ui/gobject";
import { bytes, calls, callsTo, check, is, mapOf, refused, signalGets, thrownBy } from "../case.ts";
import { M, R } from "../members.ts";
import { Utility } from "../support.ts";
import { INTS } from "./collections.ts";
import { ioError } from "./values.ts";

const OBJECT = "<GIMarshallingTestsObject>";
const TEST_OBJ = "<RegressTestObj>";

calls("M.Object", M.Object, {
  staticMethod: [[]],
  noneReturn: [[], OBJECT],
  fullReturn: [[], OBJECT],
  noneOut: [[], OBJECT],
  fullOut: [[], OBJECT],
  noneOutUninitialized: [[], [false, null]],
  fullOutUninitialized: [[], [false, null]],
  vfuncStaticName: [[], "GIMarshallingTestsObject"],
  vfuncStaticTypedName: [[M.Object], "GIMarshallingTestsObject"],
});

calls("Object", M.Object.new(42), {
  method: [[]],
  noneIn: [[]],
  methodArrayIn: [[INTS]],
  methodArrayOut: [[], INTS],
  methodArrayInout: [[INTS], [-2, ...INTS]],
  methodArrayReturn: [[], INTS],
  vfuncWithCallback: [[() => 0]],
});

calls("SubObject", new M.SubObject(), {
  subMethod: [[]],
  overwrittenMethod: [[]],
  overriddenMethod: [[]],
});

check("an inout object is replaced, and the first lives on", () => {
  const given = M.Object.new(42);
  is([M.Object.noneInout(given).int, M.Object.fullInout(given).int, given.int], [0, 0, 42]);
});

check("an object has one wrapper", () => assert(M.Object.noneReturn() === M.Object.noneReturn()));

check("objects are made by static functions", () => {
  is(M.Object.vfuncStaticCreateNew(M.Object, -4).int, -4);
  is(M.Object.vfuncStaticCreateNewOut(M.Object, -4).int, -4);
  is([M.OverridesObject.new().method(), M.OverridesObject.returnv().method()], [42, 42]);
});

check("a small negative integer reaches a class's own virtual function", () => {
  const object = M.Object.new(0);
  object.methodWithDefaultImplementation(-128);
  is(object.int, -128);
});

check("an interface's methods", () => {
  const object = new M.InterfaceImpl();
  assert(object.getAsInterface() === object && object instanceof M.Interface);
  is([object.testInt8In(-1), M.testInterfaceTestInt8In(object, -1)], [undefined, undefined]);
});

const testObj = new R.TestObj();
const SKIPPING = [[1, 0.5, 3, 4, 5], [2, 4, 54]] as [unknown[], unknown];

calls("R.TestObj", R.TestObj, {
  new: [[testObj], TEST_OBJ],
  ["constructor" as string]: [[], TEST_OBJ],
  newFromFile: [["x"], TEST_OBJ],
  nullOut: [[], null],
  staticMethod: [[5], 5],
});

calls("TestObj", testObj, {
  doMatrix: [["x"], 42],
  instanceMethod: [[], -1],
  instanceMethodFull: [[]],
  forcedMethod: [[]],
  nameConflict: [[]],
  functionSync: [[0], true],
  notNullableTypedGpointerIn: [[testObj]],
  notNullableElementTypedGpointerIn: [[bytes(1, 2)]],
  tortureSignature0: [[42, "f♥o", 7], [42, 84, 10]],
  tortureSignature1: [[42, "f♥o", 8], [42, 84, 11]],
  // What is annotated as skipped is an ordinary value.
  skipReturnVal: SKIPPING,
  skipParam: SKIPPING,
  skipOutParam: SKIPPING,
  skipInoutParam: SKIPPING,
  skipReturnValNoOut: [[1], true],
});

check("a method throws", () => {
  is(thrownBy(() => testObj.skipReturnValNoOut(0)), ioError(Gio.IOErrorEnum.FAILED, "a is zero"));
});

check("a subclass hides a method, and inherits the others", () => {
  const object = R.TestSubObj.new();
  object.setBare(testObj);
  object.setString("å");
  assert(object.bare === testObj);
  object.unsetBare();
  is([object.instanceMethod(), object.bare, object.getString()], [0, null, "å"]);
});

check("a class with digits in its name", () => {
  const object = R.TestWi8021x.new();
  is([object.getTestbool(), R.TestWi8021x.staticMethod(21)], [true, 42]);
  object.setTestbool(false);
  is(object.getTestbool(), false);
});

check("a floating reference is sunk", () => {
  is([R.TestFloating.new().isFloating(), new R.TestFloating().isFloating()], [false, false]);
});

check("fundamental types", () => {
  const plain = R.TestFundamentalObjectNoGetSetFunc;
  is(plain.new("a").getData(), "a");
  is(R.TestFundamentalSubObjectNoGetSetFunc.new("b").getData(), "b");
  is(plain.makeCompatibleWithFundamentalSubObject(), undefined);
  const made = [R.TestFundamentalSubObject.new("c"), R.testCreateFundamentalHiddenClassInstance()];
  is(made, ["<RegressTestFundamentalSubObject>", "<RegressTestFundamentalHiddenSubObject>"]);
  for (const each of made) {
    assert(each instanceof R.TestFundamentalObject && M.gvalueCopy(each) === each);
  }
});

const annotated = new R.AnnotationObject();

calls("R", R, {
  funcObjNullIn: [[null]],
  funcObjNullableIn: [[testObj]],
  testFunctionSync: [[0], true],
  annotationAttributeFunc: [[annotated, "x"], 42],
  annotationTestParsingBug630862: [[], null],
  annotationTransferFloating: [[annotated], null],
  fooNotAConstructorNew: [[], null],
  fooInterfaceStaticMethod: [[1]],
});

calls("AnnotationObject", annotated, {
  method: [[], 1],
  out: [[], [1, 2]],
  inout: [[-5], [-4, -4]],
  inout2: [[-5], [-4, -4]],
  inout3: [[-5], [-4, -5]],
  calleeowns: [[], [1, null]],
  calleesowns: [[], [1, null, null]],
  getStrings: [[], ["bar", "regress_annotation"]],
  getHash: [[], mapOf({ one: annotated, two: annotated })],
  getObjects: [[], [annotated]],
  createObject: [[], annotated],
  parseArgs: [[["a", "b"]], ["a", "b"]],
  stringOut: [[], [false, null]],
  allowNone: [[], null],
  notrans: [[], null],
  doNotUse: [[], null],
  computeSumN: [[INTS]],
  computeSumNz: [[INTS]],
  setData: [[bytes(1, 255)]],
  setData2: [[bytes(1, 255)]],
  setData3: [[bytes(1, 255)]],
  foreach: [[() => {}]],
  extraAnnos: [[]],
  hiddenSelf: [[]],
});

calls("R.FooObject", R.FooObject, {
  new: [[], "<RegressFooObject>"],
  newAsSuper: [[], "<RegressFooObject>"],
  aGlobalMethod: [[new Utility.Object()]],
  getDefault: [[], null],
  staticMeth: [[], 77],
});

calls("R.FooInterface", R.FooInterface, { staticMethod: [[1]] });

// GIR does not have the class between this one and FooObject.
calls("FooBuffer", new R.FooBuffer(), {
  someMethod: [[]],
  getName: [[], "regress_foo"],
  dupName: [[], "regress_foo"],
  virtualMethod: [[1], false],
  externalType: [[], null],
  appendNewStackLayer: [[1], null],
  doRegressFoo: [[1]],
  handleGlyph: [[1]],
  isItTimeYet: [[-1]],
  read: [[1, 2]],
  seek: [[2 ** 40]],
});

class Drawable extends R.TestInheritDrawable {}
GObject.registerClass(Drawable as never);

calls("TestInheritDrawable", new Drawable(), {
  doFoo: [[1]],
  doFooMaybeThrow: [[42]],
  getOrigin: [[], [0, 0]],
  getSize: [[], [42, 42]],
});

class Barred extends R.FooObject {
  bars = 0;

  vfuncDoBar(): void {
    this.bars++;
  }

  vfuncDoBaz(callback: () => void): void {
    callback();
  }
}
GObject.registerClass(Barred as never, { implements: [R.FooSubInterface] });

check("an interface that only JavaScript implements", () => {
  const object = new Barred();
  object.doBar();
  is([object.bars, callsTo((callback) => object.doBaz(callback))], [1, [[]]]);
  signalGets(object, "destroy-event", () => object.emit("destroy-event"), []);
});

class Echoer extends M.Object {
  vfuncVfuncWithCallback(echo: (value: unknown) => number): void {
    refused(() => echo("1"), "must be an integer");
    this.echo = echo;
    this.int = echo(-7);
  }

  vfuncMethodInt8In(value: number): void {
    this.int = value;
  }

  vfuncMethodInt8Out(): number {
    return this.int;
  }
}
GObject.registerClass(Echoer as never);

check("a small negative integer passes through overrides", () => {
  const object = new Echoer();
  object.int8In(-128);
  is(object.int8Out(), -128);
});

check("an override calls the C function that it is passed, until it returns", () => {
  const object = new Echoer();
  object.callVfuncWithCallback();
  is(object.int, -7);
  assert(thrownBy(() => object.echo(1)).message.includes("valid only during the call"));
});
