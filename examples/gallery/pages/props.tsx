import { cx, GtkBox, GtkCheckButton, GtkFrame, GtkLabel, GtkPaned } from "@mullion/ui";
import { useState } from "react";

const LEAST = 120;
const MOST = 360;

export function PropsPage() {
  const [position, setPosition] = useState(200);
  const [isLarge, setLarge] = useState(false);
  const hue = position - LEAST;
  const toggle = <GtkCheckButton label="Large Text" active={isLarge} onActiveChanged={setLarge} />;
  return (
    <GtkBox orientation="vertical" spacing={12} margin={24}>
      <GtkFrame labelWidget={toggle}>
        <GtkPaned
          heightRequest={160}
          wideHandle
          position={position}
          onPositionChanged={(moved) => setPosition(Math.min(Math.max(moved, LEAST), MOST))}
          startChild={
            <GtkLabel
              label={`${position} px`}
              cssClasses={cx("numeric", isLarge && "title-1")}
              style={{ background: `hsl(${hue}, 60%, 35%)`, color: "white" }}
            />
          }
          endChild={<GtkLabel label="Drag the handle" wrap />}
        />
      </GtkFrame>
      <GtkLabel halign="start" wrap cssClasses="dim-label">
        The position is state, which keeps it from {LEAST} to {MOST}.
      </GtkLabel>
    </GtkBox>
  );
}
