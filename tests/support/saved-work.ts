import * as fc from 'fast-check';
import { exportText } from '../../components/progress/export-file.ts';
import type { KeyValueStorage } from '../../components/progress/safe-storage.ts';
import { ProgressStore } from '../../components/progress/store.ts';

/** A browser's storage, with a limit on its characters that a test can change. */
export class FakeStorage implements KeyValueStorage {
  readonly items: Map<string, string>;
  limit = Infinity;
  reads = 0;

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }

  get length(): number {
    return this.items.size;
  }

  key(index: number): string | null {
    this.reads++;
    return [...this.items.keys()][index] ?? null;
  }

  getItem(key: string): string | null {
    this.reads++;
    return this.items.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    const after = new Map(this.items).set(key, value);
    if ([...after.values()].join('').length > this.limit) {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    }
    this.items.set(key, value);
  }

  removeItem(key: string): void {
    this.items.delete(key);
  }
}

export function exportBytes(store: ProgressStore): Uint8Array {
  return new TextEncoder().encode(exportText(store, new Date(0)));
}

const anyId = fc.constantFrom(
  'make-counter',
  '__proto__',
  'constructor',
  'a:b',
  '',
  ':name',
  'é/数',
);
const anyText = fc.oneof(
  fc.constantFrom('x <- 1', '', '"[{\\', 'a\r\nb', '\uFEFF', '\ud800', '\0'),
  fc.string({ unit: 'binary' }),
);
const anyAction = fc.record({
  id: anyId,
  text: anyText,
  right: fc.boolean(),
  // Few values, so that ties and clocks that go backwards are common.
  time: fc.integer({ min: 0, max: 5 }),
  verb: fc.constantFrom('type', 'reset', 'answer', 'hint', 'solution', 'visit', 'damage'),
});

/** A store after any use at all, over two page loads. */
export const anyStore: fc.Arbitrary<ProgressStore> = fc
  .tuple(fc.array(anyAction, { maxLength: 15 }), fc.array(anyAction, { maxLength: 15 }))
  .map((pages) => {
    const storage = new FakeStorage();
    for (const actions of pages) {
      let now = 0;
      const store = new ProgressStore(storage, () => now);
      for (const { id, text, right, time, verb } of actions) {
        now = time;
        if (verb === 'type') store.saveDraft(id, text);
        if (verb === 'reset') store.clearDraft(id);
        if (verb === 'answer') store.recordAttempt(id, { answer: text, right, tests: [id] });
        if (verb === 'hint') store.recordHint(id, time);
        if (verb === 'solution') store.recordSolutionSeen(id);
        if (verb === 'visit') store.recordVisit(id);
        if (verb === 'damage') storage.setItem(`r-inside-out:saved:draft:${id}`, text);
      }
    }
    return new ProgressStore(storage);
  });
