import type { AstroGlobal } from 'astro';
import { course } from 'virtual:course';
import type { Lesson } from '../../course/model.ts';
import { lessonAt } from '../lessons.ts';

/** The lesson whose page is being rendered. */
export function currentLesson(astro: Pick<AstroGlobal, 'params'>): Lesson {
  const lesson = lessonAt(course, `lessons/${astro.params.slug}`);
  if (!lesson) throw new Error('Examples and exercises can be placed only in a lesson.');
  return lesson;
}
