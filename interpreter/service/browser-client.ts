import { RClient } from './client.ts';
import { collectGarbageSometimes } from './collect-garbage.ts';
import { DOWNLOAD_FAILED, type WorkerMessage } from './protocol.ts';

/** `runtimeUrl` is the runtime folder's address, ending in a slash. */
export function createBrowserClient(runtimeUrl: string): RClient {
  return new RClient(({ onMessage, onError }) => {
    const worker = new Worker(`${runtimeUrl}worker.js`);
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      onMessage(data);
      if (data.type === 'result') collectGarbageSometimes();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      // An error with no message means that the script itself did not arrive.
      onError(
        event.message ? `R stopped unexpectedly (${event.message}). Try again.` : DOWNLOAD_FAILED,
      );
    };
    return { send: (job) => worker.postMessage(job), terminate: () => worker.terminate() };
  });
}
