/* Stands in for a later libadwaita. It links to the real one, and adds a few things to it. */

#include <adwaita.h>
#include <dlfcn.h>

G_DECLARE_FINAL_TYPE(AdwDial, adw_dial, ADW, DIAL, AdwBin)
struct _AdwDial { AdwBin parent; };
G_DEFINE_TYPE(AdwDial, adw_dial, ADW_TYPE_BIN)
static void adw_dial_init(AdwDial *self) {}
static void adw_dial_class_init(AdwDialClass *class) {}

int adw_dial_turn(AdwDial *self, int by) { return 2 * by; }
int adw_count_colors(AdwAccentColor color) { return color + 1; }

/* The banner gains a property, a signal, a method and a constructor. */

#define VOLUME 100

static GObjectClass original;

static void get_property(GObject *self, guint id, GValue *value, GParamSpec *spec) {
  if (id == VOLUME) g_value_set_int(value, GPOINTER_TO_INT(g_object_get_data(self, "volume")));
  else original.get_property(self, id, value, spec);
}

static void set_property(GObject *self, guint id, const GValue *value, GParamSpec *spec) {
  if (id == VOLUME) g_object_set_data(self, "volume", GINT_TO_POINTER(g_value_get_int(value)));
  else original.set_property(self, id, value, spec);
}

void adw_banner_shout(AdwBanner *self) { g_signal_emit_by_name(self, "shouted", 3); }
GtkWidget *adw_banner_new_loud(void) { return g_object_new(ADW_TYPE_BANNER, "volume", 11, NULL); }

void adw_init(void) {
  ((void (*)(void))dlsym(RTLD_NEXT, "adw_init"))();
  if (original.get_property) return;
  GObjectClass *class = g_type_class_ref(ADW_TYPE_BANNER);
  original = *class;
  class->get_property = get_property;
  class->set_property = set_property;
  g_object_class_install_property(class, VOLUME,
    g_param_spec_int("volume", NULL, NULL, 0, 11, 0, G_PARAM_READWRITE));
  g_signal_new("shouted", ADW_TYPE_BANNER, 0, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

/* Its accent colours have one more. */
GType adw_accent_color_get_type(void) {
  static const GEnumValue values[] = {
    {0, "BLUE", "blue"}, {1, "TEAL", "teal"}, {2, "GREEN", "green"}, {3, "YELLOW", "yellow"},
    {4, "ORANGE", "orange"}, {5, "RED", "red"}, {6, "PINK", "pink"}, {7, "PURPLE", "purple"},
    {8, "SLATE", "slate"}, {9, "GOLD", "gold"}, {0}};
  static GType type;
  return type ? type : (type = g_enum_register_static("AdwAccentColor", values));
}

/* For another library, which is built on this one. */
AdwDial *radio_make_dial(void) { return g_object_new(adw_dial_get_type(), NULL); }
