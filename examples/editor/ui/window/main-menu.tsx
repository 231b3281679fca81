import { GtkMenuButton, x } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";

export function OpenItems() {
  return (
    <>
      <x.MenuItem label={gettext("_Open File…")} action="win.open" />
      <x.MenuItem label={gettext("Open _Folder…")} action="win.open-folder" />
    </>
  );
}

/** In a narrow window it also has what the header bar has no room for. */
export function MainMenu({ isNarrow }: { isNarrow: boolean }) {
  return (
    <GtkMenuButton iconName="open-menu-symbolic" tooltipText={gettext("Main Menu")} primary>
      <x.MenuSection>
        <x.MenuItem label={gettext("_New Window")} action="win.new-window" />
        {isNarrow && <OpenItems />}
        {isNarrow && <x.MenuItem label={gettext("_Terminal")} action="win.terminal" />}
      </x.MenuSection>
      <x.MenuSection>
        <x.MenuItem label={gettext("_Save")} action="win.save" />
        <x.MenuItem label={gettext("Save _As…")} action="win.save-as" />
      </x.MenuSection>
      <x.MenuSection>
        <x.MenuItem label={gettext("Find and _Replace…")} action="win.replace" />
        <x.MenuItem label={gettext("_Go to Line…")} action="win.go-to-line" />
      </x.MenuSection>
      <x.MenuSection>
        <x.MenuItem label={gettext("_Preferences")} action="win.preferences" />
        <x.MenuItem label={gettext("_Keyboard Shortcuts")} action="win.shortcuts" />
        <x.MenuItem label={gettext("A_bout Editor")} action="win.about" />
      </x.MenuSection>
    </GtkMenuButton>
  );
}
