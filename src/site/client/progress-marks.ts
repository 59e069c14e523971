import { getStore } from '../../../components/progress/store.ts';

function paint(mark: HTMLElement): void {
  const ids = mark.dataset.exercises?.split(' ').filter(Boolean) ?? [];
  const solved = ids.filter((id) => getStore().getExercise(id)?.passed).length;
  if (mark.dataset.solved === String(solved)) return;

  mark.dataset.solved = String(solved);
  mark.toggleAttribute('data-complete', solved > 0 && solved === ids.length);
  mark.style.setProperty('--solved', String(solved / Math.max(ids.length, 1)));
  mark.querySelector('.progress-count')?.replaceChildren(`${solved}/${ids.length}`);
  mark.querySelector('.sr-only')?.replaceChildren(`, ${solved} of ${ids.length} exercises solved`);
}

/** Keeps every `ProgressMark` on the page in step with the learner's saved work. */
export function showProgress(): void {
  const marks = document.querySelectorAll<HTMLElement>('.progress-mark');
  let isDue = false;
  marks.forEach(paint);
  // The store also reports each keystroke in a draft, so changes are gathered.
  getStore().subscribe(() => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      marks.forEach(paint);
    }, 200);
  });
}
