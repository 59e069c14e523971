import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type PackedTrace, unpackTrace } from '../../../interpreter/trace/pack.ts';
import type { TraceResult } from '../../../interpreter/trace/types.ts';
import { CACHE_DIRECTORY } from '../../course/paths.ts';

/** For pages, which are bundled and so must not import the compiler, and R with it. */
export async function readTrace(tracePath: string): Promise<TraceResult> {
  const text = await readFile(join(CACHE_DIRECTORY, tracePath), 'utf8');
  return unpackTrace(JSON.parse(text) as PackedTrace);
}
