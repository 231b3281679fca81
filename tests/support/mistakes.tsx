import type { ReactNode } from "react";
import { Boundary, mount } from "./mount.tsx";

/** Renders each element in turn, in one window, and gives the message of the first mistake. */
export function mistakeIn(...steps: ReactNode[]): string {
  const errors: Error[] = [];
  const { update, unmount } = mount(null);
  for (const step of steps) update(<Boundary errors={errors}>{step}</Boundary>);
  unmount();
  return errors[0]?.message ?? "no mistake";
}
