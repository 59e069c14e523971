import { fromCallback, fromPromise } from 'xstate';
import type { EventObject } from 'xstate';
import { messageOf } from '../../interpreter/message-of.ts';
import type { RunRequest, RunResult } from '../../interpreter/run.ts';
import type { TraceResult } from '../../interpreter/trace/types.ts';
import type { Entry } from '../../interpreter/transcript.ts';
import { getClient } from '../engine/client.ts';
import { onDemand } from '../engine/on-demand.ts';
import type { Stepper } from '../stepper/Stepper.tsx';

// The slow work behind the machines. Leaving the state that invoked a job aborts it, and whatever it
// reports after that is dropped: this is why no widget can show a stale result.

export type RunReport =
  | { type: 'OUTPUT'; entries: Entry[] }
  | { type: 'FINISHED'; result: RunResult }
  | { type: 'FAILED'; message: string };

export const runJob = fromCallback<EventObject, RunRequest>(({ input, sendBack }) => {
  const controller = new AbortController();
  const report: (event: RunReport) => void = sendBack;
  const onOutput = (entries: Entry[]): void => report({ type: 'OUTPUT', entries: [...entries] });
  getClient()
    .run(input, { signal: controller.signal, onOutput })
    .then(
      (result) => report({ type: 'FINISHED', result }),
      (error: unknown) => report({ type: 'FAILED', message: messageOf(error) }),
    );
  return () => controller.abort();
});

export interface Subject {
  request: RunRequest;
  /** The learner's code at the time. `request` may add a call to it. */
  madeFrom: string;
  /** The build's trace of exactly this request, which spares starting R. */
  tracePath?: string;
  /** Where to open: at a step, or at the first step on or after a line. */
  step?: number;
  line?: number;
}

export interface Traced {
  trace: TraceResult;
  View: typeof Stepper;
}

async function findTrace(
  { request, tracePath }: Subject,
  signal: AbortSignal,
): Promise<TraceResult> {
  if (!tracePath) return getClient().trace(request, { signal });
  const { loadTrace } = await onDemand('The stepper', import('../stepper/load-trace.ts'));
  return loadTrace(tracePath);
}

export const traceJob = fromPromise<Traced, Subject>(async ({ input, signal }) => {
  const [trace, { Stepper }] = await Promise.all([
    findTrace(input, signal),
    onDemand('The stepper', import('../stepper/Stepper.tsx')),
  ]);
  return { trace, View: Stepper };
});
