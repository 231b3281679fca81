import {
  AdwEntryRow,
  AdwPasswordEntryRow,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  clipboard,
  GtkButton,
  GtkTextView,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import * as Pango from "@mullion/ui/pango";
import { useState } from "react";
import { Card } from "../card.tsx";
import { useToast } from "../toasts.tsx";

const PADDED = {
  wrapMode: Gtk.WrapMode.WORD_CHAR,
  topMargin: 12,
  bottomMargin: 12,
  leftMargin: 12,
  rightMargin: 12,
  cssClasses: ["inline"],
};

export function TextPage() {
  const toast = useToast();
  const [title, setTitle] = useState("Harbour at dawn");
  const [code, setCode] = useState("");
  const [notes, setNotes] = useState("The tide turns at six.");
  const words = notes.match(/\S+/g)?.length ?? 0;

  function copyTitle() {
    clipboard.write(title);
    toast("Copied to clipboard");
  }

  return (
    <AdwPreferencesPage>
      <AdwPreferencesGroup title="Entries">
        <AdwEntryRow
          title="Title"
          text={title}
          onChanged={(row) => setTitle(row.getText())}
          cssClasses={[title === "" && "error"]}
          accessibleInvalid={title === ""}
        >
          <GtkButton
            iconName="edit-copy-symbolic"
            tooltipText="Copy Title"
            cssClasses={["flat"]}
            valign={Gtk.Align.CENTER}
            sensitive={title !== ""}
            onClicked={copyTitle}
          />
        </AdwEntryRow>
        <AdwEntryRow
          title="Up to Six Digits"
          inputPurpose={Gtk.InputPurpose.DIGITS}
          text={code}
          onChanged={(row) => /^\d{0,6}$/.test(row.getText()) && setCode(row.getText())}
        />
        <AdwPasswordEntryRow title="Password" />
      </AdwPreferencesGroup>

      <AdwPreferencesGroup
        title="Text View"
        description={words === 1 ? "1 word" : `${words} words`}
      >
        <Card padding={0}>
          <GtkTextView
            {...PADDED}
            accessibleLabel="Notes"
            heightRequest={96}
            text={notes}
            onTextChanged={setNotes}
          />
        </Card>
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="Rich Text">
        <Card padding={0}>
          <GtkTextView {...PADDED} accessibleLabel="Preview" editable={false} cursorVisible={false}>
            <x.TextTag scale={1.4} weight={Pango.Weight.BOLD} pixelsBelowLines={6}>
              {`${title || "Untitled"}\n`}
            </x.TextTag>
            {"Tags make text "}
            <x.TextTag style={Pango.Style.ITALIC}>italic</x.TextTag>
            {", "}
            <x.TextTag underline={Pango.Underline.SINGLE}>underlined</x.TextTag>
            {" or "}
            <x.TextTag family="monospace">monospaced</x.TextTag>.
          </GtkTextView>
        </Card>
      </AdwPreferencesGroup>
    </AdwPreferencesPage>
  );
}
