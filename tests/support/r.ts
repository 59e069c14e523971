import { afterAll } from 'vitest';
import type { RClient } from '../../interpreter/service/client.ts';
import { createNodeClient } from '../../interpreter/service/node-client.ts';
import { ensureRuntime } from '../../src/runtime/ensure.ts';

/** Real R for the test file that imports it. Every job starts from a clean R, so tests share it. */
export const r: RClient = createNodeClient((await ensureRuntime()).directory);

afterAll(() => r.dispose());
