/** Which languages the user reads, by gettext's rules. */

import * as GLib from "../../ffi/generated/glib.js";
import { LANGUAGE_NAME } from "./language-names.ts";

const isUntranslated = (locale: string) => locale === "C" || locale === "POSIX";

/**
 * The catalogues to try, best first. It goes by the variables and not by the C library's locale,
 * which is "C" for a user whose own has not been generated.
 */
export function preferredLanguages(): string[] {
  const locale = GLib.getenv("LC_ALL") || GLib.getenv("LC_MESSAGES") || GLib.getenv("LANG") || "";
  if (isUntranslated(locale)) return [];
  const wanted = (GLib.getenv("LANGUAGE") || locale).split(":").filter(Boolean);
  const end = wanted.findIndex(isUntranslated);
  const variants = (end < 0 ? wanted : wanted.slice(0, end)).flatMap((name) =>
    GLib.getLocaleVariants(name)
  );
  return [...new Set(variants)].filter((name) => LANGUAGE_NAME.test(name));
}
