/** An app with all that a package can hold, and a desktop's ways to use it. */

import * as GLib from "@mullion/ui/glib";
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { DENO, newApp, succeed, windowsTitled, write } from "../../cli/support.ts";
import type { privateBus } from "../../support/bus.ts";
import { BLOCKS } from "../../support/docs.ts";
import { until } from "../../support/test.ts";
import { xdotool } from "../../support/x11.ts";

export const ID = "org.example.MyApp";

export type Bus = Awaited<ReturnType<typeof privateBus>>;

/** The one block in this language that docs/packages.md has. */
export function manualBlock(language: "json" | "sh"): string {
  const blocks = BLOCKS.filter(({ path }) => path === "docs/packages.md")
    .filter((block) => !block.language.startsWith("ts"));
  assertEquals(blocks.map((block) => block.language), ["json", "sh"], "Each block needs a test");
  return blocks.find((block) => block.language === language)!.code;
}

/** Adds keys to an app's description. */
export function describe(app: string, keys: object): void {
  const config = JSON.parse(Deno.readTextFileSync(join(app, "deno.json")));
  Object.assign(config.mullion, keys);
  write(app, "deno.json", JSON.stringify(config));
}

/** Runs `deno task package`, and gives the paths of what it wrote. */
export async function pack(app: string, formats: string[], env?: Record<string, string>) {
  const { stdout } = await succeed([DENO, "task", "--quiet", "package", ...formats], app, env);
  return stdout.match(/(?<=^Wrote ).*/gm)!.map((path) => join(app, path));
}

/** For a test in which the size of a .deb does not matter. */
export const UNCOMPRESSED = { DPKG_DEB_COMPRESSOR_TYPE: "none" };

const MAIN = `import { GtkApplicationWindow, GtkButton, GtkImage, render, x } from "@mullion/ui";
import { useApplication, useSetting, useSignal } from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import { gettext } from "@mullion/ui/i18n";
import { useState } from "react";

function App() {
  const application = useApplication();
  const [count, setCount] = useSetting("${ID}", "count", "i");
  const [opened, setOpened] = useState<string>();
  useSignal(application, "open", (files) => setOpened(files.map((file) => file.getPath()).join()));
  const reset = () => {
    setCount(0);
    application.activate();
  };
  return (
    <GtkApplicationWindow title={opened ?? gettext("Clicks") + " " + count} decorated={false}>
      <x.Action name="app.reset" onActivate={reset} />
      <GtkButton onClicked={() => setCount(count + 1)}>
        <GtkImage iconName="${ID}" pixelSize={128} />
      </GtkButton>
    </GtkApplicationWindow>
  );
}

render(<App />, "${ID}", Gio.ApplicationFlags.HANDLES_OPEN);
`;

const SCHEMA = `<schemalist><schema id="${ID}" path="/org/example/MyApp/">
  <key name="count" type="i"><default>41</default></key>
</schema></schemalist>`;

/** A catalogue with these translations. */
export function catalogue(translations: Record<string, string>): string {
  return Object.entries({ "": "Content-Type: text/plain; charset=UTF-8\n", ...translations })
    .map(([id, text]) => `msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}\n`).join(
      "\n",
    );
}

/** Its window is one button with its icon. The title is "Clicks 41", or the files that it got. */
export async function fullApp(): Promise<string> {
  const app = await newApp();
  write(app, "main.tsx", MAIN);
  write(app, `data/${ID}.gschema.xml`, SCHEMA);
  write(app, "po/de.po", catalogue({ Clicks: "Zähler", "My App": "Meine Anwendung" }));
  describe(app, { mimeTypes: ["text/plain"], actions: [{ name: "reset", label: "Reset" }] });
  return app;
}

/** Calls a method of org.freedesktop.Application, as a desktop does. The bus starts the app. */
export function desktopOf(bus: Bus, id = ID) {
  const target = [
    id,
    `/${id.replaceAll(".", "/").replaceAll("-", "_")}`,
    "org.freedesktop.Application",
  ];
  return {
    activate: () => bus.call(target, "Activate", "(a{sv})", [{}]),
    open: (path: string) => bus.call(target, "Open", "(asa{sv})", [[GLib.filenameToUri(path)], {}]),
    action: (name: string) => bus.call(target, "ActivateAction", "(sava{sv})", [name, [], {}]),
    /** Closes a window as its user would, and waits for the app to end. */
    async close(window: string) {
      await xdotool("windowactivate", "--sync", window, "key", "alt+F4");
      await until(async () => !await bus.hasOwner(id));
    },
  };
}

/** What the services that a bus started have complained of. */
export const printedByApps = (bus: Bus): string =>
  bus.daemon.stderr.replace(/^dbus-daemon.*\n/gm, "");

/** Waits for a window whose title matches, and gives its X id. */
export const windowTitled = (pattern: string) =>
  until(async () => (await windowsTitled(pattern))[0], 60_000);

/** Waits for the blue of the icon that `init` writes, in much of a window. */
export async function seeIcon(window: string): Promise<void> {
  await until(async () => {
    const { stdout } = await succeed([
      "import",
      "-window",
      window,
      "-depth",
      "8",
      "-format",
      "%c",
      "histogram:info:",
    ]);
    return Number(stdout.match(/(\d+):.*#3584E4/)?.[1]) > 8000;
  });
}
