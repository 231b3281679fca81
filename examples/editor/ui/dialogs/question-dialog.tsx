import { AdwAlertDialog, GtkBox, GtkEntry, GtkLabel, x } from "@mullion/ui";
import { useState } from "react";
import type { OpenQuestion } from "../../model/messages.ts";

export function QuestionDialog({ question }: { question: OpenQuestion }) {
  const { heading, body, responses, suggested, destructive, entry, answer } = question;
  const [text, setText] = useState(entry?.text ?? "");
  const problem = text !== "" && entry?.check(text);
  const isComplete = !entry || (text !== "" && !problem);
  const [first] = Object.keys(responses);
  return (
    <AdwAlertDialog
      heading={heading}
      body={body}
      closeResponse={first}
      defaultResponse={suggested ?? first}
      onResponse={(response) => answer(response, text)}
    >
      {entry && (
        <GtkBox orientation="vertical" spacing={6}>
          <GtkEntry
            autoFocus
            activatesDefault
            accessibleLabel={entry.label}
            placeholderText={entry.label}
            text={text}
            onChanged={(self) => setText(self.getText())}
          />
          {problem && <GtkLabel label={problem} wrap cssClasses="error caption" />}
        </GtkBox>
      )}
      {Object.entries(responses).map(([id, label]) => (
        <x.AlertDialogResponse
          key={id}
          id={id}
          label={label}
          enabled={id === first || isComplete}
          appearance={id === suggested
            ? "suggested"
            : id === destructive
            ? "destructive"
            : "default"}
        />
      ))}
    </AdwAlertDialog>
  );
}
