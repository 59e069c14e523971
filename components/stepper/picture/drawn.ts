import type { Environment, Step } from '../../../interpreter/trace/types.ts';
import { PACKAGES } from '../story/labels.ts';

const PACKAGES_BOX: Environment = { id: PACKAGES, parent: null, bindings: [], kind: 'package' };

function isOwn({ kind }: Environment): boolean {
  return kind === 'base' || kind === 'package';
}

export function parentOf(environment: Environment): string | null {
  return environment.parent ?? (isOwn(environment) ? null : PACKAGES);
}

/** What the learner's own environments link to. */
function linkedFromLearners({ environments, frames, current }: Step): Set<string | null> {
  const linked = new Set<string | null>([current]);
  for (const { caller, folded } of frames) if (!folded) linked.add(caller);
  for (const { parent, bindings } of environments.filter((one) => !isOwn(one))) {
    linked.add(parent);
    for (const { env, inside } of bindings) {
      linked.add(env ?? null);
      inside?.forEach((part) => linked.add(part.env));
    }
  }
  return linked;
}

/**
 * The environments that get a box. Until they are unfolded, R's own are shown only where the
 * learner's link to them, and as bare headings.
 */
export function drawnAt(step: Step, unfolded: boolean): Environment[] {
  if (unfolded || !step.environments.some(isOwn)) return [PACKAGES_BOX, ...step.environments];
  const linked = linkedFromLearners(step);
  const drawn = step.environments
    .filter((one) => !isOwn(one) || linked.has(one.id))
    .map((one) => (isOwn(one) ? { ...one, parent: null, bindings: [] } : one));
  return [PACKAGES_BOX, ...drawn];
}
