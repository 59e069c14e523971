import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { RClient } from './client.ts';
import type { WorkerMessage } from './protocol.ts';

/** With this much stack, R's own limit on nesting is the one that recursion meets. */
const WORKER_OPTIONS = { execArgv: [], resourceLimits: { stackSizeMb: 32 } };

export function createNodeClient(runtimeDirectory: string): RClient {
  return new RClient(({ onMessage, onError }) => {
    const worker = new Worker(join(runtimeDirectory, 'node-worker.mjs'), WORKER_OPTIONS);
    worker.on('message', (message: WorkerMessage) => {
      // An idle R does not keep the process alive.
      if (message.type === 'ready' || message.type === 'result') worker.unref();
      onMessage(message);
    });
    worker.on('error', (error: Error) => onError(`R stopped unexpectedly (${error.message}).`));
    worker.on('exit', () => onError('R stopped unexpectedly.'));
    return {
      send(job) {
        worker.ref();
        worker.postMessage(job);
      },
      terminate: () => void worker.terminate(),
    };
  });
}
