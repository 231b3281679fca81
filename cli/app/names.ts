/** The names that an app goes by, and those that follow from the name of its folder. */

/** GLib's rule, written out so that an app can be made before GTK is installed. */
export function isApplicationId(id: string): boolean {
  return id.length <= 255 && /^[A-Za-z_-][\w-]*(\.[A-Za-z_-][\w-]*)+$/.test(id);
}

/** A name that needs no quoting in a shell, a desktop file or a D-Bus service. */
export function isCommand(command: string): boolean {
  return /^[A-Za-z\d][\w.+-]*$/.test(command);
}

export interface Names {
  title: string;
  id: string;
  /** That of its program, which is all ASCII. */
  command: string;
  /** That of the file which `deno compile` writes. */
  binary: string;
}

export function namesFor(folderName: string): Names {
  const words = folderName.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ["app"];
  const title = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(" ");
  const lastPart = title.normalize("NFD").replace(/\W/g, "").replace(/^(?=\d|$)/, "App");
  const binary = words.join("-").toLowerCase();
  const plain = binary.normalize("NFD").match(/[a-z\d-]/g) ?? [];
  return {
    title,
    id: `org.example.${lastPart.slice(0, 200)}`,
    command: plain.join("").split("-").filter(Boolean).join("-") || "app",
    binary,
  };
}

/** "my-app" for "org.example.MyApp". */
export function commandFor(id: string): string {
  const words = id.split(".").at(-1)!.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+/g) ?? ["app"];
  return words.join("-").toLowerCase();
}

/** The id in a source's call of `render`, where it is written out there. */
export function renderedId(source: string): string | undefined {
  return source.match(/^\s*render\([^;]*?>,\s*["']([\w-]+(?:\.[\w-]+)+)["']/m)?.[1];
}
