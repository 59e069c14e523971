import { describe, expect, test } from 'vitest';
import { lessons } from '../support/course.ts';
import { runner } from '../support/runner.ts';
import { runOnDesktop } from './desktop-r.ts';
import { comparable, EXERCISE_DIFFERENCES } from './differences.ts';

function exampleRequest({ code, setup, files, inputs }) {
  return {
    code,
    inputs,
    setup: setup.map((earlier) => earlier.code).join('\n'),
    files: Object.fromEntries(files.map(({ name, text }) => [name, text])),
  };
}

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

/** A terminal echoes what is typed at a prompt, and a pipe does not. Plots are not compared. */
function printed({ entries }, inputs) {
  const answers = [...inputs];
  return entries
    .filter(({ kind }) => kind !== 'plot' && kind !== 'note')
    .map(({ kind, text }) => (kind === 'input' ? text.slice(0, -answers.shift().length - 1) : text))
    .join('');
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
    compare(exampleRequest(example), example.desktop),
  );

  test.each(exercises)('exercise $id', (exercise) => {
    const request = exercise.example ? exampleRequest(exercise.example) : solutionRequest(exercise);
    return compare(request, EXERCISE_DIFFERENCES[exercise.id]);
  });
});
