/** Adwaita's dialogs and toasts, which show over the window that they are in. */

import { findProperty } from "../../ffi/classes/properties.ts";
import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA, typeOfObject } from "../../ffi/object/instance.ts";
import { dropFocusIn } from "../../reconciler/children/focus.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { host } from "../elements/host.ts";
import type { Enum } from "../elements/types.ts";
import { enclosing, floating, stageFor } from "./floating.ts";
import { applicationOf } from "./windows.ts";

const shown = new WeakSet<object>();

/** How each dialog was last closed. */
const closed = new WeakMap<Adw.Dialog, "sheet" | "window">();

/** Over a window that is not Adwaita's, or cannot be resized, a dialog gets one of its own. */
function ownWindowOf(dialog: Adw.Dialog): Gtk.Window | undefined {
  const parent = dialog.getParent();
  return isA(parent, "GtkWindow") ? parent as Gtk.Window : undefined;
}

function presentDialog(dialog: Adw.Dialog, node: Node): void {
  if (shown.has(dialog)) return ownWindowOf(dialog)?.setVisible(true);
  if (closed.get(dialog) === "window") {
    throw new Error(
      `<${node.type}> was closed in a window of its own, where it can open only once. ` +
        "Unmount it in onClosed and mount it again, instead of changing visible.",
    );
  }
  shown.add(dialog);
  dialog.present(
    enclosing<Gtk.Window>(node, ["GtkWindow"]) ?? applicationOf(node).getActiveWindow(),
  );
  // One that was closed before its second frame would otherwise never open again.
  const sheet = closed.has(dialog) && dialog.getFirstChild()?.getFirstChild();
  if (sheet && findProperty(typeOfObject(sheet), "open")) sheet.setProperty("open", true);
}

function withdrawDialog(dialog: Adw.Dialog): void {
  if (!shown.has(dialog) || !dialog.getParent()) return;
  const window = ownWindowOf(dialog);
  if (window) window.setVisible(false);
  else dialog.forceClose();
}

const dialogs = floating("AdwDialog", presentDialog, withdrawDialog);

defineTraits<Adw.Dialog>("AdwDialog", {
  props: { visible: dialogs.visible },
  created: (dialog, node) =>
    listen(node, dialog, "closed", () => {
      shown.delete(dialog);
      dropFocusIn(dialog);
      closed.set(dialog, ownWindowOf(dialog) ? "window" : "sheet");
    }),
  disposed(dialog) {
    if (!shown.has(dialog) || !ownWindowOf(dialog)) return;
    // forceClose would leave it pointing to the freed window.
    dialog.setCanClose(true);
    dialog.close();
  },
  fadesOut: true,
});

const TOAST_HOSTS = ["AdwToastOverlay", "AdwPreferencesDialog", "AdwPreferencesWindow"];

function showToast(toast: Adw.Toast, node: Node): void {
  if (shown.has(toast)) return;
  const host = enclosing<Adw.ToastOverlay>(node, TOAST_HOSTS) ??
    stageFor(node, node.owner!) as Adw.ToastOverlay | undefined;
  if (!host) throw new TypeError("<AdwToast> must be inside an <AdwToastOverlay>, at any depth.");
  shown.add(toast);
  host.addToast(toast);
}

const toasts = floating("AdwToast", showToast, (toast) => shown.delete(toast) && toast.dismiss());

defineTraits<Adw.Toast>("AdwToast", {
  created: (toast, node) => listen(node, toast, "dismissed", () => shown.delete(toast)),
  places: { children: "customTitle" },
  fadesOut: true,
});

defineTraits("GObject", { places: { AdwDialog: dialogs.place, AdwToast: toasts.place } });

defineVirtualElement("x.AlertDialogResponse", {
  role: "data",
  parents: "an <AdwAlertDialog>",
  required: ["id", "label"],
  props: {
    id: checkAs("utf8"),
    label: checkAs("utf8"),
    appearance: checkAs("Adw.ResponseAppearance"),
    enabled: checkAs("boolean"),
  },
});

const responseIds = new WeakMap<Adw.AlertDialog, string[]>();

const responses: Place<Adw.AlertDialog> = {
  settle(dialog, entries) {
    const before = responseIds.get(dialog) ?? [], ids: string[] = [];
    const wanted = entries.filter((entry) => {
      const id = entry.applied.id as string;
      if (!ids.includes(id)) return ids.push(id);
      fault(entry, new Error(`Two of <x.AlertDialogResponse> have the id "${id}". Change one.`));
    });
    responseIds.set(dialog, ids);
    let same = 0;
    while (same < before.length && before[same] === ids[same]) same++;
    for (const id of before.slice(same)) dialog.removeResponse(id);
    wanted.forEach(({ applied: { label, appearance, enabled } }, index) => {
      const id = ids[index];
      if (index < same) dialog.setResponseLabel(id, label as string);
      else dialog.addResponse(id, label as string);
      dialog.setResponseAppearance(id, appearance as Adw.ResponseAppearance ?? 0);
      dialog.setResponseEnabled(id, enabled !== false);
    });
  },
};

defineTraits(["AdwAlertDialog", "AdwMessageDialog"], {
  places: { children: "extraChild", "x.AlertDialogResponse": responses },
});

/** A button of an `AdwAlertDialog`. The dialog's `onResponse` gets its `id`. */
export const AlertDialogResponse: (
  props: {
    id: string;
    label: string;
    appearance?: Enum<Adw.ResponseAppearance, typeof Adw.ResponseAppearance>;
    enabled?: boolean;
  },
) => React.ReactNode = host("x.AlertDialogResponse");
