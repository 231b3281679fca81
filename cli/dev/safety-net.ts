/**
 * Keeps the windows and their state through an edit that throws as it renders. React renders once
 * more before it gives a tree up, and by then this has put the old components back.
 */

import { React } from "../../reconciler/react/load.ts";
import { undoRefresh } from "./refresh.ts";

type Props = { children?: React.ReactNode };
type State = { failure?: { error: unknown } };

let lastCaught: unknown;

/** The error itself, where React wraps one that the second render did not meet. */
export function unwrap(error: unknown): unknown {
  const isWrapped = error instanceof Error && "cause" in error && error.cause === lastCaught;
  return isWrapped ? lastCaught : error;
}

/** A boundary that only listens: what it cannot undo goes on as if it were not there. */
export class SafetyNet extends React.Component<Props, State> {
  override state: State = {};
  /** Without this, it would be told of mistakes in elements, which unmount nothing. */
  override setState = undefined as never;

  static getDerivedStateFromError(error: unknown): State {
    lastCaught = error;
    undoRefresh();
    return { failure: { error } };
  }

  override render(): React.ReactNode {
    if (this.state.failure) throw this.state.failure.error;
    return this.props.children;
  }
}
