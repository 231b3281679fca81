/**
 * Translates an app's texts by the gettext catalogues in its `po/` folder. It needs no setting up,
 * and works at the top of a module and in a worker.
 *
 * ```ts
 * import { gettext, ngettext } from "@mullion/ui/i18n";
 *
 * gettext("Hello, {name}", { name: "Ada" });
 * ngettext("{count} file", "{count} files", 3);
 * ```
 *
 * @module
 */

import { mismatch, valueError } from "../../ffi/base/errors.ts";
import { spellInMarkup } from "../text/plain-words.ts";
import { catalogues } from "./catalogues.ts";
import { followLanguage } from "./direction.ts";
import { isMarkup } from "./markup.ts";
import { COUNT, fill, type Placeholder, placeholdersIn } from "./placeholders.ts";
import { ONE_AND_OTHER } from "./plural-rule.ts";
import { keyOf, type Message } from "./po.ts";

/** What can fill a placeholder. */
type PlaceholderValue = string | number | bigint;

/** Values for placeholders that types cannot tell. */
type AnyValues = Readonly<Record<string, PlaceholderValue>>;

/** The last argument: a value for each placeholder of `Text`, of which `Given` need none. */
type Values<Text extends string, Given extends string = never> = string extends Text
  ? [values?: AnyValues]
  : [Exclude<Placeholder<Text>, Given>] extends [never] ? [values?: AnyValues]
  : [
    values:
      & { readonly [Name in Exclude<Placeholder<Text>, Given>]: PlaceholderValue }
      & { readonly [Name in Given]?: PlaceholderValue },
  ];

function check(caller: string, type: "string" | "number", given: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(given)) {
    // deno-lint-ignore valid-typeof
    if (typeof value !== type) {
      throw valueError(`${caller}(): ${name}`, mismatch(`a ${type}`, value));
    }
  }
}

/** The text of each placeholder. All are checked, so a mistake shows in any language and number. */
function textsFor(caller: string, { id, plural = "" }: Message, values: AnyValues) {
  const texts = new Map<string, string>();
  for (const name of placeholdersIn(`${id} ${plural}`)) {
    const value = values?.[name];
    if (!["string", "number", "bigint"].includes(typeof value)) {
      const subject = `${caller}(${JSON.stringify(id)}): the value for {${name}}`;
      throw valueError(subject, mismatch("a string or a number", value));
    }
    texts.set(name, String(value));
  }
  return texts;
}

/** The first translation that `texts` can fill, as a catalogue may be older than the source. */
function lookUp(message: Message, count: number, texts: Map<string, string>): string | undefined {
  for (const { translations, rule } of catalogues()) {
    const forms = translations.get(keyOf(message));
    if (!forms || (message.plural !== undefined && forms.length !== rule.forms)) continue;
    const text = forms[forms.length === 1 ? 0 : rule.formFor(count)];
    if (text && placeholdersIn(text).every((name) => texts.has(name))) return text;
  }
}

function complete(message: Message, words: string, texts: Map<string, string>): string {
  const withValues = (text: string) => fill(text, (name) => texts.get(name)!);
  const result = withValues(words);
  if (/[<&]/.test(words) && !isMarkup(message)) {
    spellInMarkup(
      result,
      withValues(words.replaceAll("&", "&amp;").replaceAll("<", "&lt;")),
      result !== words,
    );
  }
  return result;
}

function translate(caller: string, context: string, id: string, values: AnyValues = {}): string {
  check(caller, "string", { context, message: id });
  const message = { context, id };
  const texts = textsFor(caller, message, values);
  return complete(message, lookUp(message, 1, texts) ?? id, texts);
}

function translatePlural(
  caller: string,
  message: Required<Message>,
  count: number,
  values?: AnyValues,
) {
  const { context, id, plural } = message;
  check(caller, "string", { context, singular: id, plural });
  check(caller, "number", { count });
  const all = { ...values, [COUNT]: values?.[COUNT] ?? count };
  const texts = textsFor(caller, message, all).set(COUNT, String(all[COUNT]));
  const size = Math.abs(count);
  const text = lookUp(message, size, texts) ?? [id, plural][ONE_AND_OTHER.formFor(size)];
  return complete(message, text, texts);
}

/** `message` in the user's language, with each `{name}` replaced by its value. */
export function gettext<Text extends string>(message: Text, ...[values]: Values<Text>): string {
  return translate("gettext", "", message, values);
}

/** As `gettext`, for a message that needs a `context` to tell it from another of the same words. */
export function pgettext<Text extends string>(
  context: string,
  message: Text,
  ...[values]: Values<Text>
): string {
  return translate("pgettext", context, message, values);
}

/** The form that the user's language has for `count`, which also fills `{count}`. */
export function ngettext<One extends string, Many extends string>(
  singular: One,
  plural: Many,
  count: number,
  ...[values]: Values<One | Many, "count">
): string {
  return translatePlural("ngettext", { context: "", id: singular, plural }, count, values);
}

/** As `ngettext`, with a context as for `pgettext`. */
export function npgettext<One extends string, Many extends string>(
  context: string,
  singular: One,
  plural: Many,
  count: number,
  ...[values]: Values<One | Many, "count">
): string {
  return translatePlural("npgettext", { context, id: singular, plural }, count, values);
}

followLanguage();
