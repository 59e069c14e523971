import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Astro bundles this module into its output folder, so the project is not at a fixed distance.
function findProject(folder: string): string | undefined {
  if (existsSync(join(folder, 'src', 'course', 'paths.ts'))) return folder;
  return dirname(folder) === folder ? undefined : findProject(dirname(folder));
}

export const PROJECT_ROOT = findProject(dirname(fileURLToPath(import.meta.url))) ?? process.cwd();
export const CONTENT_DIRECTORY = join(PROJECT_ROOT, 'content');
export const CACHE_DIRECTORY = join(PROJECT_ROOT, '.cache');
