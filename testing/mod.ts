/**
 * Tests Mullion apps on real widgets, in the manner of Testing Library. It needs only `--allow-ffi`
 * and a display, such as that of `xvfb-run`.
 *
 * ```tsx
 * import { GtkCheckButton } from "@mullion/ui";
 * import { render, screen, userEvent } from "@mullion/ui/testing";
 *
 * Deno.test("a click checks it", async () => {
 *   await render(<GtkCheckButton label="Wrap" />);
 *   await userEvent.click(screen.getByText("Wrap"));
 *   screen.getByRole("checkbox", { name: "Wrap", checked: true });
 * });
 * ```
 *
 * Importing it makes each test of the file clean up after itself, and fail on a GLib critical or on
 * an error that a handler throws. Tests run in English, in the light style and on a US keyboard.
 *
 * @module
 */

import { leaveAuthorsDesktop, setLanguage } from "./environment.ts";
import { endTest, listenForFailures } from "./session.ts";

export { type Config, configure } from "./config.ts";
export { fireEvent } from "./fire-event.ts";
export type { PointerOptions } from "./pointer.ts";
export { prettyTree } from "./print.ts";
export { screen, within } from "./queries.ts";
export type { Matcher, Queries, QueryOptions, RoleOptions } from "./query-types.ts";
export {
  render,
  type Rendered,
  type RenderedHook,
  renderHook,
  type RenderOptions,
} from "./render.ts";
export { screenshot, type ScreenshotOptions } from "./screenshot.ts";
export { cleanup } from "./session.ts";
export { type UserEvent, userEvent } from "./user-event.ts";
export { act, waitFor, type WaitOptions } from "./wait.ts";

leaveAuthorsDesktop();
Deno.test.beforeEach(listenForFailures);
Deno.test.afterEach(endTest);
// The next file runs in the same process.
Deno.test.afterAll(() => setLanguage("C"));
