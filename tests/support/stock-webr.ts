import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PROJECT_ROOT } from '../../src/course/paths.ts';

export const STOCK_DIRECTORY = join(PROJECT_ROOT, 'node_modules', 'webr', 'dist');

/** What unmodified webR fetches in order to start. The benchmark confirms the list. */
export const STOCK_START_FILES = [
  'webr.js',
  'webr-worker.js',
  'R.js',
  'R.wasm',
  'libRblas.so',
  'libRlapack.so',
];

export function gzippedStockFile(name: string): Buffer {
  return gzipSync(readFileSync(join(STOCK_DIRECTORY, name)));
}
