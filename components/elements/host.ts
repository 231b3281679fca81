import { jsxRuntime, type React } from "../../reconciler/react/load.ts";
import { withSlots } from "./element-props.ts";

/** Gives one of the reconciler's elements, which is a string, the type of a component. */
export function host<Component>(name: string): Component {
  return name as Component;
}

/** Makes an element without JSX, which the library itself does not use. */
export function element(type: unknown, props: object, key?: React.Key | null): React.ReactElement {
  return withSlots(jsxRuntime.jsx(type as React.ElementType, props, key ?? undefined));
}
