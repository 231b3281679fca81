import * as GLib from "@mullion/ui/glib";
import { assertEquals, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { parseText, readBytes, writeText } from "../../../examples/editor/files/text-file.ts";
import { writeAtomically } from "../../../examples/editor/files/write-atomically.ts";
import { succeed } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { test } from "../../support/test.ts";

const utf8 = (text: string) => new TextEncoder().encode(text);
const bytesOf = (text: string, charset: string) => GLib.convert(utf8(text), charset, "UTF-8")[0];

const FILES: [charset: string, stored: string, shown: string, afterEdit: string][] = [
  ["UTF-8", "é\n😀", "é\n😀", "é\n😀+\n"],
  ["UTF-8", "\ufeffé\r\nb\r\n", "é\nb\n", "\ufeffé\r\nb\r\n+\r\n"],
  ["UTF-8", "a\rb", "a\nb", "a\rb+\r"],
  ["UTF-8", "a\r\nb\nc\rd", "a\r\nb\nc\rd", "a\r\nb\nc\rd+\n"],
  ["UTF-8", "\ufeff", "", "\ufeff+\n"],
  ["UTF-16LE", "\ufeff😀\r\n", "😀\n", "\ufeff😀\r\n+\r\n"],
  ["UTF-16BE", "\ufeff茶", "茶", "\ufeff茶+\n"],
  ["UTF-16LE", "no mark é", "no mark é", "no mark é+\n"],
  ["UTF-16BE", "no mark é", "no mark é", "no mark é+\n"],
  ["UTF-32LE", "\ufeffé", "é", "\ufeffé+\n"],
  ["Windows-1252", "5 € “é”", "5 € “é”", "5 € “é”+\n"],
  ["ISO-8859-1", "\x81é", "\x81é", "\x81é+\n"],
];

test("an edited file keeps its encoding, its mark and its line ends", () => {
  const path = join(temporaryFolder(), "file");
  for (const [charset, stored, shown, afterEdit] of FILES) {
    const { text, format } = parseText(bytesOf(stored, charset));
    assertEquals([format.charset, text], [charset, shown]);
    writeText(path, `${text}+\n`, format);
    assertEquals([...readBytes(path)!], [...bytesOf(afterEdit, charset)]);
  }
});

test("what is no text, or cannot be shown, is refused", async () => {
  const folder = temporaryFolder();
  await succeed(["mkfifo", "pipe"], folder);
  assertThrows(() => readBytes(join(folder, "pipe")), Error, "not a regular file");
  assertThrows(() => writeAtomically(join(folder, "pipe"), utf8("")), Error, "not a regular file");
  assertThrows(() => parseText(utf8("\x7fELF\x02\x01\0\0\0\0")), Error, "not a text file");
  assertThrows(() => parseText(utf8("x".repeat(300_000))), Error, "too long");
  assertThrows(() => parseText(Uint8Array.of(0xe9), { charset: "UTF-8" }), Error, "UTF-8");
});

test("a save keeps the file's mode and the links to it", () => {
  const folder = temporaryFolder();
  const path = (name: string) => join(folder, name);
  const longest = "n".repeat(255);
  Deno.mkdirSync(path("real/deep"), { recursive: true });
  Deno.writeTextFileSync(path(`real/${longest}`), "old");
  Deno.chmodSync(path(`real/${longest}`), 0o2771);
  Deno.symlinkSync("real/deep", path("shortcut"));
  Deno.symlinkSync(`../${longest}`, path("real/deep/link"));
  writeAtomically(path("shortcut/link"), utf8("new"));
  assertEquals(Deno.readTextFileSync(path(`real/${longest}`)), "new");
  assertEquals(Deno.statSync(path(`real/${longest}`)).mode! & 0o7777, 0o2771);
  assertEquals(Deno.readLinkSync(path("real/deep/link")), `../${longest}`);

  Deno.symlinkSync("target", path("dangling"));
  assertEquals(readBytes(path("dangling")), null);
  writeAtomically(path("dangling"), utf8(""));
  assertEquals(Deno.statSync(path("target")).mode! & 0o777, 0o666 & ~Deno.umask());

  Deno.symlinkSync("circle", path("circle"));
  assertThrows(() => writeAtomically(path("circle"), utf8("")), Error, "circle");
});
