// The floor for any app on Deno: the start-up window with libadwaita, and no React or bindings.

const P = "pointer";
const { symbols: c } = Deno.dlopen("libadwaita-1.so.0", {
  adw_init: { parameters: [], result: "void" },
  gtk_window_new: { parameters: [], result: P },
  gtk_window_set_default_size: { parameters: [P, "i32", "i32"], result: "void" },
  gtk_window_set_child: { parameters: [P, P], result: "void" },
  gtk_window_present: { parameters: [P], result: "void" },
  gtk_box_new: { parameters: ["i32", "i32"], result: P },
  gtk_box_append: { parameters: [P, P], result: "void" },
  gtk_label_new: { parameters: ["buffer"], result: P },
  gtk_button_new_with_label: { parameters: ["buffer"], result: P },
  gtk_widget_get_frame_clock: { parameters: [P], result: P },
  g_signal_connect_data: { parameters: [P, "buffer", "function", P, P, "i32"], result: "usize" },
  g_main_context_iteration: { parameters: [P, "i32"], result: "i32" },
});
const text = (string) => new TextEncoder().encode(`${string}\0`);
const VERTICAL = 1;

c.adw_init();
const box = c.gtk_box_new(VERTICAL, 0);
c.gtk_box_append(box, c.gtk_label_new(text("Hello")));
c.gtk_box_append(box, c.gtk_button_new_with_label(text("Click")));
const shown = c.gtk_window_new();
c.gtk_window_set_default_size(shown, 800, 600);
c.gtk_window_set_child(shown, box);
c.gtk_window_present(shown);

let isPainted = false;
const onPaint = new Deno.UnsafeCallback({ parameters: [], result: "void" }, () => isPainted = true);
const clock = c.gtk_widget_get_frame_clock(shown);
c.g_signal_connect_data(clock, text("after-paint"), onPaint.pointer, null, null, 0);
while (!isPainted) c.g_main_context_iteration(null, 1);
console.log("@ painted 0 -");
while (true) c.g_main_context_iteration(null, 1);
