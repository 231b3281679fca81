import {
  AdwAboutDialog,
  AdwAlertDialog,
  AdwApplicationWindow,
  AdwBreakpoint,
  AdwNavigationSplitView,
  AdwToast,
  AdwToastOverlay,
  GtkMenuButton,
  quit,
  useApplication,
  useSignal,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import type * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";
import { Editor } from "./editor.tsx";
import { PreferencesDialog } from "./preferences.tsx";
import { Sidebar } from "./sidebar.tsx";
import { type Preferences, readText, type Store } from "./store.ts";
import { summarize } from "./summary.ts";
import { useNotes } from "./use-notes.ts";

export function App({ store }: { store: Store }) {
  const application = useApplication(), book = useNotes(store);
  const [selectedId, select] = useState(book.notes.at(0)?.id);
  const [query, setQuery] = useState("");
  const [isNarrow, setNarrow] = useState(false);
  const [showsNote, setShowsNote] = useState(false);
  const [dialog, setDialog] = useState<"preferences" | "about" | "unsaved">();
  const [preferences, setPreferences] = useState(() => store.loadPreferences());
  const note = book.notes.find(({ id }) => id === selectedId),
    closeDialog = () => setDialog(undefined);

  const add = (text?: string) => {
    select(book.add(text).id);
    setQuery("");
    setShowsNote(true);
  };
  const importFile = (file: Gio.File) =>
    book.attempt(`open “${file.getBasename()}”`, () => add(readText(file)));
  useSignal(application, "open", (files) => files.forEach(importFile));

  const chooseFile = async () => {
    try {
      importFile(await new Gtk.FileDialog().openAsync(application.getActiveWindow()));
    } catch (error) {
      if (!(error instanceof GLib.Error && error.cancelled)) throw error;
    }
  };
  const changePreferences = (next: Preferences) => {
    setPreferences(next);
    book.attempt("save the preferences", () => store.savePreferences(next));
  };
  // Stays open, with the reason showing, while a note could not be saved.
  const close = () => book.save() ? quit() : setDialog("unsaved");

  const menu = (
    <GtkMenuButton iconName="open-menu-symbolic" tooltipText="Main Menu" primary>
      <x.MenuSection>
        <x.MenuItem label="_New Note" accels="<Control>n" onActivate={() => add()} />
        <x.MenuItem label="_Open Text File…" accels="<Control>o" onActivate={chooseFile} />
      </x.MenuSection>
      <x.MenuSection>
        <x.MenuItem
          label="_Preferences"
          accels="<Control>comma"
          onActivate={() => setDialog("preferences")}
        />
        <x.MenuItem label="_About Notes" onActivate={() => setDialog("about")} />
        <x.MenuItem label="_Quit" accels="<Control>q" onActivate={close} />
      </x.MenuSection>
    </GtkMenuButton>
  );

  return (
    <AdwApplicationWindow title="Notes" defaultWidth={820} defaultHeight={560} onClose={close}>
      <AdwBreakpoint
        condition="max-width: 550sp"
        onApply={() => setNarrow(true)}
        onUnapply={() => setNarrow(false)}
      />
      <AdwToastOverlay>
        <AdwNavigationSplitView
          collapsed={isNarrow}
          showContent={showsNote}
          onShowContentChanged={setShowsNote}
          minSidebarWidth={240}
        >
          <x.NavigationPage for={AdwNavigationSplitView} id="sidebar" title="Notes">
            <Sidebar
              notes={book.notes}
              query={query}
              selectedId={note?.id}
              menu={menu}
              onSearch={setQuery}
              onSelect={select}
              onOpen={() => setShowsNote(true)}
              onNew={() => add()}
            />
          </x.NavigationPage>
          <x.NavigationPage
            for={AdwNavigationSplitView}
            id="content"
            title={note ? summarize(note).title : "Note"}
          >
            <Editor
              note={note}
              preferences={preferences}
              onEdit={book.edit}
              onDelete={(doomed) => (book.remove(doomed), setShowsNote(false))}
              onNew={() => add()}
            />
          </x.NavigationPage>
        </AdwNavigationSplitView>
        {book.deleted && (
          <AdwToast
            key={book.deleted.id}
            title={`“${summarize(book.deleted).title}” deleted`}
            buttonLabel="_Undo"
            onButtonClicked={() => (select(book.deleted?.id), book.undoDeletion())}
            onDismissed={book.confirmDeletion}
          />
        )}
      </AdwToastOverlay>

      {book.problem && (
        <AdwAlertDialog
          key={book.problem}
          heading="Something Went Wrong"
          body={book.problem}
          onResponse={(id) => id === "quit" ? quit() : (book.dismissProblem(), closeDialog())}
        >
          <x.AlertDialogResponse id="close" label="_OK" />
          {dialog === "unsaved" && (
            <x.AlertDialogResponse
              id="quit"
              label="_Quit Without Saving"
              appearance={Adw.ResponseAppearance.DESTRUCTIVE}
            />
          )}
        </AdwAlertDialog>
      )}
      {dialog === "preferences" && (
        <PreferencesDialog
          preferences={preferences}
          onChange={changePreferences}
          onClosed={closeDialog}
        />
      )}
      {dialog === "about" && (
        <AdwAboutDialog
          applicationName="Notes"
          applicationIcon="accessories-text-editor-symbolic"
          developerName="An example of Mullion"
          licenseType={Gtk.License.MIT_X11}
          onClosed={closeDialog}
        />
      )}
    </AdwApplicationWindow>
  );
}
