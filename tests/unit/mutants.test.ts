import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Problems } from '../../src/course/problems.ts';
import { isGraded, readExercise } from '../../src/course/read/exercise.ts';
import { mutantsOf } from '../../src/mutants/mutate.ts';
import { parseR } from '../../src/mutants/syntax.ts';
import { tryMutants } from '../../src/mutants/trial.ts';
import { runner } from '../support/runner.ts';
import { LESSON, sampleCourse, WRITE } from '../support/sample-course.ts';

async function mutate(code: string) {
  const mutants = mutantsOf(code, await parseR(code, runner));
  return Object.fromEntries(mutants.map((mutant) => [mutant.label, mutant.code]));
}

async function trial(fields: object) {
  const file = `${LESSON}/exercises/write-double.yaml`;
  const problems = new Problems();
  const source = readExercise(
    join(sampleCourse({ [file]: { ...WRITE, ...fields } }), file),
    problems,
  );
  if (!source || !isGraded(source)) throw new Error(problems.lines.join('\n'));
  const reports: string[] = [];
  const tally = await tryMutants(source, runner, (...parts) => reports.push(parts.join(': ')));
  return { tally, reports };
}

test('each mutant makes one change, and is named for it', async () => {
  expect(await mutate('\\(f) { force(f); n <<- x[[1L]] }')).toEqual({
    'drop: \\(f) { force(f); n <<- x[[1L]] }': '',
    'drop: force(f)': '\\(f) {  n <<- x[[1L]] }',
    'drop: n <<- x[[1L]]': '\\(f) { force(f);  }',
    '<<- to <-: n <<- x[[1L]]': '\\(f) { force(f); n  <-  x[[1L]] }',
    '[[ to [: x[[1L]]': '\\(f) { force(f); n <<- x[1L] }',
    '1L to 2L: x[[1L]]': '\\(f) { force(f); n <<- x[[2L]] }',
  });
});

test('only state that calls could share is moved to the top level', async () => {
  const code =
    'top <- new.env(); \\(x) { e <- new.env(); n <- 0; m <- 0; k <- x; \\() n[1] <<- k <<- 1 }';
  const shared = Object.entries(await mutate(code)).filter(([label]) => label.startsWith('share'));
  expect(shared).toEqual([
    ['share: e <- new.env()', `e <- new.env()\n${code.replace('e <- new.env();', '')}`],
    ['share: n <- 0', `n <- 0\n${code.replace('n <- 0;', '')}`],
  ]);
});

test('strings and comments are left alone, and wide characters shift nothing', async () => {
  const mutants = await mutate('c("é😀 1 < 2",\t!a) # 3 + 4\nb\nb');
  expect(Object.keys(mutants)).toHaveLength(4);
  expect(mutants['remove !: !a']).toBe('c("é😀 1 < 2",\ta) # 3 + 4\nb\nb');
  expect(mutants['drop: b (2)']).toBe('c("é😀 1 < 2",\t!a) # 3 + 4\nb\n');
});

const solution = 'double <- function(x) {\n  force(x)\n  x * 2\n}';

test('a survivor is reported unless it is listed as equivalent', async () => {
  expect(await trial({ solution })).toEqual({
    tally: { caught: 4, equivalent: 0, survived: 1 },
    reports: ["checks: a mutant passes: 'drop: force(x)'"],
  });
  const equivalent = [{ mutant: 'drop: force(x)', why: 'The next line forces it.' }];
  expect(await trial({ solution, equivalent })).toEqual({
    tally: { caught: 4, equivalent: 1, survived: 0 },
    reports: [],
  });
});

test('an equivalent that the checks catch is stale', async () => {
  const { reports } = await trial({ equivalent: [{ mutant: '2 to 3: x * 2', why: 'Untrue.' }] });
  expect(reports).toEqual(["equivalent[0]: '2 to 3: x * 2' is not a mutant that passes"]);
});

test('a mutant that loops for ever is caught', async () => {
  const { tally } = await trial({ solution: 'double <- function(x) repeat {\n  return(x + x)\n}' });
  expect(tally).toEqual({ caught: 3, equivalent: 0, survived: 0 });
});
