/** Three nested panes, and a header bar with a title widget and a popover. */

import {
  AdwStatusPage,
  AdwWindowTitle,
  GtkApplicationWindow,
  GtkBox,
  GtkCheckButton,
  GtkHeaderBar,
  GtkLabel,
  GtkListBox,
  GtkMenuButton,
  GtkPaned,
  GtkPopover,
  GtkTextView,
  GtkToggleButton,
  render,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";

const FOLDERS = [
  { name: "Documents", icon: "folder-documents-symbolic" },
  { name: "Music", icon: "folder-music-symbolic" },
  { name: "Pictures", icon: "folder-pictures-symbolic" },
  { name: "Videos", icon: "folder-videos-symbolic" },
];

function App() {
  const [visits, setVisits] = useState([FOLDERS[0]]);
  const [hasSidebar, setHasSidebar] = useState(true);
  const [hasLog, setHasLog] = useState(true);
  const [isWide, setWide] = useState(false);
  const folder = visits.at(-1)!;

  return (
    <GtkApplicationWindow title="Panes" defaultWidth={760} defaultHeight={500}>
      <x.Slot for={GtkApplicationWindow} id="titlebar">
        <GtkHeaderBar>
          <GtkToggleButton
            iconName="sidebar-show-symbolic"
            tooltipText="Sidebar"
            active={hasSidebar}
            onActiveChanged={setHasSidebar}
          />
          <x.Slot for={GtkHeaderBar} id="titleWidget">
            <AdwWindowTitle title="Panes" subtitle={folder.name} />
          </x.Slot>
          <x.ContainerSlot for={GtkHeaderBar} id="packEnd">
            <GtkMenuButton iconName="view-more-symbolic" tooltipText="View Options">
              <x.Slot for={GtkMenuButton} id="popover">
                <GtkPopover>
                  <GtkBox orientation={Gtk.Orientation.VERTICAL} spacing={6}>
                    <GtkCheckButton label="Show Log" active={hasLog} onActiveChanged={setHasLog} />
                    <GtkCheckButton
                      label="Wide Handles"
                      active={isWide}
                      onActiveChanged={setWide}
                    />
                  </GtkBox>
                </GtkPopover>
              </x.Slot>
            </GtkMenuButton>
          </x.ContainerSlot>
        </GtkHeaderBar>
      </x.Slot>

      <GtkPaned position={190} wideHandle={isWide} shrinkStartChild={false}>
        <x.Slot for={GtkPaned} id="startChild">
          {hasSidebar && (
            <GtkListBox
              cssClasses={["navigation-sidebar"]}
              onRowActivated={(row) => setVisits([...visits, FOLDERS[row.getIndex()]])}
            >
              {FOLDERS.map(({ name }) => <GtkLabel key={name} label={name} xalign={0} />)}
            </GtkListBox>
          )}
        </x.Slot>
        <x.Slot for={GtkPaned} id="endChild">
          <GtkPaned orientation={Gtk.Orientation.VERTICAL} position={320} wideHandle={isWide}>
            <x.Slot for={GtkPaned} id="startChild">
              <AdwStatusPage iconName={folder.icon} title={folder.name} cssClasses={["view"]} />
            </x.Slot>
            <x.Slot for={GtkPaned} id="endChild">
              {hasLog && (
                <GtkTextView editable={false} monospace leftMargin={12} topMargin={12}>
                  {visits.slice(-5).map(({ name }) => `Opened ${name}\n`)}
                </GtkTextView>
              )}
            </x.Slot>
          </GtkPaned>
        </x.Slot>
      </GtkPaned>
    </GtkApplicationWindow>
  );
}

render(<App />, "org.example.Panes");
