/** Applies an app's `corrections.json` to what the GIR files say, and names each mistake in it. */

import { XmlElement } from "@rgrove/parse-xml";
import { mismatch, suggestion } from "../../../ffi/base/errors.ts";
import { camelCase } from "../../../ffi/base/names.ts";
import { Mistake } from "../mistake.ts";
import { isRecord } from "../text-file.ts";
import { BASIC_TYPES } from "./basic-types.ts";
import { valueName } from "./foreign-memory.ts";
import { GirNode, type Repository, TYPE_TAGS } from "./gir.ts";
import { isBeyondMullion } from "./newer.ts";
import { parameterNodes } from "./signatures.ts";

/** Applies one key of a correction. It throws a `Mistake` with the end of a sentence about the key. */
type Rule = (node: GirNode, value: unknown, repository: Repository) => void;
type Rules = Readonly<Record<string, Rule>>;

function oneOf<const Value>(value: unknown, choices: readonly Value[]): Value {
  if (choices.includes(value as Value)) return value as Value;
  const listed = choices.map((choice) => JSON.stringify(choice)).join(", ");
  throw new Mistake(choices.length > 0 ? mismatch(`one of ${listed}`, value) : "has no use here");
}

const flag = (value: unknown) => oneOf(value, [true, false]);

function entriesOf(value: unknown): [string, unknown][] {
  if (!isRecord(value)) throw new Mistake(mismatch("an object", value));
  return Object.entries(value);
}

/** Puts `key` in front of what is wrong inside it. */
function within(key: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const joint = error.message.startsWith('"') ? " > " : " ";
    throw new Mistake(`${JSON.stringify(key)}${joint}${error.message}`);
  }
}

function unknownKey(key: string, what: string, choices: string[]): Mistake {
  const listed = choices.length <= 12 ? ` There are: ${choices.join(", ") || "none"}.` : "";
  return new Mistake(`is no ${what}.${suggestion(key, choices) || listed}`);
}

function applyRules(rules: Rules, node: GirNode, correction: unknown, repository: Repository) {
  const entries = entriesOf(correction);
  const keys = Object.keys(rules);
  for (const [key, value] of entries.sort(([a], [b]) => keys.indexOf(a) - keys.indexOf(b))) {
    within(key, () => {
      if (!keys.includes(key)) throw unknownKey(key, "correction of this", keys);
      rules[key](node, value, repository);
    });
  }
}

const attribute = (name: string, choices: readonly string[]): Rule => (node, value) =>
  void (node.attributes[name] = oneOf(value, choices));

const switched = (...names: string[]): Rule => (node, value) =>
  names.forEach((name) => node.attributes[name] = flag(value) ? "1" : "0");

const callableOf = (value: GirNode) =>
  value.tag === "return-value" ? value.parent! : value.parent!.parent!;

function setType(holder: GirNode, element: XmlElement): void {
  holder.first("type", "array")?.remove();
  holder.children.push(new GirNode(element, holder.namespace, holder));
}

/** With no C type beside it, a type is believed as it is. */
const type: Rule = (node, value, repository) => {
  const isKnown = typeof value === "string" &&
    (Object.hasOwn(BASIC_TYPES, value) || repository.find(node.qualify(value)));
  if (!isKnown) throw new Mistake(mismatch('a type of GIR, such as "utf8" or "Gio.File"', value));
  const old = node.first("type", "array");
  // The items of an array or a list.
  const holder = old?.first("type") ? old : node;
  setType(holder, new XmlElement("type", { name: value }));
};

/** `value` is the name of the parameter with its length, its fixed size, or "zero-terminated". */
const array: Rule = (node, value) => {
  const names = node.tag.endsWith("parameter") || node.tag === "return-value"
    ? callableOf(node).first("parameters")?.all("parameter").map(({ name }) => name) ?? []
    : [];
  const end: Record<string, string> = Number.isInteger(value) && value as number > 0
    ? { "fixed-size": String(value) }
    : oneOf(value, ["zero-terminated", ...names.filter((name) => name !== node.name)]) ===
        "zero-terminated"
    ? { "zero-terminated": "1" }
    : { length: String(names.indexOf(value as string)) };
  const old = node.first("type", "array");
  const item = old?.tag === "array" ? old.first("type") : old;
  const cType = old?.attributes["c:type"];
  const items = [new XmlElement("type", { name: item?.name ?? "" })];
  setType(node, new XmlElement("array", { ...end, ...cType && { "c:type": cType } }, items));
};

