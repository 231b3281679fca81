/**
 * Importing this starts loading GTK's libraries on another thread, while the rest of the program's
 * modules are evaluated. It opens no display and never asks for a permission.
 */

import { LIBRARIES, LOAD_FLAGS } from "./libraries.ts";

const SYMBOLS = {
  dlopen: { parameters: ["buffer", "i32"], result: "pointer", nonblocking: true },
} as const;

if (Deno.permissions.querySync({ name: "ffi" }).state === "granted") {
  try {
    const file = new TextEncoder().encode(`${LIBRARIES.adw.file}\0`);
    Deno.dlopen("libc.so.6", SYMBOLS).symbols.dlopen(file, LOAD_FLAGS);
  } catch {
    // Whatever is wrong is reported, with its cure, when the library is needed.
  }
}
