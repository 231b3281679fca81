import { AdwAboutDialog } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { APP_ID } from "../../settings.ts";
import { PreferencesDialog } from "./preferences-dialog.tsx";
import { QuestionDialog } from "./question-dialog.tsx";
import { ShortcutsDialog } from "./shortcuts-dialog.tsx";

export function Dialogs({ window }: { window: EditorWindow }) {
  const { dialog } = useStore(window.panels);
  const { questions: [question] } = useStore(window.messages);
  const onClosed = () => window.panels.update({ dialog: null });
  return (
    <>
      {dialog === "preferences" && <PreferencesDialog onClosed={onClosed} />}
      {dialog === "shortcuts" && <ShortcutsDialog onClosed={onClosed} />}
      {dialog === "about" && (
        <AdwAboutDialog
          applicationName={gettext("Editor")}
          applicationIcon={APP_ID}
          developerName={gettext("An example of Mullion")}
          licenseType="mit-x11"
          onClosed={onClosed}
        />
      )}
      {question && <QuestionDialog key={question.key} question={question} />}
    </>
  );
}
