import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { checkImportSize, readExport } from '../../components/progress/import-file.ts';
import type { ExportedFile } from '../../components/progress/import-file.ts';

/** What operating systems leave in folders. */
const CLUTTER = /^(\.|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;

const SYSTEM_FAULTS = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'There is no such file or folder.'],
  ['EACCES', 'Permission is denied.'],
  ['EISDIR', 'It is a folder.'],
]);

export function describeFault(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return SYSTEM_FAULTS.get(code) ?? message;
}

/** The files at or below these paths, each once. A path that cannot be listed goes to `refuse`. */
export async function findFiles(
  paths: string[],
  refuse: (path: string, reason: string) => void,
): Promise<string[]> {
  const files: string[] = [];
  const seen = new Set<string>();

  async function visit(path: string): Promise<void> {
    try {
      const real = await realpath(path);
      if (seen.has(real)) return;
      seen.add(real);
      const info = await stat(real);
      if (info.isFile()) return void files.push(path);
      if (!info.isDirectory()) return refuse(path, 'It is neither a file nor a folder.');
      const names = (await readdir(path)).filter((name) => !CLUTTER.test(name)).sort();
      if (names.length === 0) refuse(path, 'The folder holds no files.');
      for (const name of names) await visit(join(path, name));
    } catch (error) {
      refuse(path, describeFault(error));
    }
  }

  for (const path of paths) await visit(path);
  return files;
}

export async function loadExport(path: string): Promise<ExportedFile> {
  checkImportSize((await stat(path)).size);
  return readExport(await readFile(path));
}
