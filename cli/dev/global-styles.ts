import { pathToFileURL } from "node:url";
import { globalCss, onGlobalCss } from "../../components/style/css.ts";

/** Knows which file added which global rules, so that a rule that is edited away goes. */
export class GlobalStyles {
  /** The stack frame of each call, by the function that undoes it. */
  readonly #callers = new Map<() => void, string>();

  constructor() {
    onGlobalCss((remove) => {
      const call = { stack: "" };
      Error.captureStackTrace(call, globalCss);
      this.#callers.set(remove, call.stack.split("\n")[1] ?? "");
    });
  }

  /** Returns a function that removes what some files had added until now. */
  snapshot(): (paths: string[]) => void {
    const earlier = [...this.#callers];
    return (paths) => {
      for (const [remove, frame] of earlier) {
        if (!paths.some((path) => frame.includes(`${pathToFileURL(path)}:`))) continue;
        this.#callers.delete(remove);
        remove();
      }
    };
  }
}
