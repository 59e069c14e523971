import { z } from 'zod';
import { code, text } from './fields.ts';

const count = z.int().min(0);
const textOrFlag = z.union([z.boolean(), text], 'expected true, false or some text');

/** Whole code, the word `starter`, or an edit of the solution. */
export const sampleSchema = z.union(
  [code, z.strictObject({ replace: z.string().min(1), with: z.string() })],
  'expected R code, the word starter, or { replace, with }',
);

/** One trial of an answer, in a clean R. */
const caseSchema = z.strictObject({
  /** Runs in the global environment after the answer: plants a decoy, or changes a variable. */
  global: code.optional(),
  /** Runs in the check's own environment: data and functions for `run`. */
  given: code.optional(),
  /** Runs in that same environment, and is shown to the learner. Its last value is the result. */
  run: code,
  /** The result equals this R expression, which is evaluated before the answer runs. */
  value: code.optional(),
  /** With `value`: integer and double differ. */
  exact: z.boolean().optional(),
  /** Whether the result would print at the console. */
  visible: z.boolean().optional(),
  /** `run` stops with an error, whose message has this text. Without it, an error is a failure. */
  error: z.union([z.literal(true), text], 'expected true or some text').optional(),
  /** `run` warns, does not warn, or warns with this text. */
  warning: textOrFlag.optional(),
  /** The same for messages. */
  message: textOrFlag.optional(),
  /** What `run` prints has this text; `false` for no output. */
  output: z.union([z.literal(false), text], 'expected false or some text').optional(),
  /** How often `run` calls each of these functions from `given` or the set-up. */
  calls: z
    .record(
      z.string(),
      z.union([count, z.strictObject({ atMost: count })], 'expected a count or { atMost: count }'),
    )
    .optional(),
  /** `run` creates, changes and removes no global variable. */
  globals: z.literal('unchanged').optional(),
});

/** One case written in place, or several under `cases`. */
export const checkSchema = caseSchema
  .partial()
  .extend({
    /** Several trials that share one cause. */
    cases: z.array(caseSchema).min(1).optional(),
    /** The likely cause of a failure, which the learner is told. */
    cause: text,
    /** An answer that passes the earlier checks and fails this one. */
    wrong: sampleSchema,
  })
  .transform(({ cases, cause, wrong, ...inPlace }, context) => {
    const complain = (path: PropertyKey[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    const { run } = inPlace;
    const all = cases ?? (run === undefined ? [] : [{ ...inPlace, run }]);
    if (all.length === 0) complain(['run'], 'is missing, and so is `cases`');
    if (cases) {
      for (const key of Object.keys(inPlace)) complain([key], 'belongs inside each of the `cases`');
    }
    all.forEach((trial, index) => {
      if (trial.exact === undefined || trial.value !== undefined) return;
      complain(cases ? ['cases', index, 'exact'] : ['exact'], 'needs `value`');
    });
    return { cause, wrong, cases: all };
  });

export type SampleSpec = z.output<typeof sampleSchema>;
