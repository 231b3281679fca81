import {
  AdwActionRow,
  AdwApplicationWindow,
  AdwHeaderBar,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  type AnimatableProperties,
  type AnimationProps,
  css,
  GtkBox,
  GtkButton,
  GtkFlowBox,
  GtkImage,
  GtkLabel,
  GtkToggleButton,
  quit,
  render,
  x,
} from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";

const { CENTER, START } = Gtk.Align;

const VALUES: Required<AnimatableProperties> = {
  opacity: 0.2,
  translateX: 18,
  translateY: -12,
  scale: 1.5,
  scaleX: 1.8,
  scaleY: 0.4,
  rotate: 135,
  skewX: 30,
  skewY: 30,
};

const TRANSITIONS: Record<string, AnimationProps["transition"]> = {
  "Ease out": { duration: 600 },
  "Bounce, after a delay": { duration: 900, delay: 300, easing: Adw.Easing.EASE_OUT_BOUNCE },
  "Three times, to and fro": { repeat: 2, alternate: true },
  "Spring": { mode: "spring" },
  "Loose spring": { mode: "spring", damping: 0.4, stiffness: 150 },
};

const FRUIT = ["Apple", "Pear", "Plum", "Fig", "Quince", "Cherry"];

const shape = css`
  min-width: 24px;
  min-height: 24px;
  border-radius: 6px;
  background: @accent_bg_color;
`;
const tile = css`
  padding: 24px 12px 12px;
`;

const Shape = () => <GtkBox cssClasses={[shape]} halign={CENTER} valign={CENTER} />;

function Values({ isOn }: { isOn: boolean }) {
  return (
    <AdwPreferencesGroup title="Values">
      <GtkFlowBox
        homogeneous
        minChildrenPerLine={3}
        maxChildrenPerLine={5}
        selectionMode={Gtk.SelectionMode.NONE}
        cssClasses={["card"]}
      >
        {Object.entries(VALUES).map(([name, value], index) => (
          <GtkBox
            key={name}
            orientation={Gtk.Orientation.VERTICAL}
            spacing={18}
            cssClasses={[tile]}
          >
            <x.Animation
              initial={{ scale: 0 }}
              animate={isOn ? { [name]: value } : {}}
              transition={{ mode: "spring", damping: 0.6, delay: 30 * index }}
              animateOnMount
            >
              <Shape />
            </x.Animation>
            <GtkLabel label={name} cssClasses={["caption"]} />
          </GtkBox>
        ))}
      </GtkFlowBox>
    </AdwPreferencesGroup>
  );
}

function Race({ title, isOn }: { title: string; isOn: boolean }) {
  const [isMoving, setMoving] = useState(false);
  return (
    <AdwActionRow title={title} subtitle={isMoving ? "Moving" : "At rest"}>
      <GtkBox widthRequest={220}>
        <x.Animation
          animate={{ translateX: isOn ? 160 : 0 }}
          transition={TRANSITIONS[title]}
          onAnimationStart={() => setMoving(true)}
          onAnimationComplete={() => setMoving(false)}
        >
          <Shape />
        </x.Animation>
      </GtkBox>
    </AdwActionRow>
  );
}

function Basket() {
  const [basket, setBasket] = useState(FRUIT.slice(0, 2));
  const missing = FRUIT.find((fruit) => !basket.includes(fruit));
  return (
    <AdwPreferencesGroup title="Entering and Leaving">
      <x.Slot for={AdwPreferencesGroup} id="headerSuffix">
        <GtkButton
          iconName="list-add-symbolic"
          tooltipText="Add"
          cssClasses={["flat"]}
          valign={START}
          sensitive={missing !== undefined}
          onClicked={() => setBasket([...basket, missing!])}
        />
      </x.Slot>
      {basket.map((fruit) => (
        <x.Animation
          key={fruit}
          initial={{ opacity: 0, translateY: -12 }}
          exit={{ opacity: 0, translateX: 60 }}
          animateOnMount
        >
          <AdwActionRow title={fruit}>
            <GtkButton
              iconName="user-trash-symbolic"
              tooltipText={`Remove ${fruit}`}
              cssClasses={["flat"]}
              valign={CENTER}
              onClicked={() => setBasket(basket.filter((other) => other !== fruit))}
            />
          </AdwActionRow>
        </x.Animation>
      ))}
    </AdwPreferencesGroup>
  );
}

function App() {
  const [isOn, setOn] = useState(false);
  return (
    <AdwApplicationWindow title="Animations" defaultWidth={620} defaultHeight={860} onClose={quit}>
      <GtkBox orientation={Gtk.Orientation.VERTICAL}>
        <AdwHeaderBar>
          <GtkToggleButton label="_Move" useUnderline active={isOn} onActiveChanged={setOn} />
          {isOn && (
            <x.Animation
              animate={{ rotate: 360 }}
              exit={{ scale: 0 }}
              transition={{ duration: 900, easing: Adw.Easing.LINEAR, repeat: Infinity }}
              animateOnMount
            >
              <GtkImage iconName="view-refresh-symbolic" marginStart={6} />
            </x.Animation>
          )}
        </AdwHeaderBar>
        <AdwPreferencesPage vexpand>
          <Values isOn={isOn} />
          <AdwPreferencesGroup title="Transitions">
            {Object.keys(TRANSITIONS).map((title) => (
              <Race
                key={title}
                title={title}
                isOn={isOn}
              />
            ))}
          </AdwPreferencesGroup>
          <Basket />
        </AdwPreferencesPage>
      </GtkBox>
    </AdwApplicationWindow>
  );
}

render(<App />, "org.example.Animations");
