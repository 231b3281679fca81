/** Finds the messages in an app's source. */

import { join } from "node:path";
import { type CallExpression, type Node, visitorKeys } from "oxc-parser";
import type { Message } from "../../components/i18n/po.ts";
import { type FunctionName, Modules, PARAMETERS, type Scope } from "./names.ts";
import { Notes } from "./notes.ts";
import { modulesIn, Source } from "./sources.ts";

/** One use of a message. */
export interface Use extends Message {
  /** "file:line" */
  place: string;
  notes: string[];
}

export interface Extraction {
  uses: Use[];
  /** About the calls whose message could not be read. */
  problems: string[];
}

/** The text of a literal, or of several that are added together. */
function textOf(node: Node | undefined): string | undefined {
  switch (node?.type) {
    case "Literal":
      return typeof node.value === "string" ? node.value : undefined;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0].value.cooked! : undefined;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return textOf(node.expression);
    case "BinaryExpression": {
      const parts = [textOf(node.left), textOf(node.right)];
      return node.operator === "+" && !parts.includes(undefined) ? parts.join("") : undefined;
    }
  }
}

function cureFor(node: Node | undefined): string {
  if (node?.type === "TemplateLiteral" || node?.type === "BinaryExpression") {
    return 'Use a placeholder for what varies: gettext("Hello, {name}", { name }).';
  }
  return node?.type === "ConditionalExpression"
    ? "Make a call in each branch."
    : "Call it where the text is written, which may be at the top of a module.";
}

/** The message of a call, or what is wrong with it. */
function messageOf(call: CallExpression, name: FunctionName): Message | string {
  const message: Message = { context: "", id: "" };
  for (const [index, part] of PARAMETERS[name].entries()) {
    const subject = `The ${part === "id" ? "message" : part} of ${name}()`;
    const text = textOf(call.arguments[index]);
    if (text === undefined) {
      return `${subject} is not a literal, so no translator will see it. ` +
        cureFor(call.arguments[index]);
    }
    if (text === "") return `${subject} is empty.`;
    if (text.includes("\0") || text.includes("\x04")) {
      return `${subject} has U+0000 or U+0004, which a catalogue cannot hold.`;
    }
    message[part] = text;
  }
  return message;
}

function childrenOf(node: Node): Node[] {
  return visitorKeys[node.type].flatMap((key) => Reflect.get(node, key) ?? []).filter(Boolean);
}

function extractFrom(source: Source, modules: Modules, { uses, problems }: Extraction): void {
  const notes = new Notes(source);

  function visitCall(call: CallExpression, name: FunctionName): void {
    const { start } = call.arguments[PARAMETERS[name].indexOf("id" as never)] ?? call;
    const use = { place: source.placeOf(start), notes: notes.take(start) };
    const message = messageOf(call, name);
    if (typeof message === "string") problems.push(`${use.place}: ${message}`);
    else uses.push({ ...message, ...use });
  }

  function refuseUncalled(node: Node, scope: Scope): void {
    const name = scope.meaningOf(node);
    if (typeof name !== "string") return;
    problems.push(
      `${source.placeOf(node.start)}: ${name} is not called with a literal here, so no ` +
        `translator will see its texts. Write ${name}("…") for each.`,
    );
  }

  function visit(node: Node, scope: Scope): void {
    notes.pass(node);
    if (node.type === "CallExpression") {
      const callee = scope.meaningOf(node.callee);
      if (typeof callee === "string") visitCall(node, callee);
      for (const argument of node.arguments) refuseUncalled(argument, scope);
    } else if (node.type === "TaggedTemplateExpression") refuseUncalled(node.tag, scope);
    const inner = scope.inside(node);
    for (const child of childrenOf(node)) visit(child, inner);
  }

  visit(source.program, modules.scopeFor(source));
}

/** It throws at a syntax error, as that module's messages would otherwise count as removed. */
export function extract(root: string): Extraction {
  const sources = modulesIn(root).map((file) => {
    const text = new TextDecoder().decode(Deno.readFileSync(join(root, file)));
    return new Source(file, text.replace(/\r\n?/g, "\n"));
  });
  const modules = new Modules(root, sources);
  const extraction: Extraction = { uses: [], problems: [] };
  for (const source of sources) extractFrom(source, modules, extraction);
  return extraction;
}
