import type { Environment, Step } from '../../../interpreter/trace/types.ts';
import { code, say, type Phrase } from './phrase.ts';

/** The box that stands for everything above the global environment. */
export const PACKAGES = 'attached packages';

export interface Label {
  kind: Environment['kind'];
  title: string;
  /** Such as `#2`, in order of appearance, when several share the title. Otherwise empty. */
  number: string;
  /** The last step at which it is in the picture. */
  lastStep: number;
}

export type Labels = ReadonlyMap<string, Label>;

function titleOf({ id, kind, name }: Environment): string {
  if (kind === 'global') return 'global';
  if (kind === 'frame' || kind === 'base') return `${name ?? 'function'}()`;
  return kind === 'package' ? id : (name ?? 'environment');
}

export function labelEnvironments(steps: readonly Step[]): Labels {
  const labels = new Map<string, Label>();
  steps.forEach(({ environments }, lastStep) => {
    for (const environment of environments) {
      const known = labels.get(environment.id);
      if (known) known.lastStep = lastStep;
      else {
        const title = titleOf(environment);
        labels.set(environment.id, { kind: environment.kind, title, number: '', lastStep });
      }
    }
  });
  const namesakes = new Map<string, Label[]>();
  for (const label of labels.values()) {
    if (!namesakes.has(label.title)) namesakes.set(label.title, []);
    namesakes.get(label.title)?.push(label);
  }
  for (const group of namesakes.values()) {
    if (group.length > 1) group.forEach((label, index) => (label.number = `#${index + 1}`));
  }
  return labels.set(PACKAGES, { kind: 'package', title: PACKAGES, number: '', lastStep: Infinity });
}

/** The box's heading, as it reads in a sentence. */
export function nameOf({ title, number }: Label): Phrase {
  return number ? say`${code(title)}\u00a0${number}` : code(title);
}

/** An environment as a noun phrase: "the frame of `fib()` #3". */
export function placeOf(labels: Labels, id: string | null | undefined): Phrase {
  const label = labels.get(id ?? '');
  if (!label) return say`an environment that is not drawn`;
  if (id === PACKAGES) return say`the attached packages`;
  if (id === 'empty' || id === 'global') return say`the ${id} environment`;
  if (label.kind === 'frame') return say`the frame of ${nameOf(label)}`;
  if (label.kind === 'base') return say`the frame of R’s own ${nameOf(label)}`;
  if (label.title !== 'environment') return say`the environment ${nameOf(label)}`;
  return label.number ? say`environment\u00a0${label.number}` : say`the new environment`;
}
