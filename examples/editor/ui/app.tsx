import { useApplication, useSignal, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import { useEffect, useLayoutEffect, useState } from "react";
import { quitApp } from "../commands/closing.ts";
import { openAll } from "../commands/opening.ts";
import * as GtkSource from "../generated/gtksource.ts";
import { useStore } from "../model/store.ts";
import { Workspace } from "../model/workspace.ts";
import { usePreference } from "../settings.ts";
import { Window } from "./window/window.tsx";

const COLOR_SCHEMES: Record<string, Adw.ColorScheme> = {
  system: Adw.ColorScheme.DEFAULT,
  light: Adw.ColorScheme.FORCE_LIGHT,
  dark: Adw.ColorScheme.FORCE_DARK,
};

export function App({ sessionFolder }: { sessionFolder: string }) {
  const [colorScheme] = usePreference("color-scheme");
  const [withWindows] = usePreference("restore-session");
  const [workspace] = useState(() => {
    GtkSource.init();
    const workspace = new Workspace(sessionFolder);
    workspace.session.restore({ withWindows });
    return workspace;
  });
  const { windows } = useStore(workspace);
  const application = useApplication();
  // If the desktop has started the app for this, the windows that it has are still waiting.
  const newWindow = () =>
    workspace.activeWindow.widget?.getVisible() ? workspace.addWindow() : application.activate();

  useSignal(application, "open", (files) => openAll(workspace.activeWindow, files));
  useLayoutEffect(() => {
    Adw.StyleManager.getDefault().setColorScheme(COLOR_SCHEMES[colorScheme]);
  }, [colorScheme]);
  // A logout or a signal unmounts the app too, so the unsaved text is kept then.
  useEffect(() => workspace.session.start(), [workspace]);

  return (
    <>
      <x.Action name="app.new-window" onActivate={newWindow} />
      <x.Action name="app.quit" onActivate={() => quitApp(workspace.activeWindow)} />
      {windows.map((window) => <Window key={window.id} window={window} />)}
    </>
  );
}
