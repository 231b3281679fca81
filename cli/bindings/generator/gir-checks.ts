/**
 * Refuses a GIR file that cannot be written out safely. Names and versions become code as they are,
 * so only here may they be anything but plain words. All other text is written as a string.
 */

import { type GirNode, type Repository, TYPE_TAGS } from "./gir.ts";
import { identifier } from "./source.ts";

/** What is wrong with an element, as the end of a sentence about it. */
export class Damage extends Error {
  constructor(readonly node: GirNode, problem: string) {
    super(`<${node.tag}> ${problem}`);
  }
}

export const NAMESPACE_NAME = /^[A-Za-z]\w*$/;
export const NAMESPACE_VERSION = /^\d[\w.]*$/;

const WORD = /^\w+$/;
const WORDS = /^\w+(-+\w+)*$/;
const INTEGER = /^-?\d+$/;
const COUNT = /^\d{1,7}$/;
const FUNCTION = { name: /^\w*$/, "c:identifier": WORD };
const INSTANCE_TYPE = { name: WORD, "glib:type-name": /^[A-Za-z_]\w*$/ };

/** The attributes that each element must have. */
const REQUIRED = new Map<string, Record<string, RegExp>>([
  ...TYPE_TAGS.map((tag) => [tag, { name: WORD }] as const),
  ["class", INSTANCE_TYPE],
  ["interface", INSTANCE_TYPE],
  ["include", { name: NAMESPACE_NAME, version: NAMESPACE_VERSION }],
  ["constant", { name: WORD }],
  ["member", { name: /^[\w+.-]*$/, value: INTEGER }],
  ["constructor", FUNCTION],
  ["function", FUNCTION],
  ["method", FUNCTION],
  ["virtual-method", { name: WORD }],
  ["field", { name: WORD }],
  ["property", { name: WORDS }],
  ["glib:signal", { name: WORDS }],
]);

/** The attributes that any element may have. */
const OPTIONAL = new Map([
  ["shadows", WORD],
  ["glib:type-name", /^[\w+-]+$/],
  ["length", COUNT],
  ["fixed-size", COUNT],
  ["bits", COUNT],
  ["direction", /^(in|out|inout)$/],
  ["transfer-ownership", /^(none|container|full|floating)$/],
  ["scope", /^(call|async|notified|forever)$/],
]);

function requireMatch(node: GirNode, attribute: string, pattern: RegExp): void {
  const value = node.attributes[attribute];
  if (value === undefined) throw new Damage(node, `has no ${attribute}`);
  if (pattern.test(value)) return;
  throw new Damage(node, `cannot have ${JSON.stringify(value.slice(0, 60))} as its ${attribute}`);
}

function checkParameters(callable: GirNode): void {
  const list = callable.first("parameters");
  if (callable.tag === "method" && !list?.first("instance-parameter")) {
    throw new Damage(callable, `"${callable.name}" has no <instance-parameter>`);
  }
  const parameters = list?.all("parameter") ?? [];
  parameters.forEach((parameter, index) => {
    if (!WORDS.test(parameter.name)) parameter.attributes.name = `argument${index}`;
  });
  for (const holder of [...parameters, ...callable.all("return-value")]) {
    const length = holder.first("array")?.attributes.length;
    if (Number(length) >= parameters.length) {
      throw new Damage(holder, `has its length in parameter ${length}, and there is none`);
    }
  }
}

const TYPESCRIPT_TYPE =
  /^(any|bigint|boolean|never|number|object|string|symbol|undefined|unknown)$/;

/** A name such as `80211Mode` cannot be declared, so it is changed wherever it is mentioned. */
const declarable = (name: string) =>
  name.replace(/\w+$/, (own) => TYPESCRIPT_TYPE.test(own) ? `${own}_` : identifier(own));

function checkElement(node: GirNode): void {
  const { attributes, tag } = node;
  // A struct within a struct needs no name.
  const isInner = (tag === "record" || tag === "union") && node.parent?.tag !== "namespace";
  for (const [attribute, pattern] of Object.entries(!isInner && REQUIRED.get(tag) || {})) {
    requireMatch(node, attribute, pattern);
  }
  for (const [attribute, pattern] of OPTIONAL) {
    if (attribute in attributes) requireMatch(node, attribute, pattern);
  }
  // Authors write these by hand, sometimes with a remark after the number.
  for (const attribute of ["version", "deprecated-version"]) {
    if (tag === "include" || tag === "namespace" || !attributes[attribute]) continue;
    attributes[attribute] = /^\d+(\.\d+)*/.exec(attributes[attribute])?.[0];
  }
  const isDeclaration = TYPE_TAGS.includes(tag) && node.parent?.tag === "namespace";
  if (isDeclaration || ["type", "implements", "prerequisite"].includes(tag)) {
    attributes.name &&= declarable(attributes.name);
  }
  attributes.parent &&= declarable(attributes.parent);
  if (tag === "alias" && !node.first("type")) throw new Damage(node, "has no <type>");
  if (tag === "method" || node.first("parameters", "return-value")) checkParameters(node);
  node.children.forEach(checkElement);
}

/** Checks the `<repository>` of a file, and tidies what is only untidy. Throws a `Damage`. */
export function checkFile(repository: GirNode): void {
  repository.children.forEach(checkElement);
  const root = repository.first("namespace")!;
  const declarations = root.all(...TYPE_TAGS, "constant");
  // The scanner repeats what a header declares twice.
  for (const [, ...repeats] of Map.groupBy(declarations, ({ name }) => name).values()) {
    repeats.forEach((node) => node.remove());
  }
  root.all("function").filter(({ name }) => name === "").forEach((node) => node.remove());
}

/** What a declaration cannot be understood without. */
function foundationsOf(repository: Repository, node: GirNode): GirNode[] {
  const { parent } = node.attributes;
  if (parent && repository.find(node.qualify(parent))?.tag !== "class") {
    const problem = `"${node.name}" extends ${JSON.stringify(parent)}`;
    throw new Damage(node, `${problem}, which is no class of this file or of one that it includes`);
  }
  const inlineTypes = [node, ...node.all("field")].flatMap((holder) => holder.all("type"))
    .filter(({ attributes }) => node.tag === "alias" || /^\w+$/.test(attributes["c:type"] ?? ""))
    .filter(() => node.tag !== "class");
  const names = [...node.all("implements", "prerequisite"), ...inlineTypes].map(({ name }) => name);
  return [parent ?? "", ...names].flatMap((name) => repository.find(node.qualify(name)) ?? []);
}

/** Checks what the types of `roots` say of each other. Throws a `Damage`. */
export function checkHierarchy(repository: Repository): void {
  const sound = new Set<GirNode>();
  const visit = (node: GirNode, path: GirNode[]) => {
    if (sound.has(node)) return;
    if (path.includes(node)) throw new Damage(node, `"${node.name}" is defined by itself`);
    for (const foundation of foundationsOf(repository, node)) visit(foundation, [...path, node]);
    sound.add(node);
  };
  for (const node of repository.roots.flatMap((root) => root.all(...TYPE_TAGS))) visit(node, []);
}
