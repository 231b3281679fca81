/** C calls each virtual function of the conformance libraries, and says what it got. */

import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { test } from "../../support/test.ts";
import { BINDINGS_FOLDER, Marshalling, Regress } from "./support.ts";

const { Enum, Flags } = Marshalling;
const plain = new GObject.Object();

interface Case {
  /** Has C call the override. */
  call(self): unknown;
  /** What the override then gets, and what it answers. */
  gets?: unknown[];
  answers?: unknown;
  /** What C makes of the answer, if not just that. */
  gives?: unknown;
}

/** A case in which the C method has the virtual function's own name. */
const direct = (name: string, gets: unknown[], answers?: unknown): [string, Case] => [
  `vfunc${name[0].toUpperCase()}${name.slice(1)}`,
  { call: (self) => self[name](...gets), gets, answers },
];

/** The wrapper has one reference, and C has another if it owns the object. None floats. */
const counted = (way: string, references: number): [string, Case] => [
  `vfuncVfunc${way}`,
  {
    call: (self) => self[`getRefInfoForVfunc${way}`](),
    answers: plain,
    gives: [references, false],
  },
];

const CASES: [owner: string, name: string, Case][] = Object.entries({
  "Marshalling.Object": [
    direct("methodInt8In", [-42]),
    direct("methodInt8Out", [], -42),
    direct("methodInt8ArgAndOutCaller", [39], -128),
    direct("methodStrArgOutRet", ["é"], ["a", 2 ** 32 - 1]),
    direct("methodWithDefaultImplementation", [7]),
    direct("vfuncReturnValueOnly", [], -(2 ** 40)),
    direct("vfuncOneOutParameter", [], 42.5),
    direct("vfuncMultipleOutParameters", [], [1.5, -2.25]),
    direct("vfuncOneInoutParameter", [1.5], 3),
    direct("vfuncMultipleInoutParameters", [1.5, 2], [3, 4.5]),
    direct("vfuncArrayOutParameter", [], [50, 51.5]),
    direct("vfuncReturnValueAndOneOutParameter", [], [46, -47]),
    direct("vfuncReturnValueAndMultipleOutParameters", [], [48, 49, 50]),
    direct("vfuncReturnValueAndOneInoutParameter", [1], [2, 3]),
    direct("vfuncReturnValueAndMultipleInoutParameters", [1, 2], [3, 4, 5]),
    direct("vfuncReturnEnum", [], Enum.VALUE3),
    direct("vfuncOutEnum", [], Enum.VALUE2),
    direct("vfuncReturnFlags", [], Flags.VALUE1 | Flags.VALUE3),
    direct("vfuncOutFlags", [], Flags.VALUE2),
    ["vfuncVfuncMethWithErr", {
      call: (self) => self.vfuncMethWithError(1),
      gets: [1],
      answers: true,
    }],
    counted("ReturnObjectTransferNone", 1),
    counted("ReturnObjectTransferFull", 2),
    counted("OutObjectTransferNone", 1),
    counted("OutObjectTransferFull", 2),
  ],
  "Marshalling.Interface": [direct("testInt8In", [-1])],
  "Marshalling.Interface3": [[
    "vfuncTestVariantArrayIn",
    {
      call: (self) =>
        self.testVariantArrayIn([new GLib.Variant("i", 27), new GLib.Variant("s", "a")]),
      gets: [[27, "a"]],
    },
  ]],
  "Regress.TestObj": [["vfuncMatrix", {
    call: (self) => self.doMatrix("a"),
    gets: ["a"],
    answers: 7,
  }]],
  "Regress.FooObject": [direct("virtualMethod", [3], true)],
  "Regress.FooInterface": [direct("doRegressFoo", [4])],
  "Regress.FooSubInterface": [
    direct("doBar", []),
    ["vfuncDestroyEvent", { call: (self) => self.emit("destroy-event") }],
  ],
}).flatMap(([owner, cases]) => cases.map(([name, each]) => [owner, name, each]));

