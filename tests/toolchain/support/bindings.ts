/** Generates bindings as a user does, in an app outside the checkout. */

import { DENO, newApp, run, succeed } from "../../cli/support.ts";

/** Runs `@mullion/ui/bindings` in an app. */
export function bind(app: string, args: string[], env?: Record<string, string>) {
  return run([DENO, "run", "-qA", "@mullion/ui/bindings", ...args], app, env);
}

/**
 * Makes an app, runs the command in it with `args`, such as "Gst-1.0" and "--gir=FOLDER", and gives
 * the app's folder. It is deleted when the test ends.
 */
export async function appWithBindings(...args: string[]): Promise<string> {
  const app = await newApp();
  await succeed([DENO, "run", "-qA", "@mullion/ui/bindings", ...args], app);
  return app;
}
