/** Reads a catalogue's `Plural-Forms`. The rule looks like C, and is never run as code. */

/** How a language chooses among its plural forms. */
export interface PluralRule {
  readonly forms: number;
  readonly formFor: (count: number) => number;
}

type Expression = (n: number) => number;
type Operator = (left: number, right: number) => number | boolean;

/** From the loosest to the tightest. */
const OPERATORS: Record<string, Operator>[] = [
  { "||": (a, b) => Boolean(a || b) },
  { "&&": (a, b) => Boolean(a && b) },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

/** Far more than any language needs, and too few to overflow the stack. */
const MOST_TOKENS = 500;

function parseExpression(source: string): Expression {
  const tokens: string[] = source.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  if (tokens.length > MOST_TOKENS) throw new SyntaxError("is too long");

  const accept = (token: string) => tokens[0] === token && Boolean(tokens.shift());

  function refuse(): never {
    throw new SyntaxError(tokens.length > 0 ? `has an unexpected "${tokens[0]}"` : "ends too soon");
  }

  function operand(): Expression {
    if (accept("n")) return (n) => n;
    if (accept("!")) {
      const negated = operand();
      return (n) => Number(!negated(n));
    }
    if (accept("(")) {
      const inner = conditional();
      return accept(")") ? inner : refuse();
    }
    const value = /^\d/.test(tokens[0]) ? Number(tokens.shift()) : refuse();
    return () => value;
  }

  function binary(level: number): Expression {
    if (level === OPERATORS.length) return operand();
    let result = binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[0])) {
      const operator = OPERATORS[level][tokens.shift()!];
      const left = result;
      const right = binary(level + 1);
      result = (n) => Number(operator(left(n), right(n)));
    }
    return result;
  }

  function conditional(): Expression {
    const condition = binary(0);
    if (!accept("?")) return condition;
    const ifTrue = conditional();
    const ifFalse = accept(":") ? conditional() : refuse();
    return (n) => condition(n) ? ifTrue(n) : ifFalse(n);
  }

  const expression = conditional();
  return tokens.length === 0 ? expression : refuse();
}

/** The rule of the source's language, and of a catalogue that states none. */
export const ONE_AND_OTHER: PluralRule = { forms: 2, formFor: (count) => Number(count !== 1) };

/** The numbers that a rule is tried on. */
export const SAMPLE_COUNTS: readonly number[] = Array.from({ length: 201 }, (_, count) => count);

/** Throws a `SyntaxError` whose message says what the rule "has" or "is". */
export function parsePluralRule(header: string | undefined): PluralRule {
  // The second is what a template has, until a translator fills it in.
  if (!header || header.includes("EXPRESSION")) return ONE_AND_OTHER;
  const forms = Number(header.match(/\bnplurals\s*=\s*(\d+)/)?.[1]);
  const source = header.match(/\bplural\s*=([^;]*)/)?.[1];
  if (!forms || !source) throw new SyntaxError('is not like "nplurals=2; plural=(n != 1);"');
  const formFor = parseExpression(source);
  const stray = SAMPLE_COUNTS.find((count) => !(formFor(count) >= 0 && formFor(count) < forms));
  if (stray !== undefined) throw new SyntaxError(`has none of its ${forms} forms for ${stray}`);
  return { forms, formFor };
}
