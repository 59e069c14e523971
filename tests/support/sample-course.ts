import { stringify } from 'yaml';
import { scratchFolder } from './scratch.ts';

// A sound course of one lesson with an exercise of each kind, for tests to break.

export const LESSON = '01-closures/01-totals';

const prose = { title: 'A title', task: 'A task.', explanation: 'An explanation.' };
const wrongOption = { misconception: 'one-flat-environment', feedback: 'Not so.' };

export const PREDICT = {
  kind: 'predict',
  ...prose,
  code: 'n <- 0\ntick <- function() n <- n + 1\ntick()\nn',
  wrong: [
    { shows: '[1] 1', ...wrongOption },
    { shows: 'NULL', ...wrongOption },
  ],
};

export const DIAGRAM = {
  kind: 'diagram',
  ...prose,
  code: 'rate <- 2\ntax <- function() {\n  rate\n}\nbill <- function(rate) tax()\nbill(5)',
  pause: { line: 3 },
  ask: { lookup: 'rate' },
  feedback: 'Follow the parents.',
};

const graded = { ...prose, defines: ['double'], hints: ['One.', 'Two.'] };
export const CHECK = {
  run: 'double(3)',
  value: 6,
  cause: 'It does not double.',
  wrong: { replace: '* 2', with: '* 3' },
};

export const WRITE = {
  kind: 'write',
  ...graded,
  starter: 'double <- function(x) x',
  solution: 'double <- function(x) x * 2',
  also: ['double = \\(n) n + n'],
  checks: [CHECK],
};

export const ORDER = {
  kind: 'order',
  ...graded,
  solution: 'double <- function(x) {\n  x * 2\n}',
  decoys: ['x + 2'],
  checks: [CHECK],
};

export function lessonText(more = ''): string {
  return `---
title: Totals
description: Adding up.
---

<Exercise id="tick" />

## Where \`<<-\` lands

~~~r name=rates files=rates.R
source("rates.R")
~~~

~~~r name=price setup=rates
price <- 10 * rate
~~~

~~~r name=total setup=price stepper line=2 visit=2
for (i in 1:2) {
  print(price * i)
}
~~~

<Exercise id="which-rate" />

<Exercise id="write-double" />

<Exercise id="order-double" />

${more}
`;
}

const section = 'where---lands';

export const REFERENCE = {
  answers: { Q01: { answer: 'In a *parent*.', section } },
  terms: { frame: { definition: 'One call’s environment.', section } },
  misconceptions: { 'one-flat-environment': { belief: 'One.', truth: 'Many.', section } },
};

/** Objects are written as YAML, and null removes a file. */
export type Changes = Record<string, string | object | null>;

export function sampleCourse(changes: Changes = {}): string {
  const files: Changes = {
    'questions.tsv': 'id\tlesson\tquestion\nQ01\t1.1\tWhere does it land?\n',
    'errors.yaml': [],
    '01-closures/chapter.yaml': { title: 'Closures', description: 'Functions that remember.' },
    [`${LESSON}/lesson.mdx`]: lessonText(),
    [`${LESSON}/reference.yaml`]: REFERENCE,
    [`${LESSON}/files/rates.R`]: 'rate <- 3\n',
    [`${LESSON}/exercises/tick.yaml`]: PREDICT,
    [`${LESSON}/exercises/which-rate.yaml`]: DIAGRAM,
    [`${LESSON}/exercises/write-double.yaml`]: WRITE,
    [`${LESSON}/exercises/order-double.yaml`]: ORDER,
    ...changes,
  };
  const written = Object.entries(files)
    .filter(([, content]) => content !== null)
    .map(([name, content]) => [name, typeof content === 'string' ? content : stringify(content)]);
  return scratchFolder(Object.fromEntries(written));
}
