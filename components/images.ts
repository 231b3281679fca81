/** Widgets that show one image, from whichever source they were given last. */

import { defineTraits } from "../reconciler/elements/traits.ts";
import { rivals } from "../reconciler/props/joints.ts";

defineTraits("GtkImage", {
  joints: [rivals("iconName", "file", "resource", "gicon", "paintable")],
});
defineTraits("GtkPicture", {
  joints: [rivals("file", "paintable"), rivals("keepAspectRatio", "contentFit")],
});
defineTraits("AdwStatusPage", { joints: [rivals("iconName", "paintable")] });
