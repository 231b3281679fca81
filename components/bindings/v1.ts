/**
 * What the output of `@mullion/ui/bindings` imports. It is for generated code alone, and keeps
 * loading that code in every later release.
 *
 * @module
 */

export { defineNamespace } from "../../ffi/app-namespace.ts";
// With `export type *`, declarations could not use its symbols as keys.
export * from "../../ffi/base/declared-types.ts";
export type {
  Changed,
  ElementProps,
  Optional,
  RefTo,
  SlotContent,
  WidgetComponent,
} from "../elements/types.ts";
// Bindings of a newer GTK add to the props of these.
export type * from "../generated/elements.js";
