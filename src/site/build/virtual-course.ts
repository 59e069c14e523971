import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { lessonsOf } from '../lessons.ts';
import type { CourseSource } from './course-source.ts';

const ID = 'virtual:course';
export const RESOLVED_ID = `\0${ID}`;

async function moduleText(source: CourseSource): Promise<string> {
  const course = await source.course();
  const { version } = await source.runtime();
  const loaders = lessonsOf(course).map((lesson) => {
    const file = resolve(source.settings.root, lesson.path);
    return `${JSON.stringify(lesson.slug)}: () => import(${JSON.stringify(file)})`;
  });
  return [
    // One string is far quicker to bundle than megabytes of object literals.
    `export const course = JSON.parse(${JSON.stringify(JSON.stringify(course))});`,
    `export const lessonProse = { ${loaders.join(', ')} };`,
    `export const runtimePath = ${JSON.stringify(`r/${version}/`)};`,
    `export const originIsKnown = ${source.settings.originIsKnown};`,
  ].join('\n');
}

/** Gives pages the module that `src/site/virtual.d.ts` describes. */
export function virtualCourse(source: CourseSource): Plugin {
  return {
    name: 'virtual-course',
    resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => RESOLVED_ID },
    load: { filter: { id: new RegExp(`^.${ID}$`) }, handler: () => moduleText(source) },
  };
}
