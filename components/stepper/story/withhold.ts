import { lookUp } from '../../../interpreter/trace/lookup.ts';
import { answerAt, type Ask } from '../../../interpreter/trace/question.ts';
import type { Environment, Step } from '../../../interpreter/trace/types.ts';

/** Stands for the far end of the link that a question asks about. No box has this id. */
export const WITHHELD = 'withheld';

/** `cutOff` is where the withheld link led. It keeps its box, so that it can be pointed at. */
export type AskedStep = Step & { cutOff?: string };

/** An unchanged environment stays the same object from step to step, which the layout relies on. */
function changeEnvironment(
  steps: readonly Step[],
  id: string,
  change: (environment: Environment) => Environment,
): Step[] {
  const changed = new Map<Environment, Environment>();
  const swap = (environment: Environment): Environment => {
    if (environment.id !== id) return environment;
    if (!changed.has(environment)) changed.set(environment, change(environment));
    return changed.get(environment)!;
  };
  return steps.map((step) => ({ ...step, environments: step.environments.map(swap) }));
}

function cutLink(
  steps: readonly Step[],
  { current, environments }: Step,
  ask: Ask,
): readonly Step[] {
  if (ask === 'parent') {
    return changeEnvironment(steps, current, (one) => ({ ...one, parent: WITHHELD }));
  }
  if (ask === 'caller') {
    return steps.map((step) => ({
      ...step,
      frames: step.frames.map((one) => (one.env === current ? { ...one, caller: WITHHELD } : one)),
    }));
  }
  const home = 'promise' in ask && lookUp(environments, current, ask.promise).found;
  // The other kinds ask about a search, and the picture shows only what it has to work with.
  if (!home) return steps;
  return changeEnvironment(steps, home.env, (one) => ({
    ...one,
    bindings: one.bindings.map((binding) =>
      binding.name === home.binding.name && binding.state === 'delayed'
        ? { ...binding, env: WITHHELD }
        : binding,
    ),
  }));
}

/**
 * The steps without the link that is the answer to `ask`. Arrows, sentences and spoken text are all
 * made from the steps, so none of them can give it away.
 */
export function withhold(steps: readonly Step[], pause: number, ask: Ask): AskedStep[] {
  const cutOff = answerAt(steps, pause, ask).env;
  return cutLink(steps, steps[pause], ask).map((step) => ({ ...step, cutOff }));
}
