import type { Environment, Frame, Step, TraceResult } from './types.ts';

type PackedStep = Omit<Step, 'environments' | 'frames'> & {
  environments: number[];
  frames: number[];
};

/** A trace as JSON, with each distinct environment state and frame written once. */
export interface PackedTrace extends Omit<TraceResult, 'steps'> {
  environments: Environment[];
  frames: Frame[];
  steps: PackedStep[];
}

function interner<Item>(pool: Item[]): (item: Item) => number {
  const indexes = new Map<string, number>();
  return (item) => {
    const key = JSON.stringify(item);
    if (!indexes.has(key)) indexes.set(key, pool.push(item) - 1);
    return indexes.get(key)!;
  };
}

export function packTrace(trace: TraceResult): PackedTrace {
  const environments: Environment[] = [];
  const frames: Frame[] = [];
  const internEnvironment = interner(environments);
  const internFrame = interner(frames);
  const steps = trace.steps.map((step) => ({
    ...step,
    environments: step.environments.map(internEnvironment),
    frames: step.frames.map(internFrame),
  }));
  return { ...trace, clock: undefined, environments, frames, steps };
}

export function unpackTrace({ environments, frames, ...trace }: PackedTrace): TraceResult {
  const steps = trace.steps.map((step) => ({
    ...step,
    environments: step.environments.map((index) => environments[index]),
    frames: step.frames.map((index) => frames[index]),
  }));
  return { ...trace, steps: steps as Step[] };
}
