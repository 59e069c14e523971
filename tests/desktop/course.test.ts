import { describe, expect, test } from 'vitest';
import { requestFor } from '../../src/course/examples.ts';
import { lessons } from '../support/course.ts';
import { runner } from '../support/runner.ts';
import { runOnDesktop } from './desktop-r.ts';
import { comparable, EXERCISE_DIFFERENCES } from './differences.ts';

/** The solution on every case of its checks, with the workspace cleared between them. */
function solutionRequest({ solution, contract }) {
  const trials = contract.checks
    .flatMap(({ cases }) => cases)
    .flatMap((spec) => [
      contract.setup,
      solution,
      spec.global,
      spec.given,
      spec.run,
      'rm(list = ls(all.names = TRUE))',
    ]);
  return { code: trials.filter(Boolean).join('\n'), files: contract.files, inputs: [] };
}

/** On a pipe, R shows neither what is typed nor the debugger's prompt. Plots are not compared. */
function printed({ entries }, inputs = []) {
  const answers = [...inputs];
  return entries
    .filter(({ kind }) => kind !== 'plot' && kind !== 'note')
    .map(({ kind, text }) => (kind === 'input' ? text.slice(0, -answers.shift().length - 1) : text))
    .join('')
    .replaceAll(/Browse\[\d+\]> /g, '');
}

async function compare(request, knownDifference) {
  const result = await runner.run(request);
  const desktop = await runOnDesktop(request, result);
  if (!knownDifference) {
    expect(comparable(desktop)).toBe(comparable(printed(result, request.inputs)));
  }
  // Even where the wording differs, the code must work in both or fail in both.
  expect(/Error\b/.test(desktop), desktop).toBe(/Error\b/.test(printed(result, request.inputs)));
}

describe.concurrent.each(lessons)('$slug in desktop R', ({ examples, exercises }) => {
  test.each(examples)('example $anchor', (example) =>
    compare(requestFor(example), example.desktop),
  );

  test.each(exercises)('exercise $id', (exercise) => {
    const request = exercise.example ? requestFor(exercise.example) : solutionRequest(exercise);
    return compare(request, EXERCISE_DIFFERENCES[exercise.id]);
  });
});
