import {
  AdwPreferencesDialog,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwSpinRow,
  AdwSwitchRow,
} from "@mullion/ui";
import { FONT_SIZES, type Preferences } from "./store.ts";

interface Props {
  preferences: Preferences;
  onChange(preferences: Preferences): void;
  onClosed(): void;
}

export function PreferencesDialog({ preferences, onChange, onClosed }: Props) {
  return (
    <AdwPreferencesDialog onClosed={onClosed}>
      <AdwPreferencesPage>
        <AdwPreferencesGroup title="Text">
          <AdwSpinRow
            title="Font Size"
            {...FONT_SIZES}
            value={preferences.fontSize}
            onValueChanged={(fontSize) => onChange({ ...preferences, fontSize })}
          />
          <AdwSwitchRow
            title="Monospace"
            subtitle="Give every character the same width"
            active={preferences.isMonospace}
            onActiveChanged={(isMonospace) => onChange({ ...preferences, isMonospace })}
          />
        </AdwPreferencesGroup>
      </AdwPreferencesPage>
    </AdwPreferencesDialog>
  );
}
