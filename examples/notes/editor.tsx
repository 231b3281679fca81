import {
  AdwClampScrollable,
  AdwHeaderBar,
  AdwStatusPage,
  AdwToolbarView,
  css,
  GtkButton,
  GtkScrolledWindow,
  GtkTextView,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import type { Note, Preferences } from "./store.ts";

interface Props {
  note: Note | undefined;
  preferences: Preferences;
  onEdit(note: Note, text: string): void;
  onDelete(note: Note): void;
  onNew(): void;
}

export function Editor({ note, preferences, onEdit, onDelete, onNew }: Props) {
  const font = css`
    font-size: ${preferences.fontSize}pt;
  `;
  return (
    <AdwToolbarView cssClasses={["view"]}>
      <x.ContainerSlot for={AdwToolbarView} id="addTopBar">
        <AdwHeaderBar showTitle={note !== undefined}>
          <x.ContainerSlot for={AdwHeaderBar} id="packEnd">
            {note && (
              <GtkButton
                iconName="user-trash-symbolic"
                tooltipText="Delete Note"
                onClicked={() => onDelete(note)}
              />
            )}
          </x.ContainerSlot>
        </AdwHeaderBar>
      </x.ContainerSlot>
      {note
        ? (
          // The key gives each note its own caret, scroll position and undo history.
          <GtkScrolledWindow key={note.id} hscrollbarPolicy={Gtk.PolicyType.NEVER}>
            <AdwClampScrollable maximumSize={720}>
              <GtkTextView
                text={note.text}
                onTextChanged={(text) => onEdit(note, text)}
                autoFocus={note.text === ""}
                accessibleLabel="Note"
                monospace={preferences.isMonospace}
                cssClasses={[font]}
                wrapMode={Gtk.WrapMode.WORD_CHAR}
                pixelsBelowLines={4}
                topMargin={18}
                bottomMargin={24}
                leftMargin={24}
                rightMargin={24}
              />
            </AdwClampScrollable>
          </GtkScrolledWindow>
        )
        : (
          <AdwStatusPage iconName="document-edit-symbolic" title="Write Something Down">
            <GtkButton
              label="Start a Note"
              halign={Gtk.Align.CENTER}
              cssClasses={["pill", "suggested-action"]}
              onClicked={onNew}
            />
          </AdwStatusPage>
        )}
    </AdwToolbarView>
  );
}
