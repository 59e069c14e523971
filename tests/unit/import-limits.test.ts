import { expect, test } from 'vitest';
import { checkImportSize, readExport } from '../../components/progress/import-file.ts';
import exported from '../fixtures/saved-work/export-v1.json' with { type: 'json' };

const importing = (fields: object) => () =>
  readExport(Buffer.from(JSON.stringify({ ...exported, ...fields })));

const visits = (length: number) =>
  Array.from({ length }, (_, index) => ({ kind: 'visit', id: `lesson-${index}`, at: 0 }));
const nested = (depth: number) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));

test.each([
  ['32 MB', 32 * 2 ** 20, (bytes: number) => () => checkImportSize(bytes)],
  ['20 levels', 20, (depth: number) => importing({ extra: nested(depth - 1) })],
  ['20000', 20_000, (count: number) => importing({ records: visits(count), keptAside: [] })],
])('an import may reach %s, and past that is told so', (words, limit, attempt) => {
  expect(attempt(limit)).not.toThrow();
  expect(attempt(limit + 1)).toThrow(`the limit is ${words}`);
});
