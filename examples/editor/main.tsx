import { render } from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { APP_ID } from "./settings.ts";
import { App } from "./ui/app.tsx";

const sessionFolder = `${GLib.getUserStateDir()}/${APP_ID}`;

render(<App sessionFolder={sessionFolder} />, APP_ID, Gio.ApplicationFlags.HANDLES_OPEN);
