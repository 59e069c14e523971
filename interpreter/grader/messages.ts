import type { Failure, GradeResult } from './types.ts';

export function fail(message: string): GradeResult {
  return { verdict: 'fail', message };
}

export function timeoutReason(seconds: number): string {
  return `it was still running at the time limit of ${seconds} second${seconds === 1 ? '' : 's'}`;
}

export const TIMEOUT_CAUSE = 'Look for a loop that never ends.';

export function timeoutVerdict(seconds: number): GradeResult {
  return fail(`Your code did not finish: ${timeoutReason(seconds)}. ${TIMEOUT_CAUSE}`);
}

/** Markdown's inline code, with a fence longer than any run of backticks inside it. */
export function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest === 0 ? `\`${text}\`` : `${fence} ${text} ${fence}`;
}

export function failureMessage({ called, expected, got, cause }: Failure): string {
  const shown = called.includes('\n')
    ? `\n${called.replaceAll(/^/gm, '    ')}`
    : ` ${code(called)}`;
  return `Called:${shown}\nExpected: ${expected}\nGot: ${got}\n${cause}`;
}
