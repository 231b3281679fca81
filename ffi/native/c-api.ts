/** The C functions that the run time itself is built on. They check nothing. */

import { type WordFunction, wordFunction } from "./c-call.ts";

function bind(symbol: string, count: number, result?: "int" | "word"): WordFunction {
  return wordFunction("gobject", symbol, count, result);
}

// Memory and files
export const g_mkdir_with_parents = bind("g_mkdir_with_parents", 2, "int");
export const g_malloc0 = bind("g_malloc0", 1, "word");
export const g_free = bind("g_free", 1);
export const strlen = bind("strlen", 1, "word");
export const g_bytes_new = bind("g_bytes_new", 2, "word");
export const g_bytes_unref = bind("g_bytes_unref", 1);
export const g_error_new_literal = bind("g_error_new_literal", 3, "word");
export const g_error_free = bind("g_error_free", 1);
export const g_quark_from_string = bind("g_quark_from_string", 1, "int");
export const g_quark_to_string = bind("g_quark_to_string", 1, "word");

// Containers
export const g_async_queue_new = bind("g_async_queue_new", 0, "word");
export const g_async_queue_push = bind("g_async_queue_push", 2);
export const g_async_queue_try_pop = bind("g_async_queue_try_pop", 1, "word");
export const g_list_prepend = bind("g_list_prepend", 2, "word");
export const g_list_free = bind("g_list_free", 1);
export const g_slist_prepend = bind("g_slist_prepend", 2, "word");
export const g_slist_free = bind("g_slist_free", 1);
export const g_ptr_array_new_with_free_func = bind("g_ptr_array_new_with_free_func", 1, "word");
export const g_ptr_array_add = bind("g_ptr_array_add", 2);
export const g_ptr_array_unref = bind("g_ptr_array_unref", 1);
export const g_array_sized_new = bind("g_array_sized_new", 4, "word");
export const g_array_set_size = bind("g_array_set_size", 2);
export const g_array_set_clear_func = bind("g_array_set_clear_func", 2);
export const g_array_get_element_size = bind("g_array_get_element_size", 1, "int");
export const g_array_unref = bind("g_array_unref", 1);
export const g_hash_table_new_full = bind("g_hash_table_new_full", 4, "word");
export const g_hash_table_insert = bind("g_hash_table_insert", 3);
export const g_hash_table_iter_init = bind("g_hash_table_iter_init", 2);
export const g_hash_table_iter_next = bind("g_hash_table_iter_next", 3, "int");
export const g_hash_table_unref = bind("g_hash_table_unref", 1);

// The main context
export const g_main_context_default = bind("g_main_context_default", 0, "word");
export const g_main_context_acquire = bind("g_main_context_acquire", 1, "int");
export const g_main_context_release = bind("g_main_context_release", 1);
export const g_main_context_iteration = bind("g_main_context_iteration", 2, "int");
export const g_main_context_prepare = bind("g_main_context_prepare", 2, "int");
export const g_main_context_query = bind("g_main_context_query", 5, "int");
export const g_main_context_check = bind("g_main_context_check", 4, "int");

// Types
export const g_type_query = bind("g_type_query", 2);
export const g_type_name = bind("g_type_name", 1, "word");
export const g_type_from_name = bind("g_type_from_name", 1, "word");
export const g_type_parent = bind("g_type_parent", 1, "word");
export const g_type_interfaces = bind("g_type_interfaces", 2, "word");
export const g_type_interface_prerequisites = bind("g_type_interface_prerequisites", 2, "word");
export const g_type_test_flags = bind("g_type_test_flags", 2, "int");
export const g_type_class_ref = bind("g_type_class_ref", 1, "word");
export const g_type_interface_peek = bind("g_type_interface_peek", 2, "word");
export const g_type_default_interface_ref = bind("g_type_default_interface_ref", 1, "word");
export const g_type_get_qdata = bind("g_type_get_qdata", 2, "word");
export const g_type_set_qdata = bind("g_type_set_qdata", 3);
export const g_enum_get_value = bind("g_enum_get_value", 2, "word");
export const g_strv_get_type = bind("g_strv_get_type", 0, "word");
export const g_boxed_copy = bind("g_boxed_copy", 2, "word");
export const g_boxed_free = bind("g_boxed_free", 2);
export const g_value_unset = bind("g_value_unset", 1);
export const g_value_reset = bind("g_value_reset", 1);
export const g_value_copy = bind("g_value_copy", 2);
export const g_value_init = bind("g_value_init", 2);

// Objects
export const g_object_new_with_properties = bind("g_object_new_with_properties", 4, "word");
export const g_object_ref = bind("g_object_ref", 1, "word");
export const g_object_ref_sink = bind("g_object_ref_sink", 1, "word");
export const g_object_unref = bind("g_object_unref", 1);
export const g_object_is_floating = bind("g_object_is_floating", 1, "int");
export const g_object_class_list_properties = bind("g_object_class_list_properties", 2, "word");
export const g_object_class_find_property = bind("g_object_class_find_property", 2, "word");
export const g_object_get_property = bind("g_object_get_property", 3);
export const g_object_set_property = bind("g_object_set_property", 3);
export const g_param_spec_get_default_value = bind("g_param_spec_get_default_value", 1, "word");
export const g_variant_is_floating = bind("g_variant_is_floating", 1, "int");
export const g_variant_take_ref = bind("g_variant_take_ref", 1);
export const g_variant_ref_sink = bind("g_variant_ref_sink", 1, "word");

// Signals
export const g_signal_lookup = bind("g_signal_lookup", 2, "int");
export const g_signal_add_emission_hook = bind("g_signal_add_emission_hook", 5, "word");
export const g_closure_ref = bind("g_closure_ref", 1, "word");
export const g_closure_unref = bind("g_closure_unref", 1);
export const g_closure_new_simple = bind("g_closure_new_simple", 2, "word");
export const g_closure_set_marshal = bind("g_closure_set_marshal", 2);
export const g_signal_parse_name = bind("g_signal_parse_name", 5, "int");
export const g_signal_list_ids = bind("g_signal_list_ids", 2, "word");
export const g_signal_name = bind("g_signal_name", 1, "word");
export const g_signal_query = bind("g_signal_query", 2);
export const g_signal_connect_closure_by_id = bind("g_signal_connect_closure_by_id", 5, "word");
export const g_signal_handler_is_connected = bind("g_signal_handler_is_connected", 2, "int");
export const g_signal_handler_disconnect = bind("g_signal_handler_disconnect", 2);

// libffi
export const ffi_closure_alloc = bind("ffi_closure_alloc", 2, "word");
export const ffi_closure_free = bind("ffi_closure_free", 1);
export const ffi_prep_closure_loc = bind("ffi_prep_closure_loc", 5, "int");
