/** Types that turn the props of the web into errors that name ours. */

import type { AccessibleProps } from "../accessibility/types.ts";

declare const cure: unique symbol;

/** No value has this type. Write the prop that it names instead. */
export interface UseInstead<Prop extends string> {
  readonly [cure]: Prop;
}

type AriaHabits = {
  [
    Prop in keyof AccessibleProps as Prop extends `accessible${infer Name}`
      ? `aria-${Lowercase<Name>}`
      : never
  ]?: UseInstead<Prop>;
};

/** What a widget's tag refuses. It is no part of the props' types, which apps extend. */
export interface WebHabits extends AriaHabits {
  className?: UseInstead<"cssClasses">;
  disabled?: UseInstead<"sensitive">;
  onClick?: UseInstead<"onClicked">;
  "data-testid"?: UseInstead<"name">;
}
