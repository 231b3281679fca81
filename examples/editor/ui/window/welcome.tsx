import { AdwStatusPage, GtkBox, GtkButton } from "@mullion/ui";
import { gettext } from "@mullion/ui/i18n";
import { APP_ID } from "../../settings.ts";

export function Welcome() {
  return (
    <AdwStatusPage iconName={`${APP_ID}-symbolic`} title={gettext("Start Writing")}>
      <GtkBox orientation="vertical" spacing={12} halign="center">
        <GtkButton
          label={gettext("New _Document")}
          useUnderline
          actionName="win.new-tab"
          cssClasses="pill suggested-action"
        />
        <GtkButton
          label={gettext("Open _Folder…")}
          useUnderline
          actionName="win.open-folder"
          cssClasses="pill"
        />
      </GtkBox>
    </AdwStatusPage>
  );
}
