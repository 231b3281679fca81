import { css, GtkEventControllerFocus, GtkScrolledWindow, useColorScheme, x } from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";
import * as Pango from "@mullion/ui/pango";
import { useEffect, useMemo, useRef } from "react";
import { VteTerminal } from "../../generated/vte-elements.ts";
import * as Vte from "../../generated/vte.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { useCodeFont } from "../use-code-font.ts";

/** The text's colour, the background's, and the eight that programs ask for. */
const COLORS = {
  light: "#333338 #ffffff #241f31 #c01c28 #1b8553 #a2734c #1a5fb4 #813d9c #0e8a9c #77767b",
  dark: "#deddda #1d1d20 #5e5c64 #f66151 #57e389 #f8e45c #62a0ea #dc8add #4fd2fd #deddda",
};

const NO_TIMEOUT = -1;

const padded = css`
  padding: 6px;
`;

function toRgba(text: string): Gdk.RGBA {
  const color = new Gdk.RGBA();
  color.parse(text);
  return color;
}

function startShell(terminal: Vte.Terminal, { state, messages, panels }: EditorWindow): void {
  const path = state.current?.state.path;
  const folder = state.folder || (path ? GLib.pathGetDirname(path) : GLib.getHomeDir());
  const shell = GLib.getenv("SHELL") || Vte.getUserShell() || "/bin/sh";
  const onStarted: Vte.TerminalSpawnAsyncCallback = (_terminal, _pid, error) => {
    if (!error) return;
    panels.closeTerminal();
    messages.showError(gettext("Could Not Start a Shell"), error);
  };
  const { SEARCH_PATH } = GLib.SpawnFlags;
  terminal.spawnAsync(0, folder, [shell], null, SEARCH_PATH, NO_TIMEOUT, null, onStarted);
}

export function Terminal({ window }: { window: EditorWindow }) {
  const { panels } = window;
  const { showsTerminal } = useStore(panels);
  const { family, points } = useCodeFont();
  const font = useMemo(() => Pango.FontDescription.fromString(`${family}, ${points}`), [
    family,
    points,
  ]);
  const scheme = useColorScheme();
  const terminal = useRef<Vte.Terminal>(null);

  useEffect(() => startShell(terminal.current!, window), [window]);
  useEffect(() => {
    const [text, background, ...palette] = COLORS[scheme].split(" ").map(toRgba);
    terminal.current!.setColors(text, background, [...palette, ...palette]);
  }, [scheme]);
  useEffect(() => {
    if (!showsTerminal) return;
    terminal.current!.grabFocus();
    return () => void window.state.current?.view?.grabFocus();
  }, [window, showsTerminal]);

  return (
    <GtkScrolledWindow visible={showsTerminal} hscrollbarPolicy="never" minContentHeight={120}>
      <VteTerminal
        ref={terminal}
        accessibleLabel={gettext("Terminal")}
        cssClasses={[padded, "view"]}
        fontDesc={font}
        scrollbackLines={10_000}
        onChildExited={() => panels.closeTerminal()}
      >
        <GtkEventControllerFocus
          onContainsFocusChanged={(isInTerminal) => panels.update({ isInTerminal })}
        />
        <x.ContextMenu>
          <x.MenuItem
            label={gettext("_Copy")}
            accels="<Control><Shift>c"
            onActivate={() => terminal.current!.copyClipboardFormat(Vte.Format.TEXT)}
          />
          <x.MenuItem
            label={gettext("_Paste")}
            accels="<Control><Shift>v"
            onActivate={() => terminal.current!.pasteClipboard()}
          />
        </x.ContextMenu>
      </VteTerminal>
    </GtkScrolledWindow>
  );
}
