import {
  AdwPreferencesGroup,
  AdwPreferencesPage,
  GtkBox,
  GtkButton,
  GtkImage,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { type ReactNode, useState } from "react";
import { Card } from "../card.tsx";

const { CENTER } = Gtk.Align;

function Sample(props: { title: string; action: string; onPlay(): void; children: ReactNode }) {
  return (
    <AdwPreferencesGroup title={props.title}>
      <x.Slot for={AdwPreferencesGroup} id="headerSuffix">
        <GtkButton label={props.action} cssClasses={["flat"]} onClicked={props.onPlay} />
      </x.Slot>
      <Card>
        <GtkBox heightRequest={104} halign={CENTER}>{props.children}</GtkBox>
      </Card>
    </AdwPreferencesGroup>
  );
}

function Figure({ icon, label }: { icon: string; label: string }) {
  return (
    <GtkImage
      iconName={icon}
      accessibleLabel={label}
      pixelSize={48}
      valign={CENTER}
      cssClasses={["accent"]}
    />
  );
}

export function AnimationPage() {
  const [isAcross, setAcross] = useState(false);
  const [isLarge, setLarge] = useState(false);
  const [isShown, setShown] = useState(true);
  return (
    <AdwPreferencesPage>
      <Sample title="Timed" action="Roll" onPlay={() => setAcross(!isAcross)}>
        <x.Animation
          initial={false}
          animate={{ translateX: isAcross ? 100 : -100, rotate: isAcross ? 360 : 0 }}
          transition={{ duration: 700, easing: Adw.Easing.EASE_IN_OUT_CUBIC }}
        >
          <Figure icon="applications-system-symbolic" label="Cog" />
        </x.Animation>
      </Sample>

      <Sample title="Spring" action={isLarge ? "Shrink" : "Grow"} onPlay={() => setLarge(!isLarge)}>
        <x.Animation
          initial={false}
          animate={{ scale: isLarge ? 1.8 : 1 }}
          transition={{ mode: "spring", damping: 0.35, stiffness: 250 }}
        >
          <Figure icon="emote-love-symbolic" label="Heart" />
        </x.Animation>
      </Sample>

      <Sample
        title="Enter and Exit"
        action={isShown ? "Hide" : "Show"}
        onPlay={() => setShown(!isShown)}
      >
        {isShown && (
          <x.Animation
            animateOnMount
            initial={{ opacity: 0, translateY: -32 }}
            animate={{ opacity: 1, translateY: 0 }}
            exit={{ opacity: 0, translateY: 32 }}
          >
            <Figure icon="mail-send-symbolic" label="Letter" />
          </x.Animation>
        )}
      </Sample>
    </AdwPreferencesPage>
  );
}
