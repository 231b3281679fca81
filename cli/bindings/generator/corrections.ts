/** Where the bindings depart from the GIR files: what is left out, and what GIR gets wrong. */

import type { ParameterSpec, SignatureSpec } from "../../../ffi/base/schema.ts";
import { Facts } from "./facts.ts";
import type { GirNode } from "./gir.ts";

/** Thrown for something that gets no binding. The message is the reason. */
export class Gap extends Error {}

const MEMORY = "manages memory, which Mullion does by itself";
const KEEPS = "keeps its argument's memory";
const THREADS = "needs JavaScript to run on another thread";

/** C functions that are left out although their types could cross. */
const EXCLUDED_SYMBOLS: Facts<string> = new Facts([
  [/_(ref|unref|ref_sink|take_ref|free|sink|force_floating|run_dispose|unref_to_\w+)$/, MEMORY],
  [/^(g_strfreev|g_string_free_\w+|pango_attribute_destroy|g_value_take_\w+)$/, MEMORY],
  [/^g_value_set_\w+_take_ownership$|^g_(value_unset|variant_(builder|dict)_clear)$/, MEMORY],
  [/^g_(mem|slice|atomic|ref_string|ref_count|clear|bit_(try|un)?lock)(_|$)/, MEMORY],
  [/^g_(type_(free|create)_instance)$/, MEMORY],
  [/_static_(string|name)$|_(new|init)_static$|_interned_string$/, KEEPS],
  [/^g_regex_match(_all)?(_full)?$|^(pango_script_iter_new|g_uri_params_iter_init)$/, KEEPS],
  [/^g_(thread|once|io_scheduler)_|_run_in_thread(_sync)?$/, THREADS],
  [/^g_(dbus_connection_add_filter|vfs_register_uri_scheme|log_set_\w*(handler|func))$/, THREADS],
  [/^g_(application|main_loop)_run$/, "would block Deno's event loop; use render or holdMainLoop"],
  [
    /^g_main_context_(acquire|release|prepare|query|check|dispatch|wait|pusher_\w+)$/,
    "drives the main loop, which Mullion does",
  ],
  [
    /^g_(abort|assert\w*|on_error_\w+|test_(?!dbus)\w+|log_\w*(default_handler|variant))$/,
    "can abort the process",
  ],
  [
    /^g_utf8_(\w+_to_(pointer|offset)|(find_)?(prev|next)_char|substring)$/,
    "does pointer arithmetic on a string",
  ],
  [
    /^g_(object_[gs]et_property|object_getv|object_newv|signal_emitv)$/,
    "has a checked form on GObject.Object",
  ],
  [
    /^g_type_(init\w*|add_\w+|register_\w+|ensure)$|^g_\w+_register_static$/,
    "registers types from C",
  ],
  [/^g_(atexit|signal_group_connect_swapped)$|_add_callback_symbol$/, "takes a bare C function"],
  [/^pango_(attr_break|get_log_attrs)$/, "writes beyond an array that is too short"],
  [/^(gtk|adw)_init(_check)?$/, "starts the toolkit, which Mullion does at first use"],
]);

/** In another library, `get_video_sink`, `resolve_ref` and `is_free` mean something else. */
const COUNTING_NAME =
  /^(ref|sink)$|^(?!(get|is|has|set)_)(\w+_)?(unref|ref_sink|take_ref|free|force_floating)$/;

/** Why a function is left out although its types could cross, if it is. */
export function exclusionOf(node: GirNode): string | undefined {
  const symbol = node.attributes["c:identifier"]!;
  if (node.stated.harmless) return undefined;
  if (!node.isForeign || symbol.startsWith("g_")) return EXCLUDED_SYMBOLS.get(symbol);
  const isRepeatedMethod = "moved-to" in node.attributes && /_(ref|sink)$/.test(symbol);
  return COUNTING_NAME.test(node.name) || isRepeatedMethod ? MEMORY : undefined;
}

/** Structs that JavaScript has its own form of, or that are of no use outside C. */
export const EXCLUDED_STRUCTS: readonly string[] = [
  "GLib.Array",
  "GLib.ByteArray",
  "GLib.Error",
  "GLib.HashTable",
  "GLib.PtrArray",
  "GLib.Thread",
  "GLib.Tree",
  "GObject.Closure",
  "GObject.ValueArray",
];

/** Counting and copying functions that GIR does not name, or not usably. */
export const COPY_FUNCTIONS: Readonly<Record<string, { copy?: string; free?: string }>> = {
  "GLib.Variant": { copy: "g_variant_ref_sink", free: "g_variant_unref" },
};

/** Structs with private fields that are nevertheless valid when zeroed. */
export const ZEROABLE_STRUCTS = /^(Graphene\.|GObject\.Value$|Gtk\.TreeIter$)/;

