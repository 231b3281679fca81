/**
 * What GIR does not say, or says wrongly, about who keeps and who frees memory. Each entry comes
 * from the C source. `borrowing.ts` applies them, and leaves out what seems to need one and has none.
 */

import type { ParameterSpec, SourceSpec } from "../../../ffi/base/schema.ts";
import { Facts } from "./facts.ts";

/** Functions that keep their argument's memory, and the ones that are called in their place. */
export const COPYING_TWINS: Facts<string> = Facts.of({
  pango_font_description_copy_static: "pango_font_description_copy",
  pango_font_description_merge_static: "pango_font_description_merge",
  pango_font_description_set_family_static: "pango_font_description_set_family",
  pango_font_description_set_features_static: "pango_font_description_set_features",
  pango_font_description_set_variations_static: "pango_font_description_set_variations",
});

/**
 * Types that point into another value without a reference, and the types that they are got from.
 * A function that returns such a struct, and takes none of these, is left out.
 */
export const BORROWERS: Facts<readonly string[]> = Facts.of({
  "Adw.Toggle": ["Adw.ToggleGroup"],
  "Gtk.ATContext": ["Gtk.Accessible"],
  "Gtk.BitsetIter": ["Gtk.Bitset"],
  "Gtk.PrintBackend": ["Gtk.Printer"],
  "Gtk.PrintContext": ["Gtk.PrintOperation", "Gtk.PrintOperationPreview"],
  "Gtk.TextIter": ["Gtk.TextBuffer", "Gtk.TextView", "Gtk.TextIter"],
  "Gtk.TreeIter": [
    "Gtk.TreeModel",
    "Gtk.ComboBox",
    "Gtk.IconView",
    "Gtk.TreeSelection",
    "Gtk.TreeView",
    "Gtk.TreeIter",
  ],
  "Gtk.TreeSelection": ["Gtk.TreeView"],
  "Pango.AttrIterator": ["Pango.AttrList", "Pango.AttrIterator"],
  "Pango.Font": ["Pango.FontMap", "Pango.Fontset"],
  "Pango.FontFace": ["Pango.FontFamily"],
  "Pango.FontFamily": ["Pango.FontMap"],
  "Pango.Fontset": ["Pango.FontMap"],
  "Pango.GlyphItemIter": ["Pango.GlyphItemIter"],
  "Pango.LayoutIter": ["Pango.Layout", "Pango.LayoutIter"],
  "Pango.LayoutLine": ["Pango.Layout", "Pango.LayoutIter", "Pango.Renderer"],
  "Pango.ScriptIter": [],
});

/** Classes that keep no reference to the objects in these construct-only properties. */
export const UNREFERENCED_PROPERTIES: Facts<string[]> = Facts.of({
  "Gtk.Constraint": ["source", "target"],
});

/** How long a struct that C hands out lasts, where a copy of it cannot be kept. */
export const STRUCT_LIVES: Facts<"callback" | "process"> = Facts.of({
  // Holding a drawing context until the next collection would hold its whole surface.
  "cairo.Context": "callback",
  // These two lie on C's stack, and their GTypes are bare pointers.
  "Gdk.DragSurfaceSize": "callback",
  "Gdk.ToplevelSize": "callback",
  // It points into the text that is being searched.
  "GLib.MatchInfo": "callback",
  "Gio.IOExtension": "process",
  "Gio.IOExtensionPoint": "process",
});

/** Callbacks that only the main loop calls. */
export const SOURCE_CALLBACKS: Facts<true> = Facts.of({
  "GLib.ChildWatchFunc": true,
  "GLib.IOFunc": true,
  "GLib.SourceFunc": true,
  "GLib.UnixFDSourceFunc": true,
});

/** As in the tables, but `pointsInto` is keyed by the names of parameters. */
export interface ValueFact extends Partial<Omit<ParameterSpec, "pointsInto">> {
  readonly pointsInto?: Readonly<Record<string, Omit<SourceSpec, "parameter">>>;
}

const POINTER = { relation: "pointer" } as const;
const INTO_THIS: ValueFact = { pointsInto: { this: {} } };
const VIEW_OF_THIS: ValueFact = { pointsInto: { this: { relation: "view" } } };
const MEMBER_OF_THIS: ValueFact = { pointsInto: { this: { relation: "member" } } };
const intoFontMap = (through: string): ValueFact => ({ pointsInto: { this: { through } } });
const BORROWED: ValueFact = { transfer: undefined };
const TAKEN: ValueFact = { transfer: "full" };
const ENDED: ValueFact = { effect: "ends" };
const RETAINED: ValueFact = { effect: "retains" };
const RELEASED: ValueFact = { effect: "releases" };
const KEPT_BY_RESULT: ValueFact = { scope: "result", heldBy: "result" };
/** `G_PARAM_STATIC_NAME`, `_NICK` and `_BLURB`. */
const STATIC_STRINGS = 0xe0;

