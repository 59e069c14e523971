import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { downloadExport } from './export-file.ts';
import type { StorageFault } from './safe-storage.ts';
import { getStore } from './store.ts';
import './storage-notice.css';

const DISMISSED_KEY = 'r-inside-out:unreadable-dismissed';

const FAULT_CAUSES: Record<StorageFault, string> = {
  blocked: 'This browser blocks storage for this site.',
  full: 'This browser’s storage is full.',
};

function wasDismissed(unreadable: number): boolean {
  try {
    return localStorage.getItem(DISMISSED_KEY) === String(unreadable);
  } catch {
    return false;
  }
}

function rememberDismissal(unreadable: number): void {
  try {
    localStorage.setItem(DISMISSED_KEY, String(unreadable));
  } catch {
    // The notice then comes back on the next page, which does no harm.
  }
}

export function describeUnreadable(count: number): string {
  return count === 1
    ? 'One saved record is damaged or comes from a newer version of the course. It is kept aside.'
    : `${count} saved records are damaged or come from a newer version of the course. They are kept aside.`;
}

/** Says when work is not being saved, or when some of it cannot be read. */
export function StorageNotice(): JSX.Element {
  const [fault, setFault] = useState<StorageFault | null>(null);
  const [unreadable, setUnreadable] = useState(0);

  useEffect(() => {
    const store = getStore();
    const count = store.readAll().keptAside.length;
    if (count > 0 && !wasDismissed(count)) setUnreadable(count);
    setFault(store.fault);
    return store.subscribe(() => setFault(store.fault));
  }, []);

  const isShown = fault !== null || unreadable > 0;
  useEffect(() => {
    document.documentElement.classList.toggle('has-storage-notice', isShown);
  }, [isShown]);

  function dismiss(): void {
    rememberDismissal(unreadable);
    setUnreadable(0);
  }

  return (
    <div class="storage-notices not-content" aria-live="polite" data-pagefind-ignore>
      {fault && (
        <div class="storage-notice">
          <p>
            <strong>Your work is not being saved.</strong> {FAULT_CAUSES[fault]} Export it before
            you leave this page.
          </p>
          <button type="button" class="button" onClick={() => downloadExport(getStore())}>
            Export my work
          </button>
        </div>
      )}
      {unreadable > 0 && (
        <div class="storage-notice">
          <p>{describeUnreadable(unreadable)} The rest of your work has loaded.</p>
          <button type="button" class="button" onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
