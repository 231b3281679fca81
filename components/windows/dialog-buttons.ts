/** The buttons that choose a colour or a font. In C they are insensitive until they get a dialog. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import { NO_PROPS, type Props } from "../../reconciler/tree/node.ts";

type Dialog = Gtk.ColorDialog | Gtk.FontDialog;
type Button = { getDialog(): Dialog | null; setDialog(dialog: Dialog): void };

/** `flags` are the dialog's properties that are true by default. */
function defineDialogButton(typeName: string, newDialog: () => Dialog, flags: string[]): void {
  const settings = ["title", ...flags];

  function write(button: Button, props: Props, previous: Props): string | undefined {
    if (props.dialog) {
      if (settings.some((name) => props[name] != null)) {
        return 'do not go together. Set up the "dialog" that you pass, or leave it out';
      }
      return void button.setDialog(props.dialog as Dialog);
    }
    // A dialog cannot lose its title.
    const isSpent = previous.dialog || (previous.title != null && props.title == null);
    const dialog = (isSpent ? null : button.getDialog()) ?? newDialog();
    if (props.title != null) dialog.setTitle(props.title as string);
    for (const name of flags) dialog.setProperty(name, props[name] ?? true);
    button.setDialog(dialog);
  }

  defineTraits<Button>(typeName, {
    props: {
      title: { check: checkAs("utf8") },
      ...Object.fromEntries(flags.map((name) => [name, { check: checkAs("boolean") }])),
    },
    joints: [{ names: ["dialog", ...settings], write }],
    created(button, node) {
      if (!button.getDialog()) quietly(node, () => write(button, NO_PROPS, NO_PROPS));
    },
  });
}

defineDialogButton("GtkColorDialogButton", () => new Gtk.ColorDialog(), ["modal", "withAlpha"]);
defineDialogButton("GtkFontDialogButton", () => new Gtk.FontDialog(), ["modal"]);

/** What a button with a dialog of its own takes. */
export interface OwnDialogProps {
  /** The title of its dialog. */
  title: string;
  /** Whether its dialog blocks the window. True by default. */
  modal: boolean;
}

/** The props that these rows add, by GType name. */
export interface DialogButtonExtras {
  GtkColorDialogButton: OwnDialogProps & {
    /** Whether the colour can be translucent. True by default. */
    withAlpha: boolean;
  };
  GtkFontDialogButton: OwnDialogProps;
}