/** By "symbol value", where the value is a parameter's name in the tables, or "result". */
export const VALUE_FACTS: Facts<ValueFact> = new Facts<ValueFact>([
  // Arguments that ask C not to copy.
  [/^(g|gtk)_param_spec_\w+ flags$/, { without: STATIC_STRINGS }],
  ["gdk_pixbuf_new_from_inline copyPixels", { alwaysTrue: true }],

  // Any change to these would leave their iterators pointing at freed memory.
  ["pango_attr_list_get_iterator this", { copyWith: "pango_attr_list_copy" }],
  [/^gtk_bitset_iter_init_\w+ set$/, { copyWith: "gtk_bitset_copy" }],

  // Arguments that C keeps by their address.
  ["g_cancellable_push_current this", RETAINED],
  ["g_cancellable_pop_current this", RELEASED],
  ["g_dbus_interface_info_cache_build this", RETAINED],
  ["g_dbus_interface_info_cache_release this", RELEASED],
  ["g_main_context_add_poll fd", RETAINED],
  ["g_main_context_remove_poll fd", RELEASED],
  ["g_source_add_poll fd", RETAINED],
  ["g_source_remove_poll fd", RELEASED],
  ["gtk_property_expression_new_for_pspec pspec", RETAINED],

  // Models that read their widget, and are not told when it is freed.
  ["adw_leaflet_get_pages result", VIEW_OF_THIS],
  ["adw_navigation_view_get_navigation_stack result", VIEW_OF_THIS],
  ["adw_squeezer_get_pages result", VIEW_OF_THIS],
  ["adw_view_stack_get_pages result", VIEW_OF_THIS],
  ["gtk_assistant_get_pages result", VIEW_OF_THIS],
  ["gtk_notebook_get_pages result", VIEW_OF_THIS],
  ["gtk_stack_get_pages result", VIEW_OF_THIS],

  // Other values that are left pointing to one of the arguments.
  ["adw_multi_layout_view_add_layout layout", MEMBER_OF_THIS],
  ["adw_multi_layout_view_get_layout result", MEMBER_OF_THIS],
  ["adw_multi_layout_view_get_layout_by_name result", MEMBER_OF_THIS],
  ["adw_toggle_group_add toggle", INTO_THIS],
  ["gtk_accessible_list_new_from_array result", { pointsInto: { accessibles: POINTER } }],
  ["gtk_accessible_list_new_from_list result", { pointsInto: { list: POINTER } }],
  ["gtk_constraint_layout_add_constraint constraint", INTO_THIS],
  ["gtk_constraint_layout_add_constraints_from_descriptionv result", {
    pointsInto: { this: {}, views: POINTER },
  }],
  ["gtk_constraint_layout_add_guide guide", INTO_THIS],
  ["gtk_constraint_new result", { pointsInto: { target: POINTER, source: POINTER } }],
  ["gtk_constraint_new_constant result", { pointsInto: { target: POINTER } }],
  ["gtk_im_context_set_client_widget this", { pointsInto: { widget: POINTER } }],
  // The manager holds it only for as long as the child is in its parent.
  ["gtk_layout_manager_get_layout_child result", { pointsInto: { child: {}, this: POINTER } }],
  ["gtk_widget_add_mnemonic_label this", { pointsInto: { label: POINTER } }],
  ["pango_attr_iterator_get_font desc", INTO_THIS],
  ["pango_context_list_families families", intoFontMap("pango_context_get_font_map")],
  ["pango_context_load_font result", intoFontMap("pango_context_get_font_map")],
  ["pango_context_load_fontset result", intoFontMap("pango_context_get_font_map")],
  ["pango_font_get_face result", intoFontMap("pango_font_get_font_map")],

  // Functions that free what they are given, or leave it unusable.
  ["g_dir_close this", ENDED],
  ["g_memory_output_stream_steal_as_bytes this", ENDED],
  ["g_variant_builder_end this", ENDED],
  ["g_variant_dict_end this", ENDED],
  ["gdk_surface_destroy this", TAKEN],
  ["gsk_shader_args_builder_to_args this", ENDED],
  ["gtk_snapshot_to_node this", ENDED],
  ["gtk_snapshot_to_paintable this", ENDED],
  ["pango_attr_iterator_destroy this", TAKEN],
  ["pango_markup_parser_finish context", ENDED],

  // Results whose ownership is annotated wrongly.
  ["adw_carousel_get_scroll_params result", BORROWED],
  ["adw_entry_row_get_attributes result", BORROWED],
  ["adw_flap_get_reveal_params result", BORROWED],
  ["adw_leaflet_get_child_transition_params result", BORROWED],
  ["g_value_reset result", BORROWED],
  ["g_variant_type_string_scan endptr", BORROWED],
  ["gdk_texture_downloader_get_color_state result", BORROWED],
  ["gtk_drop_target_async_get_formats result", BORROWED],
  ["pango_markup_parser_new result", TAKEN],

  // Callbacks whose scope is annotated wrongly.
  ["gtk_custom_layout_new allocate", KEPT_BY_RESULT],
  ["gtk_custom_layout_new measure", KEPT_BY_RESULT],
  ["gtk_custom_layout_new requestMode", KEPT_BY_RESULT],
  // It is called at each `complete`.
  ["g_simple_async_result_new callback", KEPT_BY_RESULT],
  ["g_simple_async_result_new_from_error callback", KEPT_BY_RESULT],
  // Only the forked child calls it.
  [/^g_desktop_app_info_launch_uris_as_manager\w* userSetup$/, { scope: "call" }],
  // The column keeps it, and may move to another view.
  ["gtk_tree_view_insert_column_with_data_func func", { heldBy: undefined }],
]);

/** Functions that look as if they keep or free memory, and are safe as they are annotated. */
export const HARMLESS: Facts<true> = new Facts(
  [
    // They empty it, and it stays usable or answers with a critical.
    "cairo_surface_finish",
    "g_checksum_reset",
    "g_date_clear",
    "g_io_channel_close",
    "g_source_destroy",
    "g_strv_builder_end",
    "g_unix_fd_list_steal_fds",
    "g_unix_fd_message_steal_fds",
    "g_value_steal_string",
    "gtk_native_dialog_destroy",
    // It drops GTK's own reference.
    "gtk_window_destroy",
    // Their names have another meaning.
    "g_variant_builder_close",
    "gdk_pixbuf_animation_get_static_image",
    "gdk_pixbuf_animation_is_static_image",
    "gsk_path_builder_close",
    "gtk_expression_is_static",
  ].map((symbol) => [symbol, true]),
);
