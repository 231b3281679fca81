import {
  AdwActionRow,
  AdwComboRow,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  AdwSpinRow,
  AdwSwitchRow,
  GtkCheckButton,
  GtkScale,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";

const TEAS = ["Assam", "Darjeeling", "Oolong", "Rooibos", "Sencha"];

function CheckRow(props: {
  title: string;
  isChecked: boolean;
  onChange(isChecked: boolean): void;
  /** Makes it a radio button, along with the others of this group. */
  group?: Gtk.CheckButton;
}) {
  const [button, setButton] = useState<Gtk.CheckButton | null>(null);
  return (
    <AdwActionRow title={props.title} activatableWidget={button}>
      <x.ContainerSlot for={AdwActionRow} id="addPrefix">
        <GtkCheckButton
          ref={setButton}
          valign={Gtk.Align.CENTER}
          group={props.group}
          active={props.isChecked}
          onActiveChanged={props.onChange}
        />
      </x.ContainerSlot>
    </AdwActionRow>
  );
}

export function ChoicesPage() {
  const [tea, setTea] = useState("Oolong");
  const [cups, setCups] = useState(2);
  const [minutes, setMinutes] = useState(3);
  const [isIced, setIced] = useState(false);
  const [size, setSize] = useState("Small");
  const [hasLemon, setLemon] = useState(false);
  const [sizeGroup] = useState(() => new Gtk.CheckButton());
  const order =
    `${cups} ${size.toLowerCase()} ${isIced ? "iced " : ""}${tea}${
      hasLemon ? " with lemon" : ""
    }, ` +
    `steeped for ${minutes} min`;

  return (
    <AdwPreferencesPage>
      <AdwPreferencesGroup>
        <AdwActionRow title="Your Order" subtitle={order} cssClasses={["property"]} />
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="Values">
        <AdwComboRow title="Tea" items={TEAS} selectedId={tea} onSelectionChanged={setTea} />
        <AdwSpinRow title="Cups" lower={1} upper={12} value={cups} onValueChanged={setCups} />
        <AdwActionRow title="Minutes">
          <GtkScale
            accessibleLabel="Minutes"
            hexpand
            lower={1}
            upper={8}
            roundDigits={0}
            value={minutes}
            onValueChanged={setMinutes}
          />
        </AdwActionRow>
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="On or Off">
        <AdwSwitchRow title="Iced" active={isIced} onActiveChanged={setIced} />
        <CheckRow title="Lemon" isChecked={hasLemon} onChange={setLemon} />
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="One of Several">
        {["Small", "Large"].map((title) => (
          <CheckRow
            key={title}
            title={title}
            group={sizeGroup}
            isChecked={size === title}
            onChange={(isOn) => isOn && setSize(title)}
          />
        ))}
      </AdwPreferencesGroup>
    </AdwPreferencesPage>
  );
}
