import {
  AdwApplicationWindow,
  AdwBreakpoint,
  AdwOverlaySplitView,
  AdwTabOverview,
  AdwToast,
  AdwToastOverlay,
  GtkDropTarget,
} from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import { useState } from "react";
import { closeWindow } from "../../commands/closing.ts";
import { newTab, openAll } from "../../commands/opening.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { APP_ID } from "../../settings.ts";
import { Dialogs } from "../dialogs/dialogs.tsx";
import { Sidebar } from "../sidebar/sidebar.tsx";
import { Actions } from "./actions.tsx";
import { Content } from "./content.tsx";
import { useTitle } from "./use-title.ts";

export function Window({ window }: { window: EditorWindow }) {
  const { width, height, isMaximized, folder, showsSidebar } = useStore(window);
  const { toast } = useStore(window.messages);
  const { title } = useTitle(window);
  const [isNarrow, setNarrow] = useState(false);

  const noteActive = (isActive: boolean) => {
    if (!isActive) return;
    window.workspace.activeWindow = window;
    // A disk on the network does not announce its changes.
    window.state.current?.checkDisk();
  };

  return (
    <AdwApplicationWindow
      ref={window.setWidget}
      title={title}
      iconName={APP_ID}
      widthRequest={360}
      heightRequest={294}
      defaultWidth={width}
      defaultHeight={height}
      maximized={isMaximized}
      onDefaultWidthChanged={(width) => window.update({ width })}
      onDefaultHeightChanged={(height) => window.update({ height })}
      onMaximizedChanged={(isMaximized) => window.update({ isMaximized })}
      onIsActiveChanged={noteActive}
      onClose={() => closeWindow(window)}
    >
      <AdwBreakpoint
        condition="max-width: 640sp"
        onApply={() => setNarrow(true)}
        onUnapply={() => setNarrow(false)}
      />
      <GtkDropTarget
        types={[Gdk.FileList]}
        propagationPhase="capture"
        onDrop={(list: Gdk.FileList) => openAll(window, list.getFiles())}
      />
      <Actions window={window} />
      <AdwToastOverlay>
        <AdwTabOverview enableNewTab onCreateTab={() => newTab(window)}>
          <AdwOverlaySplitView
            collapsed={isNarrow}
            showSidebar={folder !== "" && showsSidebar}
            onShowSidebarChanged={(showsSidebar) => window.update({ showsSidebar })}
            enableShowGesture={folder !== ""}
            minSidebarWidth={220}
            sidebar={folder !== "" && <Sidebar key={folder} window={window} isNarrow={isNarrow} />}
            content={<Content window={window} isNarrow={isNarrow} />}
          />
        </AdwTabOverview>
        {toast && (
          <AdwToast
            key={toast.key}
            title={toast.title}
            onDismissed={() => window.messages.update({ toast: null })}
          />
        )}
      </AdwToastOverlay>
      <Dialogs window={window} />
    </AdwApplicationWindow>
  );
}
