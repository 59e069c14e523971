import { transition } from 'xstate';
import type { AnyMachineSnapshot, AnyStateMachine, EventObject } from 'xstate';
import { getShortestPaths } from 'xstate/graph';

export interface Move<Snapshot> {
  from: Snapshot;
  event: EventObject;
  to: Snapshot;
}

type SnapshotOf<Machine extends AnyStateMachine> = ReturnType<Machine['resolveState']>;

/** Every move that `events` can make from every state that they can reach. */
export function allMoves<Machine extends AnyStateMachine>(
  machine: Machine,
  events: (EventObject & Record<string, unknown>)[],
  options: { input?: unknown; stopWhen?: (snapshot: SnapshotOf<Machine>) => boolean } = {},
): Move<SnapshotOf<Machine>>[] {
  const paths = getShortestPaths(machine as AnyStateMachine, {
    ...options,
    events,
    serializeState: ({ value, context }: AnyMachineSnapshot) => JSON.stringify([value, context]),
  });
  return paths.flatMap(({ state: from }) =>
    events.map((event) => ({ from, event, to: transition(machine, from, event as never)[0] })),
  );
}

/** The distinct states that the moves start from, as sorted JSON. */
export function statesOf(moves: Move<AnyMachineSnapshot>[]): string[] {
  const names = moves.map(({ from: { value } }) =>
    typeof value === 'string' ? value : JSON.stringify(value),
  );
  return [...new Set(names)].sort();
}
