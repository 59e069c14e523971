import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from '../../src/course/paths.ts';

const eslint = new ESLint({ cwd: PROJECT_ROOT });

test.each([
  ['interpreter/a/b.ts', "import '../../components/a.ts';", true],
  ['interpreter/a.ts', "import 'astro:content';", true],
  ['interpreter/a.ts', 'document.close();', true],
  ['components/a/b.tsx', "await import('../../src/a.ts');", true],
  ['components/a/b.ts', "export type A = import('../../src/a.ts').A;", true],
  ['components/a/b.ts', "export type { A } from '../../src/a.ts';", true],
  ['src/a.ts', "import '../tests/a.ts';", true],
  ['components/a/b.ts', "import '../../interpreter/a.ts';", false],
  ['src/a.ts', "import '../components/a.ts';", false],
])('in %s, %s is refused: %s', async (filePath, code, isRefused) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  const rules = messages.map(({ ruleId }) => ruleId);
  expect(rules).toEqual(isRefused ? [expect.stringMatching(/^no-restricted-/)] : []);
});
