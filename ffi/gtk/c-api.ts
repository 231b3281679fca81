/** The functions of GTK that several files here call by address. They check nothing. */

import { wordFunction } from "../native/c-call.ts";

const bind = (symbol: string, count: number, result: "int" | "word") =>
  wordFunction("gtk", symbol, count, result);

export const gtk_test_accessible_has_property = bind("gtk_test_accessible_has_property", 2, "int");
export const gtk_widget_get_first_child = bind("gtk_widget_get_first_child", 1, "word");
export const gtk_widget_get_mapped = bind("gtk_widget_get_mapped", 1, "int");
export const gtk_widget_get_next_sibling = bind("gtk_widget_get_next_sibling", 1, "word");
export const gtk_widget_get_parent = bind("gtk_widget_get_parent", 1, "word");
export const gtk_widget_get_root = bind("gtk_widget_get_root", 1, "word");
export const gtk_window_get_toplevels = bind("gtk_window_get_toplevels", 0, "word");
