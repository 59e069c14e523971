import type { ProgressStore } from '../progress/store.ts';
import type { ExerciseData } from './data.ts';

/** What the learner's record says of one exercise. */
export type Standing = 'new' | 'tried' | 'solved' | 'solvedAfterSolution';

export const STANDING_LABELS: Record<Standing, string> = {
  new: '',
  tried: 'Tried',
  solved: 'Solved',
  solvedAfterSolution: 'Solved after seeing the solution',
};

export const KIND_LABELS: Record<ExerciseData['kind'], string> = {
  predict: 'Predict',
  repair: 'Repair',
  write: 'Write',
  order: 'Arrange',
  diagram: 'Point',
};

export function standingOf(record: ReturnType<ProgressStore['getExercise']>): Standing {
  if (record?.passed) return record.passedAfterSolution ? 'solvedAfterSolution' : 'solved';
  return record?.attempts ? 'tried' : 'new';
}

export function isSolved(standing: Standing): boolean {
  return standing === 'solved' || standing === 'solvedAfterSolution';
}
