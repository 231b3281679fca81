/** Shows an element, or runs a hook, until the test ends. */

import { withApplication } from "../components/application/context.ts";
import { registerApplication } from "../components/application/create.ts";
import { element as make } from "../components/elements/host.ts";
import { reportError } from "../ffi/base/errors.ts";
import * as Gio from "../ffi/generated/gio.js";
import type * as Gtk from "../ffi/generated/gtk.js";
import { React } from "../reconciler/react/load.ts";
import { Root } from "../reconciler/react/root.ts";
import { screen } from "./queries.ts";
import type { Queries } from "./query-types.ts";
import { atCleanup, startSession } from "./session.ts";
import { provideStage } from "./stage.ts";
import { shownWindows } from "./tree.ts";
import { settle } from "./wait.ts";

const APPLICATION_ID = "org.mullion.Testing";

/** What `render` takes. */
export interface RenderOptions {
  /** Goes around the element, also when it is rendered again: a provider, say. */
  wrapper?: React.JSXElementConstructor<{ children: React.ReactNode }>;
}

/** What `render` gives, besides the queries of `screen`. */
export interface Rendered {
  /** The application that `useApplication` gives. */
  readonly application: Gtk.Application;
  /** The first window on screen that was not there before. It throws if there is none. */
  window(): Gtk.Window;
  /** Renders another element in its place. */
  rerender(element: React.ReactNode): Promise<void>;
  unmount(): Promise<void>;
}

/**
 * Shows an element and waits until it is on screen. Widgets that are in no window get one. It
 * rejects with an error that no boundary caught.
 */
export async function render(
  element: React.ReactNode,
  { wrapper }: RenderOptions = {},
): Promise<Rendered & Queries> {
  startSession();
  const application = registerApplication(APPLICATION_ID, Gio.ApplicationFlags.NON_UNIQUE);
  const root = new Root(application), earlier = shownWindows();
  provideStage(root.top);
  atCleanup(() => root.unmount());
  const rerender = (children: React.ReactNode) => {
    const wrapped = wrapper ? make(wrapper, { children }) : children;
    root.render(withApplication(application, wrapped)).forEach(reportError);
    return settle();
  };
  await rerender(element);
  return {
    ...screen,
    application,
    window() {
      const window = shownWindows().find((window) => !earlier.includes(window));
      if (!window) throw new Error("What was rendered has no window on screen.");
      return window;
    },
    rerender,
    unmount: () => (root.unmount(), settle()),
  };
}

/** What `renderHook` gives. */
export interface RenderedHook<Result, Props> {
  /** `current` is what the hook returned in the last render that was committed. */
  readonly result: { readonly current: Result };
  /** Renders again, with new props if any are given. */
  rerender(props?: Props): Promise<void>;
  unmount(): Promise<void>;
}

/** Calls a hook in a component that shows nothing. */
export async function renderHook<Result, Props = undefined>(
  useHook: (props: Props) => Result,
  options: RenderOptions & { initialProps?: Props } = {},
): Promise<RenderedHook<Result, Props>> {
  const result = { current: undefined as Result };
  let props = options.initialProps as Props;
  function HookUser({ given }: { given: Props }) {
    const value = useHook(given);
    React.useLayoutEffect(() => void (result.current = value));
    return null;
  }
  const { rerender, unmount } = await render(make(HookUser, { given: props }), options);
  return {
    result,
    rerender: (next = props) => rerender(make(HookUser, { given: props = next })),
    unmount,
  };
}
