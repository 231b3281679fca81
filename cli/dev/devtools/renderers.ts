/** Notes what React tells its global hook, so that DevTools need not load before it is opened. */

/** React's root, which is empty once it has no element. */
export interface FiberRoot {
  readonly current: { readonly memoizedState: { readonly element: unknown } | null };
}

/** The part of `__REACT_DEVTOOLS_GLOBAL_HOOK__` that React calls. */
export interface Hook {
  inject(internals: object): number;
  onCommitFiberRoot(id: number, root: FiberRoot, ...rest: unknown[]): void;
  onPostCommitFiberRoot?(id: number, root: FiberRoot): void;
}

export interface Renderer {
  readonly internals: object;
  readonly roots: Set<FiberRoot>;
  /** Where its commits go while DevTools is connected, and its id there. */
  listener?: { readonly hook: Hook; readonly id: number };
}

/** Call once Fast Refresh has made the hook, and before the reconciler loads. The result grows. */
export function followRenderers(): ReadonlyMap<number, Renderer> {
  const renderers = new Map<number, Renderer>();
  const hook: Hook = Reflect.get(globalThis, "__REACT_DEVTOOLS_GLOBAL_HOOK__");
  const { inject, onCommitFiberRoot } = hook;
  hook.inject = (internals) => {
    const id = inject.call(hook, internals);
    renderers.set(id, { internals, roots: new Set() });
    return id;
  };
  hook.onCommitFiberRoot = (id, root, ...rest) => {
    onCommitFiberRoot.call(hook, id, root, ...rest);
    const { roots, listener } = renderers.get(id)!;
    if (root.current.memoizedState?.element == null) roots.delete(root);
    else roots.add(root);
    listener?.hook.onCommitFiberRoot(listener.id, root, ...rest);
  };
  hook.onPostCommitFiberRoot = (id, root) => {
    const { listener } = renderers.get(id)!;
    listener?.hook.onPostCommitFiberRoot?.(listener.id, root);
  };
  return renderers;
}
