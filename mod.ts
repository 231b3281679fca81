/**
 * React 19 for GTK 4 and libadwaita.
 *
 * ```tsx
 * import { GtkApplicationWindow, GtkLabel, render } from "@mullion/ui";
 *
 * render(
 *   <GtkApplicationWindow title="Hello">
 *     <GtkLabel label="Hello, GTK" />
 *   </GtkApplicationWindow>,
 *   "org.example.Hello",
 * );
 * ```
 *
 * @module
 */

export { quit, render } from "./components/application.ts";
export { useApplication } from "./components/application-context.ts";
export { createRef } from "./components/create-ref.ts";
export { escapeMarkup } from "./components/escape-markup.ts";
export * from "./components/generated/elements.js";
export { createPortal } from "./components/portal.ts";
export * as x from "./components/x.ts";
export { onUncaughtError } from "./ffi/errors.ts";
export { holdMainLoop } from "./ffi/main-loop.ts";
