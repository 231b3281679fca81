import { GtkBox, GtkButton, GtkEntry } from "@mullion/ui";
import { gettext, ngettext } from "@mullion/ui/i18n";
import { useState } from "react";
import { replace } from "../../commands/searching.ts";
import type { DocumentProps } from "./document-page.tsx";

export function ReplaceRow({ window, document, hasMatches }: DocumentProps & {
  hasMatches: boolean;
}) {
  const { messages } = window;
  const [text, setText] = useState("");
  // With a regular expression, the replacement can be malformed.
  const attempt = (work: () => void) => messages.attempt(gettext("Could Not Replace"), work);
  const replaceOne = () => attempt(() => replace(document, text));
  const replaceAll = () =>
    attempt(() => {
      const count = document.search.replaceAll(text);
      messages.toast(ngettext("{count} match replaced", "{count} matches replaced", count));
    });
  return (
    <GtkBox cssClasses="toolbar" style={{ paddingTop: 0 }}>
      <GtkEntry
        hexpand
        widthChars={6}
        primaryIconName="edit-find-replace-symbolic"
        placeholderText={gettext("Replace With")}
        accessibleLabel={gettext("Replace With")}
        text={text}
        onChanged={(self) => setText(self.getText())}
        onActivate={replaceOne}
      />
      <GtkButton
        label={gettext("_Replace")}
        useUnderline
        sensitive={hasMatches}
        onClicked={replaceOne}
      />
      <GtkButton
        label={gettext("Replace _All")}
        useUnderline
        sensitive={hasMatches}
        onClicked={replaceAll}
      />
    </GtkBox>
  );
}
