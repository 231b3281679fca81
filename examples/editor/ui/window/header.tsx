import {
  AdwHeaderBar,
  AdwSplitButton,
  AdwTabButton,
  AdwWindowTitle,
  GtkButton,
  GtkToggleButton,
  x,
} from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { MainMenu, OpenItems } from "./main-menu.tsx";
import { useTitle } from "./use-title.ts";

export function Header({ window, isNarrow }: { window: EditorWindow; isNarrow: boolean }) {
  const { folder } = useStore(window);
  return (
    <AdwHeaderBar titleWidget={<AdwWindowTitle {...useTitle(window)} />}>
      {folder !== "" && (
        <GtkToggleButton
          iconName="sidebar-show-symbolic"
          tooltipText={gettext("Files")}
          actionName="win.sidebar"
        />
      )}
      {!isNarrow && (
        <>
          <AdwSplitButton label={gettext("_Open")} useUnderline actionName="win.open">
            <OpenItems />
          </AdwSplitButton>
          <GtkButton
            iconName="tab-new-symbolic"
            tooltipText={gettext("New Tab")}
            actionName="win.new-tab"
          />
        </>
      )}
      <x.ContainerSlot for={AdwHeaderBar} id="packEnd">
        <MainMenu isNarrow={isNarrow} />
        {isNarrow
          ? <AdwTabButton accessibleLabel={gettext("All Tabs")} actionName="overview.open" />
          : (
            <GtkToggleButton
              iconName="editor-terminal-symbolic"
              tooltipText={gettext("Terminal")}
              actionName="win.terminal"
            />
          )}
      </x.ContainerSlot>
    </AdwHeaderBar>
  );
}
