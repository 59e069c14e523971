import type { Ask } from '../../../interpreter/trace/question.ts';
import type { Environment, Step, TraceResult } from '../../../interpreter/trace/types.ts';
import { labelEnvironments, type Labels } from './labels.ts';
import { withhold } from './withhold.ts';

/** A trace that is ready to be told. */
export interface Story {
  code: string;
  trace: TraceResult;
  labels: Labels;
}

/**
 * A value that only R's C code holds, such as a result that `lapply()` is collecting, is out of the
 * tracer's reach for a while. An environment that comes back was alive all along, so it is kept.
 */
function keepAlive(steps: readonly Step[], labels: Labels): Step[] {
  const living = new Map<string, Environment>();
  return steps.map((step, index) => {
    for (const id of living.keys()) {
      if ((labels.get(id)?.lastStep ?? 0) < index) living.delete(id);
    }
    for (const environment of step.environments) living.set(environment.id, environment);
    if (living.size === step.environments.length) return step;
    return { ...step, environments: [...living.values()] };
  });
}

export function storyOf(code: string, trace: TraceResult): Story {
  const labels = labelEnvironments(trace.steps);
  return { code, trace: { ...trace, steps: keepAlive(trace.steps, labels) }, labels };
}

/** The story as it is told while a question is open. */
export function withoutAnswer(story: Story, pause: number, ask: Ask): Story {
  return { ...story, trace: { ...story.trace, steps: withhold(story.trace.steps, pause, ask) } };
}
