import { AdwTabView, GtkOverlay, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import { gettext } from "@mullion/ui/i18n";
import { useState } from "react";
import { closeTabs } from "../../commands/closing.ts";
import { displayPath } from "../../files/paths.ts";
import { type Document, markedTitleOf } from "../../model/document.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { DocumentPage } from "../document/document-page.tsx";
import { Welcome } from "./welcome.tsx";

const { ALL_SHORTCUTS, CONTROL_END, CONTROL_HOME, CONTROL_SHIFT_END, CONTROL_SHIFT_HOME } =
  Adw.TabViewShortcuts;

/** The text needs the others. */
const TAB_KEYS = ALL_SHORTCUTS &
  ~(CONTROL_HOME | CONTROL_END | CONTROL_SHIFT_HOME | CONTROL_SHIFT_END);

function Tab({ window, document }: { window: EditorWindow; document: Document }) {
  const state = useStore(document);
  return (
    <x.TabPage
      id={document.id}
      title={markedTitleOf(state)}
      tooltip={state.path ? displayPath(state.path) : ""}
      needsAttention={state.onDisk !== "same"}
    >
      <DocumentPage window={window} document={document} />
    </x.TabPage>
  );
}

export function Tabs({ window }: { window: EditorWindow }) {
  const { workspace } = window;
  const { tabs, current } = useStore(window);
  const [menuPage, setMenuPage] = useState<string | null>(null);
  const target = tabs.find(({ id }) => id === menuPage) ?? current;
  const withId = (id: string) => workspace.documentWithId(id);
  const detach = (document: Document) => {
    const { width, height } = window.state;
    workspace.move(document, workspace.addWindow({ width, height }));
  };
  return (
    <GtkOverlay>
      <AdwTabView
        shortcuts={TAB_KEYS}
        page={current?.id}
        onPageChanged={(id) => window.update({ current: withId(id) })}
        onOrderChanged={(ids) => window.update({ tabs: ids.map(withId) })}
        onClose={(id) => closeTabs(window, [withId(id)])}
        onTransfer={(id, index) => workspace.move(withId(id), window, index)}
        onDetach={(id) => detach(withId(id))}
        onMenuPageChanged={setMenuPage}
      >
        {tabs.map((document) => <Tab key={document.id} window={window} document={document} />)}
        <x.MenuSection>
          <x.MenuItem
            label={gettext("_Move to New Window")}
            enabled={tabs.length > 1}
            onActivate={() => detach(target!)}
          />
        </x.MenuSection>
        <x.MenuSection>
          <x.MenuItem
            label={gettext("Close _Other Tabs")}
            enabled={tabs.length > 1}
            onActivate={() => closeTabs(window, tabs.filter((other) => other !== target))}
          />
          <x.MenuItem label={gettext("_Close")} onActivate={() => closeTabs(window, [target!])} />
        </x.MenuSection>
      </AdwTabView>
      <x.OverlayChild>{!current && <Welcome />}</x.OverlayChild>
    </GtkOverlay>
  );
}
