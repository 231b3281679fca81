#include "extras.h"

/* Stands for the stack's leftovers in an out parameter. */
#define GARBAGE GSIZE_TO_POINTER(0xbad)

/**
 * extras_flip_point:
 * Returns: (transfer none):
 */
ExtrasPoint extras_flip_point(ExtrasPoint point) { return (ExtrasPoint){point.y, point.x}; }

/**
 * extras_scale_vector:
 * Returns: (transfer none):
 */
ExtrasVector extras_scale_vector(float factor, ExtrasVector vector) {
  return (ExtrasVector){factor * vector.x, factor * vector.y, factor * vector.z};
}

/**
 * extras_negate_mixed:
 * Returns: (transfer none):
 */
ExtrasMixed extras_negate_mixed(ExtrasMixed mixed) {
  return (ExtrasMixed){-mixed.small, -mixed.fraction, -mixed.whole};
}

/**
 * extras_invert_color:
 * Returns: (transfer none):
 */
ExtrasColor extras_invert_color(ExtrasColor color) {
  return (ExtrasColor){~color.red, ~color.green, ~color.blue};
}

/**
 * extras_shift_large:
 * @count: (out):
 * Returns: (transfer none):
 */
ExtrasLarge extras_shift_large(gint8 by, ExtrasLarge large, gint *count) {
  *count = 2;
  large.first += by;
  large.last += by;
  return large;
}

/**
 * extras_new_shape:
 * Returns: (transfer none):
 */
ExtrasShape extras_new_shape(void) { return (ExtrasShape){{{1, 2}, {3, 4}}, -3, 5}; }

/**
 * extras_sum_small_list:
 * @list: (element-type gint8):
 */
gint extras_sum_small_list(GList *list) {
  return list ? GPOINTER_TO_INT(list->data) + extras_sum_small_list(list->next) : 0;
}

/**
 * extras_halve_table:
 * @table: (element-type gint64 gdouble):
 * Returns: (element-type gint64 gdouble) (transfer full): the half of what -2^40 maps to
 */
GHashTable *extras_halve_table(GHashTable *table, gboolean owns_items) {
  GDestroyNotify free_item = owns_items ? g_free : NULL;
  GHashTable *result = g_hash_table_new_full(g_int64_hash, g_int64_equal, free_item, free_item);
  gint64 key = -(G_GINT64_CONSTANT(1) << 40);
  double half = *(double *)g_hash_table_lookup(table, &key) / 2;
  g_hash_table_insert(result, g_memdup2(&key, sizeof key), g_memdup2(&half, sizeof half));
  return result;
}

/**
 * extras_new_set:
 * Returns: (element-type utf8 utf8) (transfer full):
 */
GHashTable *extras_new_set(void) {
  GHashTable *set = g_hash_table_new(g_str_hash, g_str_equal);
  g_hash_table_add(set, g_strdup("one"));
  return set;
}

/**
 * extras_new_objects:
 * Returns: (element-type GObject) (transfer full):
 */
GPtrArray *extras_new_objects(gboolean owns_items) {
  GPtrArray *objects = g_ptr_array_new_with_free_func(owns_items ? g_object_unref : NULL);
  g_ptr_array_add(objects, g_object_new(G_TYPE_OBJECT, NULL));
  return objects;
}

/**
 * extras_share_names:
 * @names: (element-type utf8): is kept, with a reference, until the next call
 * Returns: (element-type utf8) (transfer full): those of the call before
 */
GPtrArray *extras_share_names(GPtrArray *names) {
  static GPtrArray *kept;
  GPtrArray *before = kept;
  kept = g_ptr_array_ref(names);
  return before;
}

/**
 * extras_reverse_points:
 * @points: (element-type ExtrasPoint):
 * Returns: (element-type ExtrasPoint) (transfer full):
 */
GArray *extras_reverse_points(GArray *points) {
  GArray *result = g_array_new(FALSE, FALSE, sizeof(ExtrasPoint));
  for (guint index = 0; index < points->len; index++) {
    g_array_prepend_val(result, g_array_index(points, ExtrasPoint, index));
  }
  return result;
}

static void clear_name(gpointer name) { g_free(*(char **)name); }

/**
 * extras_new_names:
 * Returns: (element-type utf8) (transfer full):
 */
GArray *extras_new_names(void) {
  GArray *names = g_array_new(FALSE, FALSE, sizeof(char *));
  char *name = g_strdup("one");
  g_array_set_clear_func(names, clear_name);
  return g_array_append_val(names, name);
}

/**
 * extras_call_small:
 * @func: (scope call):
 */
gint extras_call_small(ExtrasSmallFunc func) {
  gint16 other = -300;
  gint result = func(-5, &other);
  return result + other;
}

/**
 * extras_call_name:
 * @func: (scope call): is called twice, and the first answers must outlast the second
 */
char *extras_call_name(ExtrasNameFunc func) {
  const char *nick = GARBAGE;
  const char *second_nick = GARBAGE;
  g_autofree char *title = GARBAGE;
  const char *name = func(&nick, &title);
  const char *second_name = func(&second_nick, NULL);
  return g_strdup_printf("%s %s %s %s %s", name, nick, title, second_name, second_nick);
}

/**
 * extras_call_arrays:
 * @func: (scope call):
 */
char *extras_call_arrays(ExtrasArraysFunc func) {
  guint8 n_numbers = 99;
  gsize n_names = 99;
  g_autofree const char **names = GARBAGE;
  g_autofree gint *numbers = func(&n_numbers, &names, &n_names);
  GString *text = g_string_new("");
  for (guint index = 0; index < n_numbers; index++) {
    g_string_append_printf(text, "%d;", numbers[index]);
  }
  for (gsize index = 0; index < n_names; index++) g_string_append_printf(text, "%s;", names[index]);
  return g_string_free(text, FALSE);
}

/**
 * extras_call_edit:
 * @func: (scope call):
 */
char *extras_call_edit(ExtrasEditFunc func) {
  char *text = g_strdup("draft");
  func(&text);
  return text;
}

/**
 * extras_call_fill:
 * @func: (scope call):
 */
char *extras_call_fill(ExtrasFillFunc func) {
  ExtrasPoint point = {0, 0};
  g_auto(GValue) value = G_VALUE_INIT;
  guint8 buffer[4] = {0};
  func(&point, &value, buffer, 3);
  return g_strdup_printf("%d %s %s", (int)point.y, g_value_get_string(&value), buffer);
}

/**
 * extras_call_load:
 * @func: (scope call):
 * Returns: (transfer full):
 */
GObject *extras_call_load(ExtrasLoadFunc func, GError **error) {
  GObject *object = GARBAGE;
  func(&object, error);
  return object;
}
