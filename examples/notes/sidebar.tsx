import {
  AdwHeaderBar,
  AdwStatusPage,
  AdwToolbarView,
  GtkBox,
  GtkButton,
  GtkGestureClick,
  GtkLabel,
  GtkListView,
  GtkScrolledWindow,
  GtkSearchEntry,
  GtkShortcutController,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import * as Pango from "@mullion/ui/pango";
import { type ReactNode, useRef } from "react";
import type { Note } from "./store.ts";
import { search, summarize } from "./summary.ts";

const LINE = { xalign: 0, ellipsize: Pango.EllipsizeMode.END };

interface Props {
  notes: Note[];
  query: string;
  selectedId: string | undefined;
  menu: ReactNode;
  onSearch(query: string): void;
  onSelect(id: string): void;
  /** The user wants to see the selected note, which a narrow window shows on a page of its own. */
  onOpen(): void;
  onNew(): void;
}

export function Sidebar(
  { notes, query, selectedId, menu, onSearch, onSelect, onOpen, onNew }: Props,
) {
  const entry = useRef<Gtk.SearchEntry>(null), found = search(notes, query);

  const renderNote = (note: Note | null) => {
    if (!note) return null;
    const { title, preview } = summarize(note);
    return (
      <GtkBox orientation={Gtk.Orientation.VERTICAL} spacing={2} marginTop={8} marginBottom={8}>
        <GtkGestureClick onReleased={() => (onSelect(note.id), onOpen())} />
        <GtkLabel label={title} cssClasses={["heading"]} {...LINE} />
        <GtkLabel
          label={preview || "No more text"}
          cssClasses={["caption", "dim-label"]}
          {...LINE}
        />
      </GtkBox>
    );
  };

  return (
    <AdwToolbarView>
      <GtkShortcutController scope={Gtk.ShortcutScope.GLOBAL}>
        <x.Shortcut trigger="<Control>f" onActivate={() => entry.current?.grabFocus()} />
      </GtkShortcutController>
      <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
        <AdwHeaderBar>
          <GtkButton iconName="list-add-symbolic" tooltipText="New Note" onClicked={onNew} />
          <x.ContainerSlot for={AdwHeaderBar} id="packEnd">{menu}</x.ContainerSlot>
        </AdwHeaderBar>
        <GtkSearchEntry
          ref={entry}
          text={query}
          onChanged={(self) => onSearch(self.getText())}
          onStopSearch={() => onSearch("")}
          placeholderText="Search notes"
          accessibleLabel="Search notes"
          marginStart={6}
          marginEnd={6}
          marginBottom={6}
        />
      </x.ContainerSlot>
      {found.length === 0
        ? (
          <AdwStatusPage
            iconName={query ? "edit-find-symbolic" : "document-edit-symbolic"}
            title={query ? "No Results" : "No Notes"}
            cssClasses={["compact"]}
          />
        )
        : (
          <GtkScrolledWindow hscrollbarPolicy={Gtk.PolicyType.NEVER}>
            <GtkListView
              items={found}
              renderItem={renderNote}
              selected={selectedId ? [selectedId] : []}
              onSelectionChanged={([id]) => id && onSelect(id)}
              onActivate={onOpen}
              cssClasses={["navigation-sidebar"]}
              accessibleLabel="Notes"
            />
          </GtkScrolledWindow>
        )}
    </AdwToolbarView>
  );
}
