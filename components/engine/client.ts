import type { EngineState, RClient } from '../../interpreter/service/client.ts';
import { runtimeUrl } from '../site-url.ts';
import { messageOf, onDemand } from './on-demand.ts';

// One R for all the widgets of a page. Even its client is not downloaded until one is touched.

const listeners = new Set<(state: EngineState) => void>();
let state: EngineState = { phase: 'idle' };
let client: Promise<RClient> | undefined;

function publish(next: EngineState): void {
  state = next;
  for (const listener of listeners) listener(next);
}

async function createClient(): Promise<RClient> {
  publish({ phase: 'loading', loaded: 0, total: 0 });
  const loading = import('../../interpreter/service/browser-client.ts');
  const { createBrowserClient } = await onDemand('R', loading);
  const created = createBrowserClient(runtimeUrl());
  created.subscribe(publish);
  publish(created.state);
  return created;
}

export function getClient(): Promise<RClient> {
  client ??= createClient().catch((error: unknown) => {
    client = undefined;
    publish({ phase: 'failed', message: messageOf(error) });
    throw error;
  });
  return client;
}

/** Starts R ahead of need. A failure reaches the widgets through `watchEngine`. */
export function warmUp(): void {
  getClient()
    .then((started) => started.start())
    .catch(() => {});
}

export function watchEngine(listener: (state: EngineState) => void): () => void {
  listeners.add(listener);
  listener(state);
  return () => listeners.delete(listener);
}
