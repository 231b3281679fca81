/* A small library for the tests of the `bindings` command. Jar-1.0.gir describes it. */

#include <gtk/gtk.h>

static int starts;

void jar_init(void) { starts++; }
int jar_count_starts(void) { return starts; }

GType jar_size_get_type(void) {
  static const GEnumValue values[] = {
    {0, "JAR_SIZE_SMALL", "small"}, {1, "JAR_SIZE_VERY_LARGE", "very-large"}, {0}};
  static GType type;
  return type ? type : (type = g_enum_register_static("JarSize", values));
}

/* A boxed struct. */

typedef struct { int grams; char *text; } JarLabel;

JarLabel *jar_label_new(const char *text, int grams) {
  JarLabel *label = g_new(JarLabel, 1);
  *label = (JarLabel){grams, g_strdup(text)};
  return label;
}

static JarLabel *jar_label_copy(JarLabel *label) { return jar_label_new(label->text, label->grams); }

void jar_label_free(JarLabel *label) {
  g_free(label->text);
  g_free(label);
}

void jar_label_reset(JarLabel *label) { label->grams = 0; }
void jar_label_destroy(JarLabel *label) { jar_label_free(label); }

G_DEFINE_BOXED_TYPE(JarLabel, jar_label, jar_label_copy, jar_label_free)

/* Functions with each common kind of argument. */

char **jar_split(const char *text, int *count, GError **error) {
  if (!*text) {
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA, "There is nothing to split");
    return NULL;
  }
  char **words = g_strsplit(text, " ", -1);
  *count = g_strv_length(words);
  return words;
}

void jar_repeat(int times, void (*visit)(int, gpointer), gpointer data) {
  for (int i = 0; i < times; i++) visit(i, data);
}

void jar_boil_async(GCancellable *cancellable, GAsyncReadyCallback done, gpointer data) {
  g_autoptr(GTask) task = g_task_new(NULL, cancellable, done, data);
  g_task_return_int(task, 100);
}

int jar_boil_finish(GAsyncResult *result, GError **error) {
  return g_task_propagate_int(G_TASK(result), error);
}

/* The GIR file has these wrong. */

void jar_weigh(int *grams) { *grams = 450; }
int jar_sum(const int *values, int count) { return count ? *values + jar_sum(values + 1, count - 1) : 0; }
int jar_measure(const char *text) { return text ? strlen(text) : -1; }

/* A class to extend. */

G_DECLARE_DERIVABLE_TYPE(JarCook, jar_cook, JAR, COOK, GObject)
struct _JarCookClass { GObjectClass parent_class; int (*stir)(JarCook *, int); };
G_DEFINE_TYPE(JarCook, jar_cook, G_TYPE_OBJECT)

static int stir(JarCook *self, int turns) { return turns + 1; }
int jar_cook_work(JarCook *self) { return JAR_COOK_GET_CLASS(self)->stir(self, 10); }
static void jar_cook_init(JarCook *self) {}
static void jar_cook_class_init(JarCookClass *class) { class->stir = stir; }

/* A container. */

G_DECLARE_FINAL_TYPE(JarShelf, jar_shelf, JAR, SHELF, GtkWidget)
struct _JarShelf { GtkWidget parent; int size; };
G_DEFINE_TYPE(JarShelf, jar_shelf, GTK_TYPE_WIDGET)

void jar_shelf_add(JarShelf *self, GtkWidget *child) {
  gtk_widget_set_parent(child, GTK_WIDGET(self));
  g_signal_emit_by_name(self, "stocked", child);
}

void jar_shelf_add_lid(JarShelf *self, GtkWidget *child) {
  gtk_widget_add_css_class(child, "lid");
  jar_shelf_add(self, child);
}

void jar_shelf_take(JarShelf *self, GtkWidget *child) { gtk_widget_unparent(child); }

static void get_property(GObject *self, guint id, GValue *value, GParamSpec *spec) {
  g_value_set_enum(value, JAR_SHELF(self)->size);
}

static void set_property(GObject *self, guint id, const GValue *value, GParamSpec *spec) {
  JAR_SHELF(self)->size = g_value_get_enum(value);
}

static void dispose(GObject *self) {
  for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self)));)
    gtk_widget_unparent(child);
  G_OBJECT_CLASS(jar_shelf_parent_class)->dispose(self);
}

static void jar_shelf_init(JarShelf *self) {}

static void jar_shelf_class_init(JarShelfClass *class) {
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  object_class->get_property = get_property;
  object_class->set_property = set_property;
  object_class->dispose = dispose;
  g_object_class_install_property(object_class, 1,
    g_param_spec_enum("size", NULL, NULL, jar_size_get_type(), 0, G_PARAM_READWRITE));
  g_signal_new("stocked", jar_shelf_get_type(), 0, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, GTK_TYPE_WIDGET);
  gtk_widget_class_set_layout_manager_type(GTK_WIDGET_CLASS(class), GTK_TYPE_BOX_LAYOUT);
}
