/** An app that has the named things under way, and ends as it is told once they are on screen. */

import * as ui from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { Component, createRef, useEffect, useLayoutEffect, useState } from "react";

const [ending, ...underWay] = Deno.args;
const ROWS = Array.from({ length: 500 }, (_, at) => `Row ${at}`);
const window = createRef<Adw.ApplicationWindow>();

function AsyncCalls() {
  useEffect(() => {
    const cancellable = new Gio.Cancellable();
    const read = (): unknown =>
      Gio.File.newForUri(import.meta.url).loadContentsAsync(cancellable).then(read, () => {});
    read();
    return () => cancellable.cancel();
  }, []);
  return null;
}

function Dialogs() {
  useEffect(() => void new Adw.AlertDialog().chooseAsync(window.current).catch(() => {}), []);
  return (
    <>
      <ui.AdwAboutDialog />
      <ui.GtkAboutDialog />
    </>
  );
}

const THINGS = {
  list: (
    <ui.GtkScrolledWindow hexpand>
      <ui.GtkListView items={ROWS} />
    </ui.GtkScrolledWindow>
  ),
  table: (
    <ui.GtkScrolledWindow hexpand>
      <ui.GtkColumnView items={ROWS}>
        <ui.x.ColumnViewColumn
          id="a"
          title="A"
          renderCell={(row) => <ui.GtkLabel label={`${row}`} />}
        />
      </ui.GtkColumnView>
    </ui.GtkScrolledWindow>
  ),
  dialog: <Dialogs />,
  animation: (
    <ui.x.Animation
      initial={{ rotate: 0 }}
      animate={{ rotate: 360 }}
      transition={{ duration: 600_000 }}
      animateOnMount
    >
      <ui.GtkSpinner spinning />
    </ui.x.Animation>
  ),
  async: <AsyncCalls />,
};

const fail = () => {
  throw new Error("the end");
};
const inHandler = (action: () => unknown) => GLib.idleAdd(0, () => void action());
let enter: (phase: string) => void;

const ENDINGS: Record<string, () => unknown> = {
  "quit()": ui.quit,
  "quit() in a handler": () => inHandler(ui.quit),
  "quit() in an effect": () => enter("effect"),
  "the last window": () => window.current!.destroy(),
  "Deno.exit": () => Deno.exit(3),
  "Deno.exit in a handler": () => inHandler(() => Deno.exit(3)),
  "Deno.exit in an effect": () => enter("effect"),
  "Deno.exit in a render": () => enter("render"),
  "Deno.exit in a cleanup": ui.quit,
  "an uncaught error": fail,
  "an unhandled rejection": () => Promise.resolve().then(fail),
  "a component that throws": () => enter("crash"),
};

class Classic extends Component {
  override componentWillUnmount() {
    console.log("class cleaned up");
  }

  override render() {
    return null;
  }
}

function Effects() {
  const [phase, setPhase] = useState("");
  enter = setPhase;
  useEffect(() => () => void (ending === "Deno.exit in a cleanup" && Deno.exit(3)), []);
  useLayoutEffect(() => () => console.log("layout cleaned up"), []);
  useEffect(() => () => console.log("effect cleaned up"), []);
  useEffect(() => {
    if (phase === "effect") ending.startsWith("quit") ? ui.quit() : Deno.exit(3);
  }, [phase]);
  if (phase === "render") Deno.exit(3);
  if (phase === "crash") fail();
  return <Classic />;
}

ui.onUncaughtError((error) => console.log(`heard ${(error as Error).message}`));
ui.render(
  <ui.AdwApplicationWindow ref={window} defaultWidth={700} defaultHeight={500}>
    <ui.GtkBox>
      <Effects />
      {underWay.map((name) => <ui.GtkBox key={name}>{THINGS[name]}</ui.GtkBox>)}
    </ui.GtkBox>
  </ui.AdwApplicationWindow>,
  "org.example.Ending",
);

const application = Gio.Application.getDefault()!;
application.connect("shutdown", () => console.log("shutdown"));
application.connect("notify::is-registered", () => console.log("unregistered"));

const filter = Gtk.CustomFilter.new(() => true);
addEventListener(
  "unload",
  () => filter.match(Gtk.StringObject.new("")) || console.log("disarmed too soon"),
);

// Stands for a download, which outlasts an orderly end until the test lets it go.
const lingering = setInterval(() => {}, 1000);
Deno.addSignalListener("SIGUSR2", function letGo() {
  clearInterval(lingering);
  Deno.removeSignalListener("SIGUSR2", letGo);
});

let frames = 0;
window.current!.addTickCallback(() => {
  if (++frames < 3) return true;
  console.log("on screen");
  if (ENDINGS[ending]) setTimeout(ENDINGS[ending]);
  return false;
});
