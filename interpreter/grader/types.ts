import type { RunRequest, SyntaxProblem } from '../run.ts';

/** One trial of an answer, in a clean R. docs/authoring.md describes each field. */
export interface Case {
  global?: string;
  given?: string;
  run: string;
  value?: string;
  exact?: boolean;
  visible?: boolean;
  error?: true | string;
  warning?: boolean | string;
  message?: boolean | string;
  output?: false | string;
  calls?: Record<string, number | { atMost: number }>;
  globals?: 'unchanged';
}

export interface Check {
  /** The likely cause of a failure. */
  cause: string;
  cases: Case[];
}

/** All that the grader needs to know of an exercise. */
export interface Contract {
  defines: string[];
  setup?: string;
  files?: Record<string, string>;
  checks: Check[];
}

export interface GradeRequest {
  contract: Contract;
  answer: string;
  /** For each case. */
  timeoutSeconds?: number;
}

export interface Failure {
  /** Index into `checks`. */
  check: number;
  /** The R code that was tried. */
  called: string;
  expected: string;
  got: string;
  cause: string;
  /** The answer followed by the failing call, ready to trace. */
  replay: RunRequest;
  /** The line of `replay.code` where the failing call begins. */
  replayLine: number;
}

export interface GradeResult {
  /** `error` is the grader's own fault, never the learner's. */
  verdict: 'pass' | 'fail' | 'error';
  /** The whole feedback as text, with code in backticks. */
  message: string;
  /** The same in parts, when one check is the cause. */
  failure?: Failure;
  syntaxProblem?: SyntaxProblem;
}
