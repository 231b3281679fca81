import {
  AdwActionRow,
  AdwAlertDialog,
  AdwDialog,
  AdwHeaderBar,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwStatusPage,
  AdwToolbarView,
  GtkCalendar,
  GtkImage,
  GtkMenuButton,
  GtkPopover,
  useApplication,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";
import { useToast } from "../toasts.tsx";

function OpenerRow(
  { title, subtitle, onOpen }: { title: string; subtitle: string; onOpen(): void },
) {
  return (
    <AdwActionRow title={title} subtitle={subtitle} activatable onActivated={onOpen}>
      <GtkImage iconName="go-next-symbolic" accessibleRole={Gtk.AccessibleRole.PRESENTATION} />
    </AdwActionRow>
  );
}

export function DialogsPage() {
  const toast = useToast(), application = useApplication();
  const [open, setOpen] = useState<"alert" | "sheet">();
  const [fileName, setFileName] = useState("No file chosen");
  const [date, setDate] = useState<string | null>("No date chosen");
  const close = () => setOpen(undefined);

  async function chooseFile() {
    try {
      const file = await new Gtk.FileDialog().openAsync(application.getActiveWindow());
      setFileName(file?.getBasename() ?? fileName);
    } catch (error) {
      if (!(error instanceof GLib.Error)) throw error;
      if (!error.cancelled) toast(error.message);
    }
  }

  return (
    <AdwPreferencesPage>
      <AdwPreferencesGroup title="Dialogs">
        <OpenerRow title="Alert" subtitle="Asks one question" onOpen={() => setOpen("alert")} />
        <OpenerRow
          title="Sheet"
          subtitle="Rises from the bottom of a narrow window"
          onOpen={() => setOpen("sheet")}
        />
        <OpenerRow title="File Chooser" subtitle={fileName} onOpen={chooseFile} />
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="Popovers">
        <AdwActionRow title="Calendar" subtitle={date}>
          <GtkMenuButton
            iconName="x-office-calendar-symbolic"
            tooltipText="Choose a Date"
            valign={Gtk.Align.CENTER}
          >
            <GtkPopover>
              <GtkCalendar onDaySelected={(self) => setDate(self.getDate().format("%-d %B %Y"))} />
            </GtkPopover>
          </GtkMenuButton>
        </AdwActionRow>
      </AdwPreferencesGroup>

      {open === "alert" && (
        <AdwAlertDialog
          heading="Discard Draft?"
          body="A discarded draft cannot be restored"
          defaultResponse="cancel"
          closeResponse="cancel"
          onResponse={(id) => toast(id === "discard" ? "Draft discarded" : "Draft kept")}
          onClosed={close}
        >
          <x.AlertDialogResponse id="cancel" label="_Cancel" />
          <x.AlertDialogResponse
            id="discard"
            label="_Discard"
            appearance={Adw.ResponseAppearance.DESTRUCTIVE}
          />
        </AdwAlertDialog>
      )}
      {open === "sheet" && (
        <AdwDialog title="Sheet" contentWidth={400} contentHeight={360} onClosed={close}>
          <AdwToolbarView>
            <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
              <AdwHeaderBar />
            </x.ContainerSlot>
            <AdwStatusPage
              cssClasses={["compact"]}
              iconName="window-new-symbolic"
              title="Any Content"
              description="Press Escape to close it"
            />
          </AdwToolbarView>
        </AdwDialog>
      )}
    </AdwPreferencesPage>
  );
}
