// Prints whether this machine's GTK is the one the bindings come from, an older one, or none.

function minorVersion(file: string, prefix: string): number {
  const name = `${prefix}_get_minor_version`;
  return Deno.dlopen(file, { minor: { name, parameters: [], result: "u32" } }).symbols.minor();
}

try {
  const gtk = minorVersion("libgtk-4.so.1", "gtk");
  const adwaita = minorVersion("libadwaita-1.so.0", "adw");
  console.log(gtk >= 18 && adwaita >= 7 ? "recent" : gtk >= 8 && adwaita >= 2 ? "older" : "none");
} catch {
  console.log("none");
}
