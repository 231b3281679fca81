import {
  AdwComboRow,
  AdwPreferencesDialog,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwSpinRow,
  AdwSwitchRow,
  x,
} from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { FONT_SIZES, type KeyOfType, usePreference } from "../../settings.ts";

function Switch({ name, ...texts }: { name: KeyOfType<"b">; title: string; subtitle?: string }) {
  const [isOn, setOn] = usePreference(name);
  return <AdwSwitchRow {...texts} active={isOn} onActiveChanged={setOn} />;
}

export function PreferencesDialog({ onClosed }: { onClosed(): void }) {
  const [scheme, setScheme] = usePreference("color-scheme");
  const [fontSize, setFontSize] = usePreference("font-size");
  const [tabWidth, setTabWidth] = usePreference("tab-width");
  return (
    <AdwPreferencesDialog onClosed={onClosed}>
      <AdwPreferencesPage>
        <AdwPreferencesGroup title={gettext("Appearance")}>
          <AdwComboRow title={gettext("Style")} selectedId={scheme} onSelectionChanged={setScheme}>
            <x.ListItem id="system" value={gettext("Follow System")} />
            <x.ListItem id="light" value={gettext("Light")} />
            <x.ListItem id="dark" value={gettext("Dark")} />
          </AdwComboRow>
          <AdwSpinRow
            title={gettext("Font Size")}
            {...FONT_SIZES}
            value={fontSize}
            onValueChanged={(size) => setFontSize(Math.round(size))}
          />
          <Switch name="show-line-numbers" title={gettext("Line Numbers")} />
          <Switch name="highlight-current-line" title={gettext("Highlight Current Line")} />
          <Switch name="wrap-lines" title={gettext("Wrap Long Lines")} />
        </AdwPreferencesGroup>
        <AdwPreferencesGroup title={gettext("Indentation")}>
          <Switch name="auto-indent" title={gettext("Indent New Lines")} />
          <Switch
            name="indent-with-spaces"
            title={gettext("Indent With Spaces")}
            subtitle={gettext("Files that already use tabs keep them")}
          />
          <AdwSpinRow
            title={gettext("Tab Width")}
            lower={1}
            upper={16}
            value={tabWidth}
            onValueChanged={(width) => setTabWidth(Math.round(width))}
          />
        </AdwPreferencesGroup>
        <AdwPreferencesGroup title={gettext("Start-Up")}>
          <Switch
            name="restore-session"
            title={gettext("Restore Windows and Tabs")}
            subtitle={gettext("Unsaved changes always come back")}
          />
        </AdwPreferencesGroup>
      </AdwPreferencesPage>
    </AdwPreferencesDialog>
  );
}
