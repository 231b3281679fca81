/** Tells the desktop's portal which application this is. It listens only before any other call. */

import { g_object_unref } from "../../native/c-api.ts";
import { wordFunction } from "../../native/c-call.ts";
import { withScope } from "../../native/scope.ts";
import { readText, writeText } from "../../native/text.ts";

const SESSION_BUS = 2;
const NO_AUTO_START = 2;
const REGISTER = [
  "org.freedesktop.portal.Desktop",
  "/org/freedesktop/portal/desktop",
  "org.freedesktop.host.portal.Registry",
  "Register",
];

const defaultApplication = wordFunction("gio", "g_application_get_default", 0, "word");
const idOf = wordFunction("gio", "g_application_get_application_id", 1, "word");
const getBus = wordFunction("gio", "g_bus_get_sync", 3, "word");
const newMethodCall = wordFunction("gio", "g_dbus_message_new_method_call", 4, "word");
const setFlags = wordFunction("gio", "g_dbus_message_set_flags", 2);
const setBody = wordFunction("gio", "g_dbus_message_set_body", 2);
const send = wordFunction("gio", "g_dbus_connection_send_message", 5);
const parseVariant = wordFunction("glib", "g_variant_parse", 5, "word");
const unrefVariant = wordFunction("glib", "g_variant_unref", 1);

/**
 * GTK 4.18 does this as an application starts up, and then ends the process if there is no display.
 * So the display is opened earlier, and this comes before that. The portal refuses the repetition.
 */
export function identifyToPortal(): void {
  const application = defaultApplication();
  const id = application && idOf(application);
  // The reference is kept, as the portal knows an application by its connection.
  const bus = id && getBus(SESSION_BUS, 0, 0);
  if (!bus) return;
  withScope((scope) => {
    const message = newMethodCall(...REGISTER.map((text) => writeText(text, scope)));
    // A valid id has no quotes.
    const body = parseVariant(0, writeText(`('${readText(id)}', @a{sv} {})`, scope), 0, 0, 0);
    setFlags(message, NO_AUTO_START);
    setBody(message, body);
    send(bus, message, 0, 0, 0);
    unrefVariant(body);
    g_object_unref(message);
  });
}
