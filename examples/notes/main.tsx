import { render } from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { App } from "./app.tsx";
import { Store } from "./store.ts";

const store = new Store(`${GLib.getUserDataDir()}/mullion-notes`);

render(<App store={store} />, "org.example.Notes", Gio.ApplicationFlags.HANDLES_OPEN);
