/** All that Mullion reads of React's private records. Check it when React changes. */

/** `Instance` is what the reader expects of the `stateNode` of the fibers that it cares for. */
export interface Fiber<Instance = unknown> {
  readonly return: Fiber<Instance> | null;
  readonly child: Fiber<Instance> | null;
  readonly sibling: Fiber<Instance> | null;
  /** Children that the commit under way is removing. */
  readonly deletions: readonly Fiber<Instance>[] | null;
  readonly tag: number;
  readonly type: string | null | {
    readonly name?: string;
    getDerivedStateFromError?(error: unknown): object | null;
  };
  readonly key: string | null;
  readonly index: number;
  readonly stateNode: Instance;
  readonly memoizedState: unknown;
  readonly updateQueue: { readonly lastEffect?: Effect | null } | null;
}

/** Effects form a ring. */
interface Effect {
  readonly inst: { destroy: (() => void) | undefined };
  readonly next: Effect;
}
