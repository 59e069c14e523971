import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { findExplanation } from '../../components/console/explanations.ts';
import { errorsSchema } from '../../src/course/schema/reference.ts';
import { r } from '../support/r.ts';

const errors = errorsSchema.parse(parse(readFileSync('content/errors.yaml', 'utf8')));

async function errorOf(code: string): Promise<string> {
  const { entries } = await r.run({ code });
  const texts = entries.filter(({ kind }) => kind === 'error').map(({ text }) => text);
  expect(texts).toHaveLength(1);
  return texts[0];
}

test('at least 30 errors are explained', () => {
  expect(errors.length).toBeGreaterThanOrEqual(30);
});

test.each(errors)('$id is what R says, and gets its own explanation', async (error) => {
  const message = await errorOf(error.provoke);
  expect(message.replace(/\s+/g, ' ')).toContain(error.title);
  expect(findExplanation(errors, message)?.id).toBe(error.id);
});

test.each([
  ['f <- function(x) x[1] <<- 0; f(1)', 'object-not-found'],
  ['eval(quote(x <<- 1), emptyenv())', 'base-function-not-found'],
  ['e <- new.env(); lockEnvironment(e); e$x <- 1', 'locked-environment'],
  ['e <- new.env(); e$x <- 1; lockEnvironment(e); rm("x", envir = e)', 'locked-environment'],
  ['sum$a', 'closure-not-subsettable'],
  ['c(TRUE, TRUE) && TRUE', 'condition-too-long'],
  ['stop("The total is too high")', undefined],
])('%s is explained as %s', async (code, id) => {
  expect(findExplanation(errors, await errorOf(code))?.id).toBe(id);
});
