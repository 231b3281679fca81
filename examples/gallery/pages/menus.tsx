import {
  AdwActionRow,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  GtkBox,
  GtkButton,
  GtkLabel,
  GtkListBox,
  GtkListView,
  GtkMenuButton,
  GtkScale,
  GtkScrolledWindow,
  GtkToggleButton,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";
import { Card } from "../card.tsx";
import { useToast } from "../toasts.tsx";

const SIDES = ["Left", "Center", "Right"];
const FILES = ["Budget.ods", "Holiday.jpg", "Letter.odt", "Recipes.txt"];
const { CENTER } = Gtk.Align;

function Actions() {
  const [side, setSide] = useState("Left");
  const [isBold, setBold] = useState(false);
  const [opacity, setOpacity] = useState(100);
  const icon = (name: string) => `format-justify-${name.toLowerCase()}-symbolic`;
  return (
    <AdwPreferencesGroup title="Actions" description="The buttons and the menu share two actions">
      <x.Action name="text.align" parameterType="s" state={side} onActivate={setSide} />
      <x.Action name="text.bold" state={isBold} accels="<Control>b" onActivate={setBold} />
      <Card>
        <GtkBox spacing={12}>
          <GtkBox cssClasses={["linked"]} hexpand>
            {SIDES.map((name) => (
              <GtkToggleButton
                key={name}
                iconName={icon(name)}
                tooltipText={name}
                actionName="text.align"
                actionTarget={name}
              />
            ))}
          </GtkBox>
          <GtkMenuButton label="Format">
            <x.MenuSection displayHint="horizontal-buttons">
              {SIDES.map((name) => (
                <x.MenuItem
                  key={name}
                  label={name}
                  iconName={icon(name)}
                  action="text.align"
                  target={name}
                />
              ))}
            </x.MenuSection>
            <x.MenuSection>
              <x.MenuItem label="_Bold" action="text.bold" />
            </x.MenuSection>
            <x.MenuSection label="Opacity">
              <x.MenuItem>
                <GtkScale
                  accessibleLabel="Opacity"
                  lower={20}
                  value={opacity}
                  onValueChanged={setOpacity}
                />
              </x.MenuItem>
            </x.MenuSection>
          </GtkMenuButton>
        </GtkBox>
        <GtkLabel
          label="The quick brown fox"
          xalign={SIDES.indexOf(side) / 2}
          opacity={opacity / 100}
          cssClasses={[isBold && "heading"]}
        />
      </Card>
    </AdwPreferencesGroup>
  );
}

function ContextMenus() {
  const toast = useToast();
  const [files, setFiles] = useState(FILES);
  const [order, setOrder] = useState("A to Z");
  const sorted = order === "A to Z" ? files : files.toReversed();
  return (
    <AdwPreferencesGroup
      title="Context Menus"
      description="Right-click, press and hold, or use the Menu key"
    >
      <GtkBox orientation={Gtk.Orientation.VERTICAL} spacing={12}>
        <Card padding={0}>
          <GtkScrolledWindow heightRequest={160}>
            <GtkListView<string>
              cssClasses={["navigation-sidebar"]}
              renderItem={(file) => (
                <GtkLabel label={file} xalign={0}>
                  <x.ContextMenu>
                    <x.MenuItem label="_Open" onActivate={() => toast(`Opened ${file}`)} />
                    <x.MenuItem
                      label="_Remove"
                      accels="Delete"
                      onActivate={() => setFiles((all) => all.filter((other) => other !== file))}
                    />
                  </x.ContextMenu>
                </GtkLabel>
              )}
            >
              {sorted.map((file) => <x.ListItem key={file} id={file} value={file} />)}
            </GtkListView>
          </GtkScrolledWindow>
        </Card>
        <GtkListBox cssClasses={["boxed-list"]} selectionMode={Gtk.SelectionMode.NONE}>
          <AdwActionRow title="Order" subtitle={order}>
            <x.ContextMenu>
              {["A to Z", "Z to A"].map((name) => (
                <x.MenuItem
                  key={name}
                  label={name}
                  radio
                  active={name === order}
                  onActivate={() => setOrder(name)}
                />
              ))}
            </x.ContextMenu>
            <GtkButton label="Restore Files" valign={CENTER} onClicked={() => setFiles(FILES)} />
          </AdwActionRow>
        </GtkListBox>
      </GtkBox>
    </AdwPreferencesGroup>
  );
}

export function MenusPage() {
  return (
    <AdwPreferencesPage>
      <Actions />
      <ContextMenus />
    </AdwPreferencesPage>
  );
}
