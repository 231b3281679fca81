/** The props that depend on each other in ready-made dialogs. */

import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { rivals } from "../../reconciler/props/joints.ts";

const LICENSES = ["license", "licenseType"];

defineTraits(["GtkAboutDialog", "AdwAboutDialog", "AdwAboutWindow"], {
  joints: [{ names: [...LICENSES, "wrapLicense"], rivals: LICENSES }],
});

defineTraits("GtkAboutDialog", {
  joints: [rivals("logo", "logoIconName"), { names: ["programName", "version", "title"] }],
});

// GTK refuses several files for saving, so that this is on only after the action has changed.
defineTraits("GtkFileChooser", {
  props: { selectMultiple: { order: (isOn) => isOn ? Order.AFTER_PROPS : Order.FIRST } },
});
