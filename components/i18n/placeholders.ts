/** A placeholder is a name in braces. Any other brace is text. */

const PLACEHOLDER = /\{([A-Za-z_]\w*)\}/g;

/** The placeholder that a plural's number fills. */
export const COUNT = "count";

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Lower = Characters<"abcdefghijklmnopqrstuvwxyz_">;
type Letter = Lower | Uppercase<Lower>;
type Digit = Characters<"0123456789">;

/** The name that `Text` starts with, if a brace closes it. */
type NameAt<Text, Name extends string = ""> = Text extends `${infer Next}${infer Rest}`
  ? Next extends (Name extends "" ? Letter : Letter | Digit) ? NameAt<Rest, `${Name}${Next}`>
  : Next extends "}" ? Exclude<Name, "">
  : never
  : never;

/** The names of a message's placeholders. */
export type Placeholder<Text, Found extends string = never> = Text extends `${string}{${infer Rest}`
  ? Placeholder<Rest, Found | NameAt<Rest>>
  : Found;

/** The names of a message's placeholders, each once. */
export function placeholdersIn(text: string): string[] {
  if (!text.includes("{")) return [];
  return [...new Set(Array.from(text.matchAll(PLACEHOLDER), ([, name]) => name))];
}

/** Replaces the placeholders in one pass, so that braces in a value stay as they are. */
export function fill(text: string, valueOf: (name: string) => string): string {
  return text.replace(PLACEHOLDER, (_, name) => valueOf(name));
}