/** Classes without a C constructor that `new` can make all the same. */
export const CONSTRUCTIBLE_CLASSES: readonly string[] = [
  "GObject.InitiallyUnowned",
  "GObject.Object",
  "Gdk.AppLaunchContext",
  "Gio.DBusObjectSkeleton",
  "Gio.EmblemedIcon",
  "Gio.InetAddressMask",
  "Gio.Settings",
  "Gio.SimpleProxyResolver",
  "Gio.SocketConnection",
  "Gio.TcpConnection",
  "Gio.ThemedIcon",
  "Gio.TlsInteraction",
  "Gio.UnixConnection",
  "Gtk.AlertDialog",
  "Gtk.GestureSingle",
  "Gtk.NamedAction",
  "Gtk.PadController",
  "Gtk.TreeModelFilter",
  "Gtk.TreeModelSort",
];

/** Classes whose C constructor does work that their properties do not. */
export const UNCONSTRUCTIBLE_CLASSES: readonly string[] = [
  "Gtk.DragIcon",
  "Gtk.TextChildAnchor",
  // Its bytes are a bare pointer.
  "Gio.InetAddress",
  "Gio.Task",
];

/** Widgets, and the constructible classes above, that are broken without these properties. */
export const REQUIRED_PROPERTIES: Readonly<Record<string, string[]>> = {
  "Adw.LayoutSlot": ["id"],
  "Gdk.AppLaunchContext": ["display"],
  "Gio.EmblemedIcon": ["gicon"],
  "Gio.InetAddressMask": ["address"],
  "Gio.SocketConnection": ["socket"],
  "Gio.TcpConnection": ["socket"],
  "Gio.UnixConnection": ["socket"],
  "Gtk.NamedAction": ["actionName"],
  "Gtk.TreeModelFilter": ["childModel"],
  "Gtk.TreeModelSort": ["model"],
};

/** Functions that are said to return NULL, and do so only along with an error. */
export const NULL_ONLY_WITH_ERROR = /^gtk_(color|file|font)_dialog_\w+_finish$/;

const objectPair = (result: string): SignatureSpec => ({
  parameters: ["a", "b"].map((name) => ({ name, type: "GObject.Object" })),
  returns: { type: result },
});

/** Callbacks whose untyped pointers are, for some functions, always GObjects. */
export const OBJECT_CALLBACKS: Readonly<Record<string, SignatureSpec>> = {
  "GObject.CompareObjectsFunc": objectPair("i32"),
  "GObject.EqualObjectsFunc": objectPair("boolean"),
};

type Correction = Partial<ParameterSpec>;

const UNUSED: Correction = { type: "u64", role: "null" };
const bytes = (length?: number): Correction => ({ type: { array: "u8", length } });

/** What parameters really are, by "symbol name". An array's `length` counts the instance too. */
const PARAMETERS = new Facts<Correction>([
  [/^g_list_store_find_with_equal_func\w* equal_func$/, { type: "GObject.EqualObjectsFunc" }],
  [/^(gtk_custom_sorter|g_list_store)_\w+ \w+_func$/, { type: "GObject.CompareObjectsFunc" }],
  // A JavaScript string knows its own length.
  [/^g_variant_(get|dup)_string length$/, UNUSED],
  [/^g_variant_parse (limit|endptr)$/, UNUSED],
  // It would run in the forked child.
  [/ child_setup$/, UNUSED],
  // The caller chooses the type by initialising the value.
  [/^gdk_content_provider_get_value value$/, { type: "GObject.Value" }],
  // With NULL, the view's next layout aborts or follows it.
  [/^gtk_text_view_set_buffer buffer$/, { type: "Gtk.TextBuffer", nullable: undefined }],
  // libadwaita 1.7 follows NULL here.
  [/^adw_(alert|message)_dialog_set_default_response response$/, {
    type: "utf8",
    nullable: undefined,
  }],
  [/^g_task_(new|report_error) source_object$/, { type: "GObject.Object", nullable: true }],
  // Tags are only ever compared.
  [/ (source|origin)_tag$/, { type: "u64" }],
  [/^gdk_(gl|dmabuf)_texture_builder_build (destroy|data)$/, UNUSED],
  [/^g_(memory_input_stream_\w+_data|tls_password_set_value_full) destroy$/, {
    type: "u64",
    role: "free",
  }],
  [/^g_tls_password_set_value_full value$/, { ...bytes(2), transfer: "full" }],
  [/^g_(socket_address_new_from_native|native_socket_address_new) native$/, bytes(1)],
  [/^g_socket_address_to_native dest$/, { ...bytes(2), direction: "fill" }],
  // Guards check the sizes of these.
  [/^gdk_texture_(downloader_)?download(_into)? data$/, { ...bytes(), direction: "fill" }],
  [/^g_inet_address_new_from_bytes bytes$/, bytes()],
]);

/** What a parameter is, where its annotation says something else. */
export function correctedParameter(symbol: string, name: string): Correction | undefined {
  return PARAMETERS.get(`${symbol} ${name}`);
}

/** The base classes of the elements. */
export const ELEMENT_CLASSES = [
  "Gtk.Widget",
  "Gtk.EventController",
  "Adw.Breakpoint",
  "Adw.Toast",
  "Adw.Toggle",
];
