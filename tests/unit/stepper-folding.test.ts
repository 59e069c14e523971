import { expect, test } from 'vitest';
import { drawnAt } from '../../components/stepper/picture/drawn.ts';
import { stackRows } from '../../components/stepper/stack-rows.ts';
import { r } from '../support/r.ts';

test('a Reference Class object is drawn without its class’s tables until they are asked for', async () => {
  const code = 'Box <- setRefClass("Box", fields = list(n = "numeric"))\nbox <- Box$new(n = 1)';
  const last = (await r.trace({ code })).steps.at(-1)!;
  const plainBoxes = (unfolded: boolean) =>
    drawnAt(last, unfolded).filter(({ kind }) => kind === 'plain');
  expect(plainBoxes(false)).toHaveLength(1);
  expect(plainBoxes(false)[0].bindings.map(({ name }) => name)).toContain('n');
  expect(plainBoxes(true).length).toBeGreaterThan(1);
});

test.each([
  ['with(list(), { x <- 1 })', ['evaluator with']],
  ['local({ x <- 1 })', ['evaluator local']],
  ['eval(quote({ x <- 1 }), list())', ['evaluator eval']],
  ['try(with(list(), { x <- 1 }))', ['own try', 'evaluator with']],
  ['local(with(list(), { x <- 1 }))', ['evaluator local', 'evaluator with']],
  ['f <- function() eval.parent(quote({ x <- 1 }))\nf()', ['learner f', 'evaluator eval.parent']],
  ['f <- function() x <- 1\neval(f())', ['own eval', 'learner f']],
])('the stack of %j lists the calls that were written', async (code, expected) => {
  const { steps } = await r.trace({ code });
  const step = steps.find((one) => one.event === 'assign' && one.name === 'x')!;
  const rows = stackRows(step, false).slice(1);
  expect(rows.map(({ kind, text }) => `${kind} ${text.split('(')[0]}`)).toEqual(expected);
  expect(rows.flatMap(({ frames }) => frames)).toEqual(step.frames);
  expect(stackRows(step, true)).toHaveLength(step.frames.length + 1);
});
