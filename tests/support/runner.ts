import { Runner } from '../../src/course/runner.ts';
import { ensureRuntime } from '../../src/runtime/ensure.ts';
import { r } from './r.ts';

/** Real R behind the build's cache. */
export const runner = new Runner(r, (await ensureRuntime()).version);
