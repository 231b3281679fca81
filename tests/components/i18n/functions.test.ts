import { gettext, ngettext, npgettext, pgettext } from "@mullion/ui/i18n";
import { assertEquals, assertThrows } from "@std/assert";
import { test } from "../../support/test.ts";

test("values fill placeholders once, and every other brace is text", () => {
  assertEquals(gettext("{a} {b} {a}", { a: "{b} $& %s", b: 2n }), "{b} $& %s 2 {b} $& %s");
  assertEquals(gettext("{} {0} { a } {{a}} {a-b} {", { a: 1 }), "{} {0} { a } {1} {a-b} {");
  assertEquals([gettext(""), pgettext("verb", "Open")], ["", "Open"]);
});

test("the source has one form for one, and one for the rest", () => {
  const files = [0, 1, -1, 1.5, 2].map((count) => ngettext("a file", "{count} files", count));
  assertEquals(files, ["0 files", "a file", "a file", "1.5 files", "2 files"]);
  assertEquals(npgettext("disk", "a file", "{count} files", 1000, { count: "1k" }), "1k files");
});

test("a missing value or a wrong argument is an error in types, and names itself", () => {
  const mistakes: [() => string, string][] = [
    // @ts-expect-error: no values
    [() => gettext("Hi, {name}"), 'gettext("Hi, {name}"): the value for {name} must be'],
    // @ts-expect-error: another name
    [() => pgettext("a", "{ {name_2}", { name: "" }), "the value for {name_2}"],
    // @ts-expect-error: no text
    [() => gettext("{name}", { name: null }), "a string or a number; got null"],
    // @ts-expect-error: the singular has one, though the plural is shown
    [() => ngettext("Delete {name}", "Delete {count}", 2), "the value for {name}"],
    // @ts-expect-error: no number
    [() => ngettext("a", "b", "2"), "ngettext(): count must be a number"],
    // @ts-expect-error: no message
    [() => pgettext("Open"), "pgettext(): message must be a string; got undefined"],
  ];
  for (const [call, message] of mistakes) assertThrows(call, TypeError, message);
});
