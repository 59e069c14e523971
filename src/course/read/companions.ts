import { basename, join } from 'node:path';
import type { Report } from '../problems.ts';
import { pathsIn } from './layout.ts';
import { readText } from './yaml.ts';

/** The texts of a lesson's companion files, by name. */
export function readCompanions(
  lessonDirectory: string,
  names: readonly string[],
  report: (message: string) => void,
): Record<string, string> {
  const present = pathsIn(join(lessonDirectory, 'files'));
  const files: Record<string, string> = {};
  for (const name of names) {
    const path = present.find((candidate) => basename(candidate) === name);
    const unreadable: Report = (_field, message) => report(`files/${name}: ${message}`);
    if (path) files[name] = readText(path, unreadable) ?? '';
    else report(`there is no files/${name} in this lesson`);
  }
  return files;
}
