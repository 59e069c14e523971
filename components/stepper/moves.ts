import type { Step } from '../../interpreter/trace/types.ts';

function firstAfter(steps: readonly Step[], index: number, fits: (step: Step) => boolean): number {
  for (let next = index + 1; next < steps.length; next++) {
    if (fits(steps[next])) return next;
  }
  return steps.length - 1;
}

/** Where the innermost call returns; from its return, the first step outside it. */
export function stepOut(steps: readonly Step[], index: number): number {
  const { stack } = steps[index];
  const frame = stack.at(-1);
  return firstAfter(steps, index, (step) => {
    const hasLeft = step.stack[stack.length - 1] !== frame;
    return hasLeft || (step.event === 'return' && step.stack.length === stack.length);
  });
}

/** The next step that is not inside a new call. A call that has just begun runs to its return. */
export function stepOver(steps: readonly Step[], index: number): number {
  const { stack, event } = steps[index];
  if (event === 'call') return stepOut(steps, index);
  return firstAfter(steps, index, (step) => step.stack.at(-1) === stack[step.stack.length - 1]);
}
