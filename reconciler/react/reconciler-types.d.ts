/** The part of react-reconciler that Mullion uses. The package has no types of its own. */

type OnError = (error: unknown) => void;

export interface Reconciler {
  createContainer(
    container: object,
    tag: number,
    hydrationCallbacks: null,
    isStrictMode: boolean,
    concurrentUpdatesByDefault: null,
    identifierPrefix: string,
    onUncaughtError: OnError,
    onCaughtError: OnError,
    onRecoverableError: OnError,
    onDefaultTransitionIndicator: () => void,
  ): object;
  updateContainerSync(element: unknown, container: object, parent: null, callback: null): void;
  flushSyncWork(): void;
  flushSyncFromReconciler<T>(action: () => T): T;
  flushPassiveEffects(): boolean;
  isAlreadyRendering(): boolean;
  injectIntoDevTools(): boolean;
}

export default function createReconciler(hostConfig: object): Reconciler;
