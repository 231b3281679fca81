import {
  AdwActionRow,
  AdwPreferencesDialog,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  escapeMarkup,
  GtkShortcutLabel,
} from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { SHORTCUT_GROUPS } from "../window/shortcuts.ts";

export function ShortcutsDialog({ onClosed }: { onClosed(): void }) {
  return (
    <AdwPreferencesDialog title={gettext("Keyboard Shortcuts")} onClosed={onClosed}>
      <AdwPreferencesPage>
        {SHORTCUT_GROUPS.map(({ title, shortcuts }) => (
          <AdwPreferencesGroup key={title} title={escapeMarkup(title)}>
            {Object.entries(shortcuts).map(([name, { title, accels }]) => (
              <AdwActionRow key={name} title={title}>
                <GtkShortcutLabel accelerator={accels[0]} valign="center" />
              </AdwActionRow>
            ))}
          </AdwPreferencesGroup>
        ))}
      </AdwPreferencesPage>
    </AdwPreferencesDialog>
  );
}