function instanceOf(owner: string, methods: object) {
  const [library, name] = owner.split(".");
  const type = { Marshalling, Regress }[library][name];
  const isInterface = /Interface/.test(name);
  class Probe extends (isInterface ? GObject.Object : type) {}
  Object.setPrototypeOf(methods, Object.getPrototypeOf(Probe.prototype));
  Object.assign(Probe.prototype, methods);
  return new (GObject.registerClass(Probe, { implements: isInterface ? [type] : [] }))();
}

const unpacked = (value) => Array.isArray(value) ? value.map(unpacked) : value?.unpack?.() ?? value;

test("each override gets C's arguments, and C its answer", () => {
  for (const [owner, name, { call, gets = [], answers, gives = answers }] of CASES) {
    let got;
    const self = instanceOf(owner, { [name]: (...args) => (got = unpacked(args), answers) });
    assertEquals([call(self), got], [gives, gets], name);
  }
});

const OTHERS = {
  "Object.vfuncVfuncCallerAllocatedOutParameter"() {
    const self = instanceOf("Marshalling.Object", {
      vfuncVfuncCallerAllocatedOutParameter(value) {
        value.init(GObject.typeFromName("gchararray"));
        value.setString("filled");
      },
    });
    assertEquals(self.vfuncCallerAllocatedOutParameter(), "filled");
  },
  ...Object.fromEntries([["None", 2], ["Full", 1]].map(([transfer, references]) => [
    `Object.vfuncVfuncInObjectTransfer${transfer}`,
    () => {
      let kept;
      const way = `InObjectTransfer${transfer}`;
      const self = instanceOf("Marshalling.Object", {
        [`vfuncVfunc${way}`]: (got) => void (kept = got),
      });
      assertEquals(self[`getRefInfoForVfunc${way}`](GObject.Object), [references, false]);
      assert(kept instanceof GObject.Object);
    },
  ])),
};

test("objects and values pass into overrides", () => Object.values(OTHERS).forEach((run) => run()));

test("an error that an override throws is C's", () => {
  const self = instanceOf("Marshalling.Object", {
    vfuncVfuncMethWithErr() {
      throw new GLib.Error("g-spawn-error-quark", 3, "on purpose");
    },
  });
  assertEquals(assertThrows(() => self.vfuncMethWithError(1), GLib.Error, "on purpose").code, 3);
});

test("super reaches C's version, however far up that is", () => {
  const deep = instanceOf("Marshalling.SubSubObject", {
    vfuncMethodWithDefaultImplementation(number) {
      super.vfuncMethodWithDefaultImplementation(number + 1);
    },
  });
  deep.methodWithDefaultImplementation(41);
  const other = instanceOf("Regress.TestObj", {
    vfuncMatrix(text) {
      return -super.vfuncMatrix(text);
    },
  });
  assertEquals([deep.int, other.doMatrix("a")], [42, -42]);
});

test("a method whose virtual function the subclass leaves out does no harm", () => {
  assertEquals(instanceOf("Marshalling.Object", {}).methodInt8Out(), 0);
});

/** These are passed a C function, and `cases/objects.ts` has them. */
const WITH_CALLBACKS = ["FooSubInterface.vfuncDoBaz", "Object.vfuncVfuncWithCallback"];

/** Nothing in C calls these. */
const NEVER_CALLED = [
  "FooObject.vfuncReadFn",
  "Interface2.vfuncTestInt8In",
  "Object.vfuncMethodDeepHierarchy",
  "TestObj.vfuncAllowNoneVfunc",
];

test("every virtual function that is bound has a case", () => {
  const bound = ["gimarshallingtests", "regress"].flatMap((name) => {
    const tables = Deno.readTextFileSync(join(BINDINGS_FOLDER, "generated", `${name}.js`));
    return tables.split("\nexport const ").flatMap((type) =>
      [...type.matchAll(/^ +(vfunc\w+):\{offset/gm)].map(([, each]) =>
        `${/\w+/.exec(type)}.${each}`
      )
    );
  });
  const tested = CASES.map(([owner, name]) => `${owner.split(".")[1]}.${name}`);
  assertEquals(
    bound.sort(),
    [...tested, ...Object.keys(OTHERS), ...WITH_CALLBACKS, ...NEVER_CALLED].sort(),
  );
});
