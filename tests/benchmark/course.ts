import { compileCourse } from '../../src/course/compile.ts';
import { LESSON, NEXT_LESSON } from './rig.ts';

const { chapters } = await compileCourse({ only: [LESSON, NEXT_LESSON] });

/** The exercises that R grades, in the two lessons that the benchmark visits. */
export const GRADED = chapters.flatMap(({ number: chapter, lessons }) =>
  lessons.flatMap(({ slug: lesson, exercises }) =>
    exercises.filter((item) => 'contract' in item).map((item) => ({ ...item, lesson, chapter })),
  ),
);

export const COUNTER = GRADED.find(({ id }) => id === 'make-counter')!;
