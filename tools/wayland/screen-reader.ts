/**
 * The least of a screen reader, on the library that Orca uses. GTK sends events only while someone
 * listens. This one appends each to a file, as a line of JSON: its type, a number and any text.
 */

const { symbols: atspi } = Deno.dlopen("libatspi.so.0", {
  atspi_init: { parameters: [], result: "i32" },
  atspi_event_listener_new: { parameters: ["function", "pointer", "pointer"], result: "pointer" },
  atspi_event_listener_register: { parameters: ["pointer", "buffer", "pointer"], result: "i32" },
  atspi_event_main: { parameters: [], result: "void" },
  atspi_event_get_type: { parameters: [], result: "usize" },
  g_boxed_free: { parameters: ["usize", "pointer"], result: "void" },
});

/** Where an AtspiEvent has its fields. `any_data` is a GValue: a type, and then the data. */
const OFFSETS = { type: 0, detail1: 16, anyDataType: 24, anyData: 32 };
const G_TYPE_STRING = 64n;

const encode = (text: string) => new TextEncoder().encode(text);
const log = Deno.openSync(Deno.args[0], { create: true, append: true });

const onEvent = new Deno.UnsafeCallback(
  { parameters: ["pointer", "pointer"], result: "void" },
  (pointer) => {
    const event = new Deno.UnsafePointerView(pointer!);
    const textAt = (offset: number) => {
      const text = event.getPointer(offset);
      return text ? Deno.UnsafePointerView.getCString(text) : "";
    };
    const hasText = event.getBigUint64(OFFSETS.anyDataType) === G_TYPE_STRING;
    const heard = {
      type: textAt(OFFSETS.type),
      detail: event.getInt32(OFFSETS.detail1),
      text: hasText ? textAt(OFFSETS.anyData) : undefined,
    };
    log.writeSync(encode(`${JSON.stringify(heard)}\n`));
    atspi.g_boxed_free(atspi.atspi_event_get_type(), pointer);
  },
);

atspi.atspi_init();
const listener = atspi.atspi_event_listener_new(onEvent.pointer, null, null);
for (const family of ["object", "window"]) {
  if (!atspi.atspi_event_listener_register(listener, encode(`${family}:\0`), null)) {
    throw new Error(`The AT-SPI registry refused a listener for ${family} events.`);
  }
}
console.log("listening");
atspi.atspi_event_main();
