import { createRef, GtkBox, GtkButton, GtkLabel, quit } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { check, pause, report, show } from "./measure.tsx";

const WARM_UP = 20_000, CALLS = 100_000;

function perCall(name: string, loop: (count: number) => void): void {
  loop(WARM_UP);
  const start = performance.now();
  loop(CALLS);
  report(name, (performance.now() - start) * 1e6 / CALLS, "ns");
}

const labelRef = createRef<Gtk.Label>(), buttonRef = createRef<Gtk.Button>();
let sum = 0, clicks = 0;
await show(
  <GtkBox orientation={Gtk.Orientation.VERTICAL}>
    <GtkLabel ref={labelRef} label="Hello" />
    <GtkButton ref={buttonRef} label="Click" onClicked={() => void clicks++} />
  </GtkBox>,
);
await pause(200);

const label = labelRef.current!, button = buttonRef.current!;
perCall("call.getter", (count) => {
  for (let at = 0; at < count; at++) sum += label.getXalign();
});
perCall("call.setText", (count) => {
  for (let at = 0; at < count; at++) label.setText(at & 1 ? "text one" : "text two");
});
perCall("signal.emit", (count) => {
  for (let at = 0; at < count; at++) button.emit("clicked");
});
check(sum === (WARM_UP + CALLS) / 2 && clicks === WARM_UP + CALLS, "counts");
quit();
