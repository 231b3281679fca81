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

export type {
  AnimatableProperties,
  AnimationProps,
  SpringTransition,
  TimedTransition,
} from "./components/animation/types.ts";
export { quit, render } from "./components/application/render.ts";
export { useApplication } from "./components/application/context.ts";
export { elementFor } from "./components/custom/element-for.ts";
export type { CustomWidget } from "./components/custom/widget.ts";
export { clipboard } from "./components/input/clipboard.ts";
export { createRef } from "./components/hooks/create-ref.ts";
export { escapeMarkup } from "./components/text/markup.ts";
export * from "./components/generated/elements.js";
export type { SettingsSource } from "./components/hooks/settings.ts";
export { useProperty } from "./components/hooks/use-property.ts";
export { type Setting, useSetting } from "./components/hooks/use-setting.ts";
export { useSignal } from "./components/hooks/use-signal.ts";
export {
  AdwComboRow,
  ColumnView,
  DropDown,
  GridView,
  GtkColumnView,
  GtkDropDown,
  GtkGridView,
  GtkListView,
  ListView,
} from "./components/lists/components.ts";
export type {
  AdwComboRowProps,
  GtkColumnViewProps,
  GtkDropDownProps,
  GtkGridViewProps,
  GtkListViewProps,
  RowInfo,
} from "./components/lists/types.ts";
export {
  type ChildPlace,
  type ChildPlaces,
  defineChildren,
} from "./components/containers/define-children.ts";
export { createElement } from "./components/elements/element-props.ts";
export { createPortal } from "./components/elements/portal.ts";
export { css, globalCss } from "./components/style/css.ts";
export { type ClassValue, cx } from "./components/style/cx.ts";
export type { InlineStyle } from "./components/style/inline.ts";
export { type ColorScheme, useColorScheme } from "./components/style/scheme.ts";
export type { CssValue } from "./components/style/values.ts";
export * as x from "./components/x.ts";
export type { FragmentHandle } from "./reconciler/react/instances.ts";
export { flushSync } from "./reconciler/react/root.ts";
export { dataPath } from "./ffi/app/folders.ts";
export { onUncaughtError } from "./ffi/base/errors.ts";
export { holdMainLoop } from "./ffi/loop/main-loop.ts";
