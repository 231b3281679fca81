/** The tagged templates for styles. */

import { mismatch, valueError } from "../../ffi/base/errors.ts";
import { offerClass } from "./classes.ts";
import { exclude, include } from "./sheet.ts";
import { Site } from "./style.ts";
import { HOLE } from "./tokens.ts";
import type { CssValue } from "./values.ts";

/** By their text, so that a module that is loaded again gets the same names. */
const sites = new Map<string, Site>();
const sitesByStrings = new WeakMap<TemplateStringsArray, Site>();
let globalCssListener: ((remove: () => void) => void) | undefined;

function siteOf(strings: TemplateStringsArray, tag: typeof css | typeof globalCss): Site {
  const isGlobal = tag === globalCss;
  let site = sitesByStrings.get(strings);
  if (site?.isGlobal === isGlobal) return site;
  if (!Array.isArray(strings?.raw)) {
    const expected = `a template, as in ${tag.name}\`…\``;
    throw valueError(`${tag.name}: the argument`, mismatch(expected, strings));
  }
  const text = strings.raw.map((part) => part.replaceAll(HOLE, "\ufffd")).join(HOLE);
  const key = `${isGlobal} ${text}`;
  site = sites.get(key);
  if (!site) {
    const call = {};
    Error.captureStackTrace(call, tag);
    sites.set(key, site = new Site(text, isGlobal, call));
  }
  sitesByStrings.set(strings, site);
  return site;
}

/**
 * Makes a style class, and gives its name for `cssClasses`. The same template with the same values
 * gives the same name. Rules nest, with `&` for the widget. A mistake is reported with its place.
 *
 * ```ts
 * import { css } from "@mullion/ui";
 *
 * const card = css`
 *   padding: 12px;
 *   &:hover { background: alpha(currentColor, 0.1); }
 *   @media (prefers-color-scheme: dark) { color: white; }
 * `;
 * ```
 */
export function css(strings: TemplateStringsArray, ...values: CssValue[]): string {
  return offerClass(siteOf(strings, css).styleOf(values));
}

/**
 * Adds rules for the whole app, with the syntax of `css`. Returns a function that removes them, so
 * that an effect can return it.
 */
export function globalCss(strings: TemplateStringsArray, ...values: CssValue[]): () => void {
  const style = siteOf(strings, globalCss).styleOf(values);
  let isRemoved = false;
  style.users++;
  include(style);
  const remove = () => {
    if (!isRemoved && --style.users === 0) exclude(style, true);
    isRemoved = true;
  };
  globalCssListener?.(remove);
  return remove;
}

/** Lets `@mullion/ui/dev` take back the rules of a module that it runs again. */
export function onGlobalCss(listener: (remove: () => void) => void): void {
  globalCssListener = listener;
}
