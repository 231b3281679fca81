import {
  AdwHeaderBar,
  AdwToolbarView,
  AdwWindowTitle,
  GtkMenuButton,
  GtkScrolledWindow,
  x,
} from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { openFile } from "../../commands/opening.ts";
import { displayName } from "../../files/paths.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { usePreference } from "../../settings.ts";
import { NewItems } from "./file-row.tsx";
import { FileTree } from "./file-tree.tsx";

export function Sidebar({ window, isNarrow }: { window: EditorWindow; isNarrow: boolean }) {
  const { folder } = useStore(window);
  const [showsHidden, setShowsHidden] = usePreference("show-hidden-files");
  const open = (path: string) => {
    openFile(window, path);
    if (isNarrow) window.update({ showsSidebar: false });
  };
  const items = (
    <>
      <NewItems window={window} folder={folder} />
      <x.MenuSection>
        <x.MenuItem
          label={gettext("Show _Hidden Files")}
          active={showsHidden}
          onActivate={() => setShowsHidden(!showsHidden)}
        />
        <x.MenuItem
          label={gettext("_Close Folder")}
          onActivate={() => window.update({ folder: "", expandedFolders: [] })}
        />
      </x.MenuSection>
    </>
  );
  return (
    <AdwToolbarView>
      <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
        <AdwHeaderBar titleWidget={<AdwWindowTitle title={displayName(folder)} />}>
          <x.ContainerSlot for={AdwHeaderBar} id="packEnd">
            <GtkMenuButton iconName="view-more-symbolic" tooltipText={gettext("Folder Menu")}>
              {items}
            </GtkMenuButton>
          </x.ContainerSlot>
        </AdwHeaderBar>
      </x.ContainerSlot>
      <GtkScrolledWindow hscrollbarPolicy="never">
        <FileTree window={window} showsHidden={showsHidden} onOpen={open} />
        <x.ContextMenu>{items}</x.ContextMenu>
      </GtkScrolledWindow>
    </AdwToolbarView>
  );
}
