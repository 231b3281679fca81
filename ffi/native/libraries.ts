/** Opens the C libraries and finds their symbols. */

import type { LibraryName, ShippedLibrary } from "../base/schema.ts";

interface Library {
  readonly file: string;
  /** The project whose version numbers the library follows. */
  readonly title: string;
}

export const LIBRARIES: Record<ShippedLibrary, Library> = {
  // GObject links to GLib, and holds the GTypes of its structs.
  glib: { file: "libgobject-2.0.so.0", title: "GLib" },
  gobject: { file: "libgobject-2.0.so.0", title: "GLib" },
  gio: { file: "libgio-2.0.so.0", title: "GLib" },
  cairo: { file: "libcairo-gobject.so.2", title: "Cairo" },
  graphene: { file: "libgraphene-1.0.so.0", title: "Graphene" },
  pango: { file: "libpango-1.0.so.0", title: "Pango" },
  pangocairo: { file: "libpangocairo-1.0.so.0", title: "Pango" },
  gdkpixbuf: { file: "libgdk_pixbuf-2.0.so.0", title: "GdkPixbuf" },
  gtk: { file: "libgtk-4.so.1", title: "GTK" },
  adw: { file: "libadwaita-1.so.0", title: "libadwaita" },
};

// Deno.dlopen compiles a stub for each symbol, which takes 0.2 ms. So it binds only these and
// hot methods. Every other function is found with dlsym and called through libffi, which GObject links to.
const BOOTSTRAP_SYMBOLS = {
  dlopen: { parameters: ["buffer", "i32"], result: "pointer" },
  dlsym: { parameters: ["pointer", "buffer"], result: "usize" },
  dlerror: { parameters: [], result: "pointer" },
  setlocale: { parameters: ["i32", "buffer"], result: "pointer" },
  ffi_prep_cif: { parameters: ["usize", "i32", "u32", "usize", "usize"], result: "i32" },
  ffi_call: { parameters: ["pointer", "pointer", "pointer", "pointer"], result: "void" },
} as const;

type Bootstrap = Deno.DynamicLibrary<typeof BOOTSTRAP_SYMBOLS>["symbols"];

const LC_ALL = 6;
const RTLD_LAZY = 0x1;
const RTLD_NOLOAD = 0x4;
// GtkBuilder, and so every widget template, finds types by name among the global symbols.
const RTLD_GLOBAL = 0x100;
// Deno unloads libraries with the isolate, but GTypes and GLib's threads outlive it.
const RTLD_NODELETE = 0x1000;
export const LOAD_FLAGS = RTLD_LAZY | RTLD_GLOBAL | RTLD_NODELETE;

const encoder = new TextEncoder();
const handles = new Map<LibraryName, Deno.PointerObject[]>();
const addedFiles = new Map<LibraryName, readonly string[]>();
let bootstrapped: Bootstrap | undefined;

/** Whether a library's bindings come with Mullion. */
export function isShipped(name: LibraryName): name is ShippedLibrary {
  return Object.hasOwn(LIBRARIES, name);
}

/** Makes a library that an app binds known. A symbol is looked for in each of its files in turn. */
export function addLibrary(name: LibraryName, files: readonly string[]): void {
  addedFiles.set(name, files);
}

function cureFor(name: LibraryName, cause: unknown): string {
  if (!isShipped(name)) {
    return `The bindings of ${name} need it. Install the package that has this file, or name ` +
      `its folder in LD_LIBRARY_PATH. The loader said: ${cause}`;
  }
  const [title, debian, others] = name === "adw"
    ? ["libadwaita", "libadwaita-1-0", "libadwaita"]
    : ["GTK 4", "libgtk-4-1", "gtk4"];
  return `Install ${title}: the package is ${debian} on Debian and Ubuntu, and ${others} on ` +
    "Fedora and Arch.";
}

/** A library that is not installed, or that does not load. */
export class MissingLibraryError extends Error {
  constructor(name: LibraryName, file: string, cause: unknown) {
    super(`Mullion could not load ${file}. ${cureFor(name, cause)}`, { cause });
  }
}

/** The few functions that Deno calls directly. */
export function bootstrap(): Bootstrap {
  if (bootstrapped) return bootstrapped;
  try {
    bootstrapped = Deno.dlopen(LIBRARIES.gobject.file, BOOTSTRAP_SYMBOLS).symbols;
  } catch (cause) {
    if (!(cause instanceof Deno.errors.NotCapable)) {
      throw new MissingLibraryError("gobject", LIBRARIES.gobject.file, cause);
    }
    throw new Error("Mullion calls GTK through FFI. Run the program again with --allow-ffi.", {
      cause,
    });
  }
  openLibrary("gobject");
  applyLocale();
  return bootstrapped;
}

/**
 * Puts the environment's locale in force. GTK would do so only as it starts, and GLib remembers
 * some answers that it gave before then.
 */
export function applyLocale(): void {
  bootstrap().setlocale(LC_ALL, encoder.encode("\0"));
}

function openFile(name: LibraryName, file: string): Deno.PointerObject {
  const { dlopen, dlerror } = bootstrap();
  const handle = dlopen(encoder.encode(`${file}\0`), LOAD_FLAGS);
  if (handle) return handle;
  const reason = dlerror();
  throw new MissingLibraryError(name, file, reason && Deno.UnsafePointerView.getCString(reason));
}

/** Loads a library for the rest of the process's life. */
export function openLibrary(name: LibraryName): Deno.PointerObject[] {
  let opened = handles.get(name);
  if (!opened) {
    const files = isShipped(name) ? [LIBRARIES[name].file] : addedFiles.get(name)!;
    opened = files.map((file) => openFile(name, file));
    handles.set(name, opened);
  }
  return opened;
}

/** The address of a symbol in a library or in one that it links to; 0 when there is none. */
export function findSymbol(library: LibraryName, symbol: string): number {
  const name = encoder.encode(`${symbol}\0`);
  for (const handle of openLibrary(library)) {
    const address = Number(bootstrap().dlsym(handle, name));
    if (address) return address;
  }
  return 0;
}

/** Has Deno bind a symbol that the library is known to have. */
export function bindDirectly(
  library: ShippedLibrary,
  name: string,
  parameters: Deno.NativeType[],
  result: Deno.NativeResultType,
): (...args: unknown[]) => unknown {
  const { symbols } = Deno.dlopen(LIBRARIES[library].file, { call: { name, parameters, result } });
  return symbols.call as (...args: unknown[]) => unknown;
}

/** As `findSymbol`, in a library that counts only if something else has loaded it. */
export function findLoadedSymbol(file: string, symbol: string): number {
  const { dlopen, dlsym } = bootstrap();
  const handle = dlopen(encoder.encode(`${file}\0`), RTLD_LAZY | RTLD_NOLOAD);
  return handle ? Number(dlsym(handle, encoder.encode(`${symbol}\0`))) : 0;
}

/** The name under which a library's version is known. */
export function libraryTitle(name: LibraryName): string {
  return isShipped(name) ? LIBRARIES[name].title : addedFiles.get(name)!.join(" and ");
}
