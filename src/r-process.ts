import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { RClient } from '../interpreter/service/client.ts';
import type { WorkerMessage } from '../interpreter/service/protocol.ts';

/** The child's whole program. It is text, so that it survives every bundler on the way here. */
const RELAY = `
  const worker = new (require('node:worker_threads').Worker)(process.argv[1], { execArgv: [] });
  const end = () => process.kill(process.pid, 'SIGKILL');
  worker.on('message', (message) => process.send(message)).on('error', end).on('exit', end);
  process.on('message', (job) => worker.postMessage(job)).on('disconnect', end);
`;

/**
 * R's worker in a process of its own. V8 spends seconds optimising R's largest function in the
 * background, and Node cannot exit until that is done. A child can be killed instead.
 */
export function createProcessClient(runtimeDirectory: string): RClient {
  return new RClient(({ onMessage, onError }) => {
    const worker = join(runtimeDirectory, 'node-worker.mjs');
    const child = spawn(process.execPath, ['--input-type=commonjs', '--eval', RELAY, worker], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    });
    child.on('message', (message: WorkerMessage) => onMessage(message));
    child.on('error', (error) => onError(`R stopped unexpectedly (${error.message}).`));
    child.on('exit', () => onError('R stopped unexpectedly.'));
    return {
      send: (job) => void child.send(job),
      terminate: () => void child.kill('SIGKILL'),
    };
  });
}
