import {
  AdwActionRow,
  AdwButtonContent,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwSplitButton,
  AdwToggleGroup,
  AdwWrapBox,
  GtkBox,
  GtkButton,
  GtkMenuButton,
  GtkToggleButton,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";
import { useToast } from "../toasts.tsx";

const STYLES = {
  Regular: "",
  Suggested: "suggested-action",
  Destructive: "destructive-action",
  Flat: "flat",
};
const FORMATS = ["Bold", "Italic", "Underline"];
const { CENTER } = Gtk.Align;

export function ButtonsPage() {
  const toast = useToast();
  const [count, setCount] = useState(0);
  const [formats, setFormats] = useState(["Bold"]);
  const [period, setPeriod] = useState<string | null>("Week");
  const setFormat = (format: string, isOn: boolean) =>
    setFormats(FORMATS.filter((each) => each === format ? isOn : formats.includes(each)));
  const item = (label: string) => (
    <x.MenuItem
      label={label}
      onActivate={() => toast(`Chose ${label}`)}
    />
  );

  return (
    <AdwPreferencesPage>
      <AdwPreferencesGroup title="Styles">
        <AdwWrapBox childSpacing={12} lineSpacing={12}>
          {Object.entries(STYLES).map(([label, style]) => (
            <GtkButton
              key={label}
              label={label}
              cssClasses={[style]}
              onClicked={() => toast(`Clicked ${label}`)}
            />
          ))}
          <GtkButton onClicked={() => toast("Clicked Open")}>
            <AdwButtonContent iconName="document-open-symbolic" label="Open" />
          </GtkButton>
        </AdwWrapBox>
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="State">
        <AdwActionRow title="Counter" subtitle={`Counted to ${count}`}>
          <GtkButton
            iconName="value-decrease-symbolic"
            tooltipText="Count Down"
            cssClasses={["circular"]}
            valign={CENTER}
            sensitive={count > 0}
            onClicked={() => setCount(count - 1)}
          />
          <GtkButton
            iconName="value-increase-symbolic"
            tooltipText="Count Up"
            cssClasses={["circular"]}
            valign={CENTER}
            onClicked={() => setCount(count + 1)}
          />
        </AdwActionRow>
        <AdwActionRow title="Toggle Buttons" subtitle={formats.join(", ") || "Plain"}>
          <GtkBox cssClasses={["linked"]} valign={CENTER}>
            {FORMATS.map((format) => (
              <GtkToggleButton
                key={format}
                iconName={`format-text-${format.toLowerCase()}-symbolic`}
                tooltipText={format}
                active={formats.includes(format)}
                onActiveChanged={(isOn) => setFormat(format, isOn)}
              />
            ))}
          </GtkBox>
        </AdwActionRow>
        <AdwActionRow title="Toggle Group" subtitle={`One ${period?.toLowerCase()}`}>
          <AdwToggleGroup valign={CENTER} activeName={period} onActiveNameChanged={setPeriod}>
            {["Day", "Week", "Year"].map((id) => <x.Toggle key={id} id={id} label={id} />)}
          </AdwToggleGroup>
        </AdwActionRow>
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="Menus">
        <AdwActionRow title="Menu Button">
          <GtkMenuButton label="Edit" valign={CENTER}>
            <x.MenuSection>{item("Rename")}{item("Duplicate")}</x.MenuSection>
            <x.MenuSubmenu label="Move To">{item("Archive")}{item("Trash")}</x.MenuSubmenu>
          </GtkMenuButton>
        </AdwActionRow>
        <AdwActionRow title="Split Button">
          <AdwSplitButton label="Save" valign={CENTER} onClicked={() => toast("Clicked Save")}>
            {item("Save a Copy")}
            {item("Export")}
          </AdwSplitButton>
        </AdwActionRow>
      </AdwPreferencesGroup>
    </AdwPreferencesPage>
  );
}
