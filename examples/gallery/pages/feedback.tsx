import {
  AdwActionRow,
  AdwBanner,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwSpinner,
  AdwStatusPage,
  AdwSwitchRow,
  GtkBox,
  GtkButton,
  GtkLevelBar,
  GtkProgressBar,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useEffect, useState } from "react";
import { Card } from "../card.tsx";
import { useToast } from "../toasts.tsx";

const STEPS = 25, STEP_MS = 40, MESSAGES = 5;
const { CENTER } = Gtk.Align;

function ProgressRow() {
  const toast = useToast();
  const [step, setStep] = useState<number>();
  useEffect(() => {
    if (step === undefined) return;
    const timer = setTimeout(() => {
      setStep(step < STEPS ? step + 1 : undefined);
      if (step === STEPS) toast("Backup finished");
    }, STEP_MS);
    return () => clearTimeout(timer);
  }, [step, toast]);

  return (
    <AdwActionRow title="Progress">
      {step === undefined
        ? <GtkButton label="Back Up" valign={CENTER} onClicked={() => setStep(0)} />
        : (
          <>
            <GtkProgressBar accessibleLabel="Backup" fraction={step / STEPS} valign={CENTER} />
            <AdwSpinner />
          </>
        )}
    </AdwActionRow>
  );
}

export function FeedbackPage() {
  const toast = useToast();
  const [isOffline, setOffline] = useState(false);
  const [messages, setMessages] = useState(MESSAGES);

  function deleteOne() {
    setMessages(messages - 1);
    toast("Message deleted", () => setMessages((now) => now + 1));
  }

  return (
    <GtkBox orientation={Gtk.Orientation.VERTICAL}>
      <AdwBanner
        title="Working offline"
        buttonLabel="Reconnect"
        revealed={isOffline}
        onButtonClicked={() => setOffline(false)}
      />
      <AdwPreferencesPage vexpand>
        <AdwPreferencesGroup title="Messages">
          <AdwSwitchRow title="Banner" active={isOffline} onActiveChanged={setOffline} />
          <AdwActionRow title="Toast" subtitle={`${messages} of ${MESSAGES} messages left`}>
            <GtkButton
              label="Delete One"
              valign={CENTER}
              sensitive={messages > 0}
              onClicked={deleteOne}
            />
          </AdwActionRow>
        </AdwPreferencesGroup>

        <AdwPreferencesGroup title="Amounts">
          <AdwActionRow title="Level">
            <GtkLevelBar
              accessibleLabel="Messages Left"
              mode={Gtk.LevelBarMode.DISCRETE}
              maxValue={MESSAGES}
              value={messages}
              valign={CENTER}
              widthRequest={160}
            />
          </AdwActionRow>
          <ProgressRow />
        </AdwPreferencesGroup>

        <AdwPreferencesGroup title="Empty State">
          <Card padding={0}>
            <AdwStatusPage
              cssClasses={["compact"]}
              iconName="system-search-symbolic"
              title="No Results"
              description="Try a different search"
              heightRequest={240}
            />
          </Card>
        </AdwPreferencesGroup>
      </AdwPreferencesPage>
    </GtkBox>
  );
}