const RESULT: Rules = {
  type,
  array,
  nullable: switched("nullable", "allow-none"),
  transfer: attribute("transfer-ownership", ["none", "container", "full"]),
  pointsInto(node, value) {
    const sources = parameterNodes(callableOf(node)).filter((other) => other !== node);
    const names = sources.map(spelling);
    node.stated.pointsInto = valueName(sources[names.indexOf(oneOf(value, names))]);
  },
};

const PARAMETER: Rules = {
  ...RESULT,
  direction: attribute("direction", ["in", "out", "inout"]),
  callerAllocates: switched("caller-allocates"),
  scope: attribute("scope", ["call", "async", "notified", "forever"]),
  effect: (node, value) =>
    void (node.stated.effect = oneOf(value, ["ends", "retains", "releases"])),
};

/** A parameter's name in a correction, which is that of C. */
const spelling = (node: GirNode) => node.tag === "instance-parameter" ? "this" : node.name;

const skip: Rule = (node, value) => void (flag(value) && node.remove());

const SIGNATURE: Rules = {
  parameters(node, corrections, repository) {
    const parameters = parameterNodes(node);
    for (const [name, correction] of entriesOf(corrections)) {
      within(name, () => {
        const parameter = parameters.find((each) => spelling(each) === name);
        if (!parameter) throw unknownKey(name, "parameter of it", parameters.map(spelling));
        applyRules(PARAMETER, parameter, correction, repository);
      });
    }
  },
  result(node, correction, repository) {
    const result = node.first("return-value");
    if (!result || result.first("type")?.name === "none") throw new Mistake("is void");
    applyRules(RESULT, result, correction, repository);
  },
};

const FUNCTION: Rules = {
  ...SIGNATURE,
  harmless: (node, value) => void (node.stated.harmless = flag(value)),
  introspectable: switched("introspectable"),
  skip,
};

const CLASS: Rules = {
  constructible: (node, value) => void (node.stated.constructible = flag(value)),
  required(node, value, repository) {
    if (!Array.isArray(value)) throw new Mistake(mismatch("an array of properties' names", value));
    const names = repository.lineage(node).flatMap((base) => base.all("property"))
      .map(({ name }) => camelCase(name));
    node.stated.required = value.map((name) => oneOf(camelCase(String(name)), names));
  },
};

const RULES = new Map<string, Rules>([
  ["function", FUNCTION],
  ["method", FUNCTION],
  ["constructor", FUNCTION],
  ["callback", SIGNATURE],
  ["glib:signal", { ...SIGNATURE, skip }],
  ["virtual-method", { skip }],
  ["property", { type, array, skip }],
  // A field's place decides that of the next, so it is only hidden.
  ["field", {
    skip: switched("private"),
    writable: (node, value) => void (node.stated.writable = flag(value)),
  }],
  ["constant", { skip }],
  ["class", CLASS],
]);

function setLibrary(root: GirNode, files: unknown): void {
  if (typeof files !== "string" || !/^[^\0]+$/.test(files)) {
    throw new Mistake(mismatch('a file name, such as "libexample.so.1"', files));
  }
  root.attributes["shared-library"] = files;
}

/** Applies the corrections of one namespace, and gives what is wrong with them. */
export function correct(repository: Repository, root: GirNode, corrections: unknown): string[] {
  if (!isRecord(corrections)) return [mismatch("an object", corrections)];
  const nodes = [root, ...root.all(...TYPE_TAGS)].flatMap(({ children }) => children);
  // A function may be listed both in its namespace and in a type.
  const byTitle = Map.groupBy(nodes.filter(({ tag }) => RULES.has(tag)), ({ title }) => title);
  return Object.entries(corrections).flatMap(([title, correction]) => {
    try {
      within(title, () => {
        if (title === "shared-library") return setLibrary(root, correction);
        const targets = byTitle.get(title);
        if (!targets) throw unknownKey(title, "function, class or member", [...byTitle.keys()]);
        if (!isBeyondMullion(targets[0])) throw new Mistake("is Mullion's own, and cannot change.");
        for (const node of targets) applyRules(RULES.get(node.tag)!, node, correction, repository);
      });
      return [];
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      return [`> ${error.message}`];
    }
  });
}
