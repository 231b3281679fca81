/** Clear errors for a React that the reconciler cannot work with. */

const MAJOR = 19;
const OLDEST_MINOR = 3;
const CURE = `In deno.json, map "react" to "npm:react@^${MAJOR}.${OLDEST_MINOR}.0".`;

export function checkReactVersion(version: string): void {
  const [major, minor] = version.split(".").map(Number);
  if (major === MAJOR && minor >= OLDEST_MINOR) return;
  throw new Error(
    `Mullion needs React ${MAJOR}.${OLDEST_MINOR} or a later ${MAJOR}; found ${version}. ${CURE}`,
  );
}

/** How a hook fails, and an element from before React 19, when they come from another copy. */
const FOREIGN_REACT = /null \(reading 'use[A-Z]?\w*'\)|older version of React|React error #525;/;

/** Deno gives an app that asks for another version of React a second copy, beside ours. */
export function explainForeignReact(error: unknown): unknown {
  if (!(error instanceof Error) || !FOREIGN_REACT.test(error.message)) return error;
  return new Error(
    "A component uses another copy of React than Mullion does, which needs React " +
      `${MAJOR}.${OLDEST_MINOR} or a later ${MAJOR}. ${CURE}`,
    { cause: error },
  );
}
