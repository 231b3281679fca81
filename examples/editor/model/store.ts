import { useSyncExternalStore } from "react";

/** State that lives outside React, so that it survives a tab's move to another window. */
export class Store<State> {
  #state: State;
  readonly #listeners = new Set<() => void>();

  constructor(state: State) {
    this.#state = state;
  }

  get state(): State {
    return this.#state;
  }

  update(changes: Partial<State>): void {
    const keys = Object.keys(changes) as (keyof State)[];
    if (keys.every((key) => changes[key] === this.#state[key])) return;
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }

  readonly subscribe = (listener: () => void): () => void => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}

const subscribeToNothing = () => () => {};

export function useStore<State>(store: Store<State>): State;
export function useStore<State>(store: Store<State> | undefined): State | undefined;
export function useStore<State>(store: Store<State> | undefined) {
  return useSyncExternalStore(store?.subscribe ?? subscribeToNothing, () => store?.state);
}
