import { useSyncExternalStore } from 'react';

/** State outside React, replaced as a whole with each change. */
export class Store<T extends object> {
  private readonly listeners = new Set<() => void>();

  constructor(public state: T) {}

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set(change: Partial<T>) {
    this.state = { ...this.state, ...change };
    this.listeners.forEach((listener) => listener());
  }
}

export const useStore = <T extends object>(store: Store<T>) => useSyncExternalStore(store.subscribe, () => store.state);
