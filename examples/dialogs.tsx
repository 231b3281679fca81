/** Dialogs as elements, and dialogs as promises. */

import {
  AdwAboutDialog,
  AdwActionRow,
  AdwAlertDialog,
  AdwApplicationWindow,
  AdwDialog,
  AdwHeaderBar,
  AdwPreferencesDialog,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwStatusPage,
  AdwSwitchRow,
  AdwToast,
  AdwToastOverlay,
  AdwToolbarView,
  GtkAboutDialog,
  GtkImage,
  render,
  useApplication,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { type ReactNode, useState } from "react";

function WithHeader({ children }: { children: ReactNode }) {
  return (
    <AdwToolbarView>
      <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
        <AdwHeaderBar />
      </x.ContainerSlot>
      {children}
    </AdwToolbarView>
  );
}

/** Each calls `done` when it has closed, with what the user chose if that is worth telling. */
const ELEMENTS: Record<string, (done: (result?: string) => void) => ReactNode> = {
  Alert: (done) => (
    <AdwAlertDialog
      heading="Empty Trash?"
      body="All items in it will be deleted for good."
      closeResponse="cancel"
      onResponse={(id) => done(`Chose “${id}”`)}
    >
      <x.AlertDialogResponse id="cancel" label="_Cancel" />
      <x.AlertDialogResponse
        id="empty"
        label="_Empty Trash"
        appearance={Adw.ResponseAppearance.DESTRUCTIVE}
      />
    </AdwAlertDialog>
  ),
  Custom: (done) => (
    <AdwDialog
      title="Custom"
      contentWidth={340}
      contentHeight={320}
      onClosed={() => done()}
    >
      <WithHeader>
        <AdwStatusPage iconName="starred-symbolic" title="Any Widgets" cssClasses={["compact"]} />
      </WithHeader>
    </AdwDialog>
  ),
  Preferences: (done) => (
    <AdwPreferencesDialog onClosed={() => done()}>
      <AdwPreferencesPage>
        <AdwPreferencesGroup title="Behaviour">
          <AdwSwitchRow title="Ask Before Deleting" active />
        </AdwPreferencesGroup>
      </AdwPreferencesPage>
    </AdwPreferencesDialog>
  ),
  About: (done) => (
    <AdwAboutDialog
      applicationName="Dialogs"
      applicationIcon="dialog-information-symbolic"
      version="1.0"
      onClosed={() => done()}
    />
  ),
  "About, as in GTK": (done) => (
    <GtkAboutDialog
      programName="Dialogs"
      version="1.0"
      modal
      onClose={() => done()}
    />
  ),
};

const PROMISES: Record<string, (window: Gtk.Window | null) => Promise<string>> = {
  "Open File": async (window) => (await new Gtk.FileDialog().openAsync(window)).getParseName(),
  Colour: async (window) => (await new Gtk.ColorDialog().chooseRgbaAsync(window)).toString(),
  Font: async (window) => (await new Gtk.FontDialog().chooseFontAsync(window)).toString(),
};

function Choice({ title, onChosen }: { title: string; onChosen(title: string): unknown }) {
  return (
    <AdwActionRow title={title} activatable onActivated={() => onChosen(title)}>
      <GtkImage iconName="go-next-symbolic" />
    </AdwActionRow>
  );
}

function App() {
  const application = useApplication();
  const [open, setOpen] = useState<string>();
  const [result, setResult] = useState<string>();

  const ask = async (title: string) => {
    try {
      setResult(await PROMISES[title](application.getActiveWindow()));
    } catch (error) {
      if (!(error instanceof GLib.Error && error.cancelled)) throw error;
    }
  };

  return (
    <AdwApplicationWindow title="Dialogs" defaultWidth={560} defaultHeight={660}>
      <AdwToastOverlay>
        <WithHeader>
          <AdwPreferencesPage>
            <AdwPreferencesGroup title="Elements">
              {Object.keys(ELEMENTS).map((title) => (
                <Choice key={title} title={title} onChosen={setOpen} />
              ))}
            </AdwPreferencesGroup>
            <AdwPreferencesGroup title="Promises">
              {Object.keys(PROMISES).map((title) => (
                <Choice key={title} title={title} onChosen={ask} />
              ))}
            </AdwPreferencesGroup>
          </AdwPreferencesPage>
        </WithHeader>
        {result && (
          <AdwToast
            key={result}
            title={result}
            onDismissed={() => setResult(undefined)}
          />
        )}
      </AdwToastOverlay>
      {open && ELEMENTS[open]((chosen) => (setOpen(undefined), setResult(chosen)))}
    </AdwApplicationWindow>
  );
}

render(<App />, "org.example.Dialogs");
