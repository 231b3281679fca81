/* What GNOME's two libraries do not try. */

#include <gio/gio.h>

typedef struct { double x, y; } ExtrasPoint;
typedef struct { float x, y, z; } ExtrasVector;
typedef struct { gint8 small; float fraction; gint32 whole; } ExtrasMixed;
typedef struct { guint8 red, green, blue; } ExtrasColor;
typedef struct { gint64 first; ExtrasPoint point; gint16 last; } ExtrasLarge;
typedef struct { ExtrasPoint corners[2]; gint tilt : 4; guint sides : 3; } ExtrasShape;

ExtrasPoint extras_flip_point(ExtrasPoint point);
ExtrasVector extras_scale_vector(float factor, ExtrasVector vector);
ExtrasMixed extras_negate_mixed(ExtrasMixed mixed);
ExtrasColor extras_invert_color(ExtrasColor color);
ExtrasLarge extras_shift_large(gint8 by, ExtrasLarge large, gint *count);
ExtrasShape extras_new_shape(void);

gint extras_sum_small_list(GList *list);
GHashTable *extras_halve_table(GHashTable *table, gboolean owns_items);
GHashTable *extras_new_set(void);
GPtrArray *extras_new_objects(gboolean owns_items);
GPtrArray *extras_share_names(GPtrArray *names);
GArray *extras_reverse_points(GArray *points);
GArray *extras_new_names(void);

/**
 * ExtrasSmallFunc:
 * @other: (inout):
 */
typedef gint8 (*ExtrasSmallFunc)(gint8 value, gint16 *other);
/**
 * ExtrasNameFunc:
 * @nick: (out) (transfer none):
 * @title: (out) (transfer full) (optional):
 */
typedef const char *(*ExtrasNameFunc)(const char **nick, char **title);
/**
 * ExtrasArraysFunc:
 * @n_numbers: (out):
 * @names: (out) (array length=n_names) (transfer container):
 * Returns: (array length=n_numbers) (transfer full):
 */
typedef gint *(*ExtrasArraysFunc)(guint8 *n_numbers, const char ***names, gsize *n_names);
/**
 * ExtrasEditFunc:
 * @text: (inout) (transfer full):
 */
typedef void (*ExtrasEditFunc)(char **text);
/**
 * ExtrasFillFunc:
 * @point: (out caller-allocates):
 * @value: (out caller-allocates):
 * @buffer: (out caller-allocates) (array length=size):
 * @size: (in):
 */
typedef void (*ExtrasFillFunc)(ExtrasPoint *point, GValue *value, guint8 *buffer, gsize size);
/**
 * ExtrasLoadFunc:
 * @object: (out) (transfer full):
 */
typedef gboolean (*ExtrasLoadFunc)(GObject **object, GError **error);

gint extras_call_small(ExtrasSmallFunc func);
char *extras_call_name(ExtrasNameFunc func);
char *extras_call_arrays(ExtrasArraysFunc func);
char *extras_call_edit(ExtrasEditFunc func);
char *extras_call_fill(ExtrasFillFunc func);
GObject *extras_call_load(ExtrasLoadFunc func, GError **error);
