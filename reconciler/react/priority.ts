/** How urgent React takes a state change to be. The numbers are React's lanes. */

export const NO_PRIORITY = 0;
export const DEFAULT_PRIORITY = 32;
const DISCRETE_PRIORITY = 2;

export const priority = { current: NO_PRIORITY };

/** Calls a handler so that what it sets is committed before GTK's next event or frame. */
export function discretely<Args extends unknown[], Result>(
  handler: (...args: Args) => Result,
  args: Args,
): Result {
  const outer = priority.current;
  priority.current = DISCRETE_PRIORITY;
  try {
    return handler(...args);
  } finally {
    priority.current = outer;
  }
}
