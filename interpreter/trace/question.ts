import { lookUp } from './lookup.ts';
import type { Step } from './types.ts';

/** The `visit`-th time (from 1) that a statement on `line` is about to run. */
export interface Pause {
  line: number;
  visit: number;
}

export type Ask =
  | { lookup: string }
  | { call: string }
  | { assign: string }
  | { promise: string }
  | 'parent'
  | 'caller';

/** What the learner points at: a binding when there is a name, otherwise a whole environment. */
export interface Target {
  env: string;
  name?: string;
}

export function findPause(steps: readonly Step[], { line, visit }: Pause): number {
  const visits = steps.flatMap((step, index) =>
    step.event === 'statement' && step.line === line && !step.promise ? [index] : [],
  );
  if (visits.length < visit) {
    throw new Error(`a statement starts on line ${line} ${visits.length} times, not ${visit}`);
  }
  return visits[visit - 1];
}

function findTarget(steps: readonly Step[], index: number, ask: Ask): Target | undefined {
  const { environments, current, frames } = steps[index];
  const within = (env: string | null | undefined): Target | undefined =>
    env ? { env } : undefined;
  if (ask === 'parent') return within(environments.find(({ id }) => id === current)?.parent);
  if (ask === 'caller') return within(frames.findLast(({ env }) => env === current)?.caller);
  if ('assign' in ask) {
    const next = steps
      .slice(index)
      .find((step) => step.event === 'assign' && step.name === ask.assign);
    return next?.event === 'assign' ? { env: next.target } : undefined;
  }
  if ('promise' in ask) {
    const binding = lookUp(environments, current, ask.promise).found?.binding;
    return binding?.state === 'delayed' ? within(binding.env) : undefined;
  }
  const name = 'call' in ask ? ask.call : ask.lookup;
  const { found } = lookUp(environments, current, name, { functionsOnly: 'call' in ask });
  return found ? { env: found.env, name } : undefined;
}

/** Reads a diagram exercise's answer from the trace. Throws when the picture cannot show it. */
export function answerAt(steps: readonly Step[], index: number, ask: Ask): Target {
  const target = findTarget(steps, index, ask);
  if (!target || !steps[index].environments.some(({ id }) => id === target.env)) {
    throw new Error(`${JSON.stringify(ask)} has no answer in the picture at that pause`);
  }
  return target;
}
