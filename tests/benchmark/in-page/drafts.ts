import { exportText } from '../../../components/progress/export-file.ts';
import { ProgressStore } from '../../../components/progress/store.ts';
import { timed } from '../timing.ts';

const DRAFT = 'count <- count + 1\n'.repeat(20);

/** Saves drafts in the browser's storage, then exports them. Gives the milliseconds. */
export function saveAndExport(count: number): Promise<number> {
  localStorage.clear();
  return timed(() => {
    const store = new ProgressStore(localStorage);
    for (let index = 0; index < count; index++) store.saveDraft(`draft-${index}`, DRAFT);
    const text = exportText(store, new Date());
    if (store.fault || text.length < count * DRAFT.length) throw new Error('Drafts were lost.');
  });
}
