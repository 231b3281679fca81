import { x } from "@mullion/ui";
import { chooseFiles, chooseFolder } from "../../commands/choosing.ts";
import { closeTabs, quitApp } from "../../commands/closing.ts";
import { goToLine } from "../../commands/go-to-line.ts";
import { newTab, openAll } from "../../commands/opening.ts";
import { save, saveAs } from "../../commands/saving.ts";
import { find, selectedWords } from "../../commands/searching.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { FONT_SIZES, usePreference } from "../../settings.ts";
import { SHORTCUTS } from "./shortcuts.ts";

type Name = keyof typeof SHORTCUTS;

/** A shell has its own use for Ctrl and a letter. */
const isForShell = (accel: string) => /^<Control>[a-z]$/.test(accel);

/** The actions that menus, buttons and keys name. */
export function Actions({ window }: { window: EditorWindow }) {
  const { current, folder, showsSidebar } = useStore(window);
  const { showsTerminal, isInTerminal, search } = useStore(window.panels);
  const [fontSize, setFontSize] = usePreference("font-size");
  const { panels } = window;

  /** One with nothing to do is greyed out. */
  const action = (name: Name, run: (() => unknown) | false | undefined, state?: boolean) => (
    <x.Action
      name={`win.${name}`}
      accels={SHORTCUTS[name].accels.filter((accel) => !(isInTerminal && isForShell(accel)))}
      enabled={Boolean(run)}
      state={state}
      onActivate={run || undefined}
    />
  );
  const startSearch = (mode: "find" | "replace") =>
    current && (() => panels.startSearch(mode, selectedWords(current)));

  return (
    <>
      {action("new-tab", () => newTab(window))}
      {action("open", async () => openAll(window, await chooseFiles(window)))}
      {action("open-folder", async () => openAll(window, await chooseFolder(window)))}
      {action("save", current && (() => save(window, current)))}
      {action("save-as", current && (() => saveAs(window, current)))}
      {action("close-tab", current && (() => closeTabs(window, [current])))}
      {action("find", startSearch("find"))}
      {action("replace", startSearch("replace"))}
      {action("find-next", search !== null && current && (() => find(current, "next")))}
      {action("find-previous", search !== null && current && (() => find(current, "previous")))}
      {action("go-to-line", current && (() => goToLine(window, current)))}
      {action(
        "sidebar",
        folder !== "" && (() => window.update({ showsSidebar: !showsSidebar })),
        showsSidebar,
      )}
      {action("terminal", () => panels.toggleTerminal(), showsTerminal)}
      {action("zoom-in", fontSize < FONT_SIZES.upper && (() => setFontSize(fontSize + 1)))}
      {action("zoom-out", fontSize > FONT_SIZES.lower && (() => setFontSize(fontSize - 1)))}
      {action("new-window", () => window.workspace.addWindow())}
      {action("preferences", () => panels.update({ dialog: "preferences" }))}
      {action("shortcuts", () => panels.update({ dialog: "shortcuts" }))}
      {action("quit", () => quitApp(window))}
      <x.Action name="win.about" onActivate={() => panels.update({ dialog: "about" })} />
    </>
  );
}
