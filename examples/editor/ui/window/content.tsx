import { AdwTabBar, AdwToolbarView, css, GtkPaned, x } from "@mullion/ui";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { SearchBar } from "../document/search-bar.tsx";
import { StatusBar } from "../document/status-bar.tsx";
import { Header } from "./header.tsx";
import { Tabs } from "./tabs.tsx";
import { Terminal } from "./terminal.tsx";

const ruled = css`
  border-top: 1px solid var(--border-color);
  border-bottom: 1px solid var(--border-color);
`;

/** All of a window but its sidebar. */
export function Content({ window, isNarrow }: { window: EditorWindow; isNarrow: boolean }) {
  const { current } = useStore(window);
  const { hasTerminal, search } = useStore(window.panels);
  return (
    <AdwToolbarView>
      <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
        <Header window={window} isNarrow={isNarrow} />
        <AdwTabBar visible={!isNarrow} />
        {current && search && <SearchBar window={window} document={current} />}
      </x.ContainerSlot>
      <GtkPaned
        cssClasses={[current && ruled]}
        orientation="vertical"
        resizeEndChild={false}
        shrinkStartChild={false}
        shrinkEndChild={false}
      >
        <Tabs window={window} />
        {hasTerminal && <Terminal window={window} />}
      </GtkPaned>
      <x.ContainerSlot for={AdwToolbarView} id="addBottomBar">
        {current && <StatusBar window={window} document={current} isNarrow={isNarrow} />}
      </x.ContainerSlot>
    </AdwToolbarView>
  );
}
