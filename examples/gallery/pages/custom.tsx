import {
  AdwPreferencesGroup,
  AdwPreferencesPage,
  GtkBox,
  GtkButton,
  GtkEntry,
  GtkImage,
  GtkScale,
} from "@mullion/ui";
import { useMemo, useState } from "react";
import { Card } from "../card.tsx";
import { Gauge } from "../custom/gauge.ts";
import { Identicon } from "../custom/identicon.ts";
import { Ring } from "../custom/ring.tsx";

const DIGITS = ["1", "2", "3", "4", "5", "6", "7", "8"];

function Dial() {
  const [top, setTop] = useState(0);
  return (
    <AdwPreferencesGroup title="Layout" description="Click a button to turn it to the top">
      <Card>
        <Ring turn={-360 * top / DIGITS.length}>
          {DIGITS.map((digit, index) => (
            <GtkButton
              key={digit}
              label={digit}
              cssClasses={index === top ? "circular suggested-action" : "circular"}
              onClicked={() => setTop(index)}
            />
          ))}
        </Ring>
      </Card>
    </AdwPreferencesGroup>
  );
}

function Charge() {
  const [value, setValue] = useState(64);
  const range = { accessibleValueMin: 0, accessibleValueMax: 100, accessibleValueNow: value };
  return (
    <AdwPreferencesGroup title="Snapshot" description="A class that draws itself">
      <Card>
        <Gauge value={value} cssClasses="title-1 numeric" accessibleLabel="Charge" {...range} />
        <GtkScale
          accessibleLabel="Set the charge"
          upper={100}
          value={value}
          onValueChanged={setValue}
        />
      </Card>
    </AdwPreferencesGroup>
  );
}

function Pattern() {
  const [text, setText] = useState("Mullion");
  const paintable = useMemo(() => new Identicon({ text }), [text]);
  return (
    <AdwPreferencesGroup title="Paintable" description="One picture, drawn anew at each size">
      <Card>
        <GtkBox spacing={24} halign="center">
          {[20, 40, 80].map((size) => (
            <GtkImage key={size} paintable={paintable} pixelSize={size} accessibleLabel="Pattern" />
          ))}
        </GtkBox>
        <GtkEntry accessibleLabel="Text of the pattern" text={text} onTextChanged={setText} />
      </Card>
    </AdwPreferencesGroup>
  );
}

export function CustomPage() {
  return (
    <AdwPreferencesPage>
      <Dial />
      <Charge />
      <Pattern />
    </AdwPreferencesPage>
  );
}
