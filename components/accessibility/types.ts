/** The types of the props that tell assistive technology of a widget. */

import type * as Gtk from "../../ffi/generated/gtk.js";

/** A widget or a ref to one. An empty ref is skipped until it has a widget. */
export type WidgetTarget = Gtk.Widget | { readonly current: Gtk.Widget | null };

/** One or several of them. */
export type WidgetTargets = WidgetTarget | readonly (WidgetTarget | null | undefined)[];

/** Each is the ARIA attribute of the same name. */
export interface AccessibleProps {
  /** Its name, where it shows none or a poor one, as a button with an icon does. */
  accessibleLabel: string;
  /** Read out after its name. */
  accessibleDescription: string;
  /** How to use it. Needs GTK 4.16. */
  accessibleHelpText: string;
  accessibleAutocomplete: Gtk.AccessibleAutocomplete;
  accessibleHasPopup: boolean;
  /** Such as "Control+S". */
  accessibleKeyShortcuts: string;
  /** The depth of a heading or of an item in a tree, from 1. */
  accessibleLevel: number;
  accessibleModal: boolean;
  accessibleMultiLine: boolean;
  accessibleMultiSelectable: boolean;
  accessibleOrientation: Gtk.Orientation;
  accessiblePlaceholder: string;
  accessibleReadOnly: boolean;
  accessibleRequired: boolean;
  accessibleRoleDescription: string;
  accessibleSort: Gtk.AccessibleSort;
  accessibleValueMax: number;
  accessibleValueMin: number;
  accessibleValueNow: number;
  accessibleValueText: string;

  accessibleBusy: boolean;
  accessibleChecked: boolean | "mixed";
  accessibleDisabled: boolean;
  accessibleExpanded: boolean;
  /** Hides it from assistive technology alone. */
  accessibleHidden: boolean;
  accessibleInvalid: boolean;
  accessiblePressed: boolean | "mixed";
  accessibleSelected: boolean;

  /** The widgets whose text is its name. */
  accessibleLabelledBy: WidgetTargets;
  /** The widgets whose text is its description. */
  accessibleDescribedBy: WidgetTargets;
  accessibleControls: WidgetTargets;
  accessibleDetails: WidgetTargets;
  accessibleFlowTo: WidgetTargets;
  accessibleOwns: WidgetTargets;
  accessibleActiveDescendant: WidgetTarget;
  /** Says what is wrong while it is `accessibleInvalid`. */
  accessibleErrorMessage: WidgetTarget;
  accessibleColCount: number;
  accessibleColIndex: number;
  accessibleColSpan: number;
  accessiblePosInSet: number;
  accessibleRowCount: number;
  accessibleRowIndex: number;
  accessibleRowSpan: number;
  accessibleSetSize: number;
}
