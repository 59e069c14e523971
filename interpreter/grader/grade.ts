import type { Host, RunEnded } from '../engine/host.ts';
import { NOTES } from '../engine/notes.ts';
import { cleanCode } from '../engine/run-code.ts';
import { LIMITS } from '../limits.ts';
import { describeSyntaxProblem } from '../source/syntax-problem.ts';
import { describeExpected, firstMismatch, type Mismatch } from './expectations.ts';
import { code, fail, failureMessage, TIMEOUT_CAUSE, timeoutReason } from './messages.ts';
import { ExerciseError, Trial } from './trial.ts';
import type { Case, Contract, Failure, GradeRequest, GradeResult } from './types.ts';

interface Attempt {
  host: Host;
  contract: Contract;
  answer: string;
  seconds: number;
}

function describeEnding(ended: RunEnded, seconds: number): { reason: string; cause: string } {
  switch (ended.reason) {
    case 'timeout':
      return { reason: timeoutReason(seconds), cause: TIMEOUT_CAUSE };
    case 'quit':
      return { reason: 'it called `quit()`, which ends R', cause: 'Take that call out.' };
    case 'waiting':
      return {
        reason: 'it stopped at a prompt',
        cause: 'Take out any `browser()`, `debug()`, `readline()` or `menu()`.',
      };
    case 'crash':
      return { reason: 'R could not go on', cause: ended.detail };
  }
}

function failedCase(
  { contract, answer }: Attempt,
  check: number,
  spec: Case,
  parts: Mismatch & { cause: string },
): GradeResult {
  const steps = [spec.global, spec.given, spec.run].map((part) => part?.trim());
  const called = steps.filter(Boolean).join('\n');
  const lead = `${answer.trimEnd()}\n\n# The check\n`;
  const replay = { code: `${lead}${called}\n`, setup: contract.setup, files: contract.files };
  const replayLine = replay.code.split('\n').length - spec.run.trim().split('\n').length;
  const failure: Failure = { check, called, ...parts, replay, replayLine };
  return { verdict: 'fail', message: failureMessage(failure), failure };
}

/** Gives the verdict when this case fails, and nothing when it holds. */
function tryCase(attempt: Attempt, check: number, spec: Case): GradeResult | undefined {
  const { host, contract, answer, seconds } = attempt;
  // Each case has the whole limit, so that a slow device does not fail a right answer.
  host.restartClock();
  const trial = new Trial(host, contract, spec, seconds);
  const { session, seen } = trial;
  let verdict: GradeResult | undefined;
  let loadNote = '';

  const loading = session.guarded(() => {
    const parsed = session.parse(answer);
    if (typeof parsed === 'string') {
      const syntaxProblem = describeSyntaxProblem(answer, (text) => session.parse(text));
      const message = `R could not read your code. ${syntaxProblem.message.split('\n')[0]}`;
      verdict = { ...fail(message), syntaxProblem };
      return;
    }
    if (session.objects.length(parsed) === 0) {
      verdict = fail('There is no code to check yet. Write your answer, then check it again.');
      return;
    }
    trial.prepare();
    // An error in a trial call that the learner left behind does not make the answer wrong.
    const error = trial.load(parsed)?.trim().replaceAll(/\s+/g, ' ');
    if (error) loadNote = ` Your own code also stopped with ${code(error)}`;
    const missing = trial.missingName();
    if (missing) verdict = fail(`Your code does not define ${code(missing)}.${loadNote}`);
  });
  if (loading) {
    const { reason, cause } = describeEnding(loading, seconds);
    return fail(`Your code did not finish: ${reason}. ${cause}`);
  }
  if (verdict) return verdict;

  // Once a run has been cut short, R's memory is not to be trusted.
  const expected = describeExpected(spec, seen);
  let mismatch: Mismatch | undefined;
  const running = session.guarded(() => {
    trial.run();
    mismatch = firstMismatch(spec, seen);
  });
  if (running) {
    const { reason, cause } = describeEnding(running, seconds);
    return failedCase(attempt, check, spec, { expected, got: `no result: ${reason}`, cause });
  }
  const cause = contract.checks[check].cause.trim() + loadNote;
  return mismatch && failedCase(attempt, check, spec, { ...mismatch, cause });
}

/** Judges an answer by what it does. The first failed check speaks. */
export function gradeAnswer(host: Host, request: GradeRequest): GradeResult {
  if (request.answer.length > LIMITS.sourceCharacters) return fail(NOTES.tooLong);
  const { contract } = request;
  const seconds = request.timeoutSeconds ?? LIMITS.gradeSeconds;
  const attempt = { host, contract, answer: cleanCode(request.answer), seconds };
  try {
    if (!contract.checks.some(({ cases }) => cases.length)) throw new ExerciseError('no checks');
    for (const [check, { cases }] of contract.checks.entries()) {
      for (const spec of cases) {
        const verdict = tryCase(attempt, check, spec);
        if (verdict) return verdict;
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof ExerciseError)) throw thrown;
    const message = `This exercise has a fault, so your answer was not judged (${thrown.message}).`;
    return { verdict: 'error', message };
  }
  return { verdict: 'pass', message: 'Every check passed.' };
}
