import { isAbsolute, relative } from 'node:path';
import { PROJECT_ROOT } from './paths.ts';

/** Records a mistake in one field of the file that it was made for. */
export type Report = (field: string, message: string) => void;

export function shownPath(path: string): string {
  const inProject = relative(PROJECT_ROOT, path).replaceAll('\\', '/');
  return inProject.startsWith('..') || isAbsolute(inProject) ? path : inProject;
}

export function indent(text: string, prefix = '    '): string {
  return text.trimEnd().replace(/^/gm, prefix);
}

export class CourseError extends Error {
  readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    const count = problems.length === 1 ? '1 mistake' : `${problems.length} mistakes`;
    super(`The course has ${count}:\n${problems.join('\n')}`);
    this.name = 'CourseError';
    this.problems = problems;
  }
}

/** Collects an author's mistakes, so that one build reports them all. */
export class Problems {
  readonly lines: string[] = [];

  in(file: string): Report {
    return (field, message) => {
      this.lines.push([shownPath(file), field, message].filter(Boolean).join(': '));
    };
  }

  throwIfAny(): void {
    if (this.lines.length > 0) throw new CourseError(this.lines);
  }
}
