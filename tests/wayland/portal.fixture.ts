/** The settings portal of a desktop that is dark and has high contrast. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { holdMainLoop } from "../../ffi/loop/main-loop.ts";

const APPEARANCE: Record<string, GLib.Variant> = {
  "color-scheme": new GLib.Variant("u", 1),
  "contrast": new GLib.Variant("u", 1),
};

const node = Gio.DBusNodeInfo.newForXml(`<node>
  <interface name="org.freedesktop.portal.Settings">
    <method name="Read"><arg type="s"/><arg type="s"/><arg type="v" direction="out"/></method>
    <method name="ReadAll"><arg type="as"/><arg type="a{sa{sv}}" direction="out"/></method>
  </interface>
</node>`);

function answer(call: Gio.DBusMethodInvocation): void {
  if (call.getMethodName() === "ReadAll") {
    const all = { "org.freedesktop.appearance": APPEARANCE };
    return call.returnValue(new GLib.Variant("(a{sa{sv}})", [all]));
  }
  const [, key] = call.getParameters().unpack() as string[];
  if (!APPEARANCE[key]) return call.returnDbusError("org.freedesktop.portal.Error.NotFound", key);
  call.returnValue(new GLib.Variant("(v)", [GLib.Variant.newVariant(APPEARANCE[key])]));
}

const bus = Gio.busGetSync(Gio.BusType.SESSION);
bus.registerObjectWithClosures2(
  "/org/freedesktop/portal/desktop",
  node.lookupInterface("org.freedesktop.portal.Settings")!,
  (...args: unknown[]) => answer(args.at(-1) as Gio.DBusMethodInvocation),
);
Gio.busOwnNameOnConnection(bus, "org.freedesktop.portal.Desktop", 0, () => console.log("ready"));
holdMainLoop();
