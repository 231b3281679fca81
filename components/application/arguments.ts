/** Chooses the arguments that GLib gets from an app that has declared no options. */

import * as Gio from "../../ffi/generated/gio.js";

const GLIBS_OWN = /^--gapplication-/;
const HELP = /^--help(-all|-gapplication)?$/;

/** Such an app reads `Deno.args` itself, so GLib must not refuse what it does not know. */
export function argumentsForGLib(args: readonly string[], flags: Gio.ApplicationFlags): string[] {
  if (flags & Gio.ApplicationFlags.HANDLES_COMMAND_LINE) return [...args];
  const opensFiles = (flags & Gio.ApplicationFlags.HANDLES_OPEN) !== 0;
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.flatMap((argument, at) => {
    const isOption = GLIBS_OWN.test(argument) || args[at - 1] === "--gapplication-app-id" ||
      (opensFiles && HELP.test(argument));
    if (isOption && at < end) return [argument];
    if (!opensFiles || at === end) return [];
    return [argument.startsWith("-") ? `./${argument}` : argument];
  });
}
