import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the stand-in for codetools agrees with the real package', () => {
  const script = ['tests/desktop/compare-codetools.R', 'interpreter/r/packages/codetools/R'];
  const lines = execFileSync('Rscript', script, { encoding: 'utf8' }).split('\n').filter(Boolean);
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.filter((line) => !line.endsWith('\t'))).toEqual([]);
});
