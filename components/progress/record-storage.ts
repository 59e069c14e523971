import { mergeCopies, mergeWork } from './merge.ts';
import { isObject, readRecord } from './read-record.ts';
import { FORMAT_VERSION, recordKey } from './records.ts';
import type { RecordKind, RecordOf, SavedRecord, SavedWork, Unreadable } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';

const ASIDE_PREFIX = /^aside:\d+:/;

function parse(key: string, text: string | null): SavedRecord | undefined {
  if (text === null) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    if (!isObject(value) || value.version !== FORMAT_VERSION) return undefined;
    const record = readRecord(value);
    return recordKey(record) === key ? record : undefined;
  } catch {
    return undefined;
  }
}

/** One key for each record, so that reading or writing one costs the same however many exist. */
export class RecordStorage {
  readonly #storage: SafeStorage;

  constructor(storage: SafeStorage) {
    this.#storage = storage;
  }

  /** Never cached: a change is always made to what the other tabs last wrote. */
  read<Kind extends RecordKind>(kind: Kind, id: string): RecordOf<Kind> | undefined {
    const key = recordKey({ kind, id });
    return parse(key, this.#storage.get(key)) as RecordOf<Kind> | undefined;
  }

  write(record: SavedRecord): void {
    this.#replace(recordKey(record), JSON.stringify({ version: FORMAT_VERSION, ...record }));
  }

  remove(kind: RecordKind, id: string): void {
    this.#replace(recordKey({ kind, id }), null);
  }

  readAll(): SavedWork {
    const work: SavedWork = { records: [], keptAside: [] };
    for (const key of this.#storage.keys()) {
      const text = this.#storage.get(key);
      const record = parse(key, text);
      if (record) work.records.push(record);
      else if (text !== null) work.keptAside.push({ key: key.replace(ASIDE_PREFIX, ''), text });
    }
    return mergeWork(work);
  }

  mergeIn({ records, keptAside }: SavedWork): void {
    for (const record of records) {
      const own = this.read(record.kind, record.id);
      this.write(mergeCopies(own ? [own, record] : [record]));
    }
    for (const unreadable of keptAside) this.#keepAside(unreadable);
  }

  /** Tries again to save what is waiting in memory, and stops at the first refusal. */
  catchUp(): void {
    for (const key of this.#storage.unsavedKeys()) {
      if (!this.#replace(key, this.#storage.get(key))) return;
    }
  }

  /** Another tab wrote this key. A copy that is waiting in memory must not hide or undo that. */
  noticeChange(key: string): void {
    if (!this.#storage.unsavedKeys().includes(key)) return;
    const theirs = parse(key, this.#storage.getSaved(key));
    if (theirs) this.mergeIn({ records: [theirs], keptAside: [] });
  }

  erase(): void {
    for (const key of this.#storage.keys()) this.#storage.set(key, null);
  }

  /** Returns whether the change reached the browser's storage. */
  #replace(key: string, text: string | null): boolean {
    const old = this.#storage.getSaved(key);
    const mayOverwrite = old === null || parse(key, old) || this.#keepAside({ key, text: old });
    if (mayOverwrite) return this.#storage.set(key, text);
    this.#storage.hold(key, text);
    return false;
  }

  /** Returns whether the copy reached the browser's storage. */
  #keepAside({ key, text }: Unreadable): boolean {
    for (let copy = 1; ; copy++) {
      const asideKey = `aside:${copy}:${key}`;
      const held = this.#storage.get(asideKey);
      if (held === null || held === text) return this.#storage.set(asideKey, text);
    }
  }
}
