export type KeyValueStorage = Pick<
  Storage,
  'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'
>;

export const STORAGE_PREFIX = 'r-inside-out:saved:';

export type StorageFault = 'blocked' | 'full';

/** The course's keys in browser storage. What the browser refuses is held in memory instead. */
export class SafeStorage {
  readonly #storage: KeyValueStorage | null;
  /** Null stands for a removal. */
  readonly #unsaved = new Map<string, string | null>();
  #lastFault: StorageFault | null = null;

  constructor(storage: KeyValueStorage | null) {
    this.#storage = storage;
  }

  /** Why some work exists only in memory, if it does. */
  get fault(): StorageFault | null {
    if (!this.#storage) return 'blocked';
    return this.#unsaved.size > 0 ? this.#lastFault : null;
  }

  get(key: string): string | null {
    const unsaved = this.#unsaved.get(key);
    return unsaved === undefined ? this.getSaved(key) : unsaved;
  }

  /** What the browser holds, whatever is waiting in memory. */
  getSaved(key: string): string | null {
    try {
      return this.#storage?.getItem(STORAGE_PREFIX + key) ?? null;
    } catch {
      return null;
    }
  }

  unsavedKeys(): string[] {
    return [...this.#unsaved.keys()];
  }

  /** Null removes the key. Returns whether the browser took the change. */
  set(key: string, text: string | null): boolean {
    this.hold(key, text);
    if (!this.#storage) return false;
    try {
      if (text === null) this.#storage.removeItem(STORAGE_PREFIX + key);
      else this.#storage.setItem(STORAGE_PREFIX + key, text);
    } catch (error) {
      const isFull = error instanceof Error && /quota/i.test(error.name);
      this.#lastFault = isFull ? 'full' : 'blocked';
      return false;
    }
    this.#unsaved.delete(key);
    return true;
  }

  /** Changes the key in memory only. */
  hold(key: string, text: string | null): void {
    this.#unsaved.set(key, text);
  }

  keys(): string[] {
    const keys = new Set(this.#unsaved.keys());
    try {
      for (let index = 0; index < (this.#storage?.length ?? 0); index++) {
        const key = this.#storage?.key(index);
        if (key?.startsWith(STORAGE_PREFIX)) keys.add(key.slice(STORAGE_PREFIX.length));
      }
    } catch {
      // Storage that cannot be listed cannot be written either, and that is reported.
    }
    return [...keys];
  }
}
