import { useEffect, useReducer } from 'preact/hooks';
import { getStore } from './store.ts';
import type { ProgressStore } from './store.ts';

/** The store, with a new render whenever it changes. */
export function useProgress(): ProgressStore {
  const store = getStore();
  const [, rerender] = useReducer<number, void>((renders) => renders + 1, 0);
  useEffect(() => {
    // It may have changed between the first render and this effect.
    rerender();
    return store.subscribe(rerender);
  }, [store]);
  return store;
}
