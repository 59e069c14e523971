import { assign, fromPromise, setup } from 'xstate';
import { messageOf } from '../../interpreter/message-of.ts';

/** What to tell the visitor once a chore is done. */
export interface Outcome {
  message: string;
  link?: string;
}

export type ChoreEvent = { type: 'DO'; chore: () => Promise<Outcome> } | { type: 'DISMISS' };

/** Opening a file, saving one and making a link: one at a time, each ending in a message. */
export const choreMachine = setup({
  types: { context: {} as { outcome: Outcome }, events: {} as ChoreEvent },
  actors: { chore: fromPromise<Outcome, () => Promise<Outcome>>(({ input }) => input()) },
}).createMachine({
  id: 'chore',
  context: { outcome: { message: '' } },
  initial: 'idle',
  on: { DO: { target: '.working', reenter: true } },
  states: {
    idle: {},
    working: {
      invoke: {
        src: 'chore',
        input: ({ event }) => (event as Extract<ChoreEvent, { type: 'DO' }>).chore,
        onDone: { target: 'done', actions: assign({ outcome: ({ event }) => event.output }) },
        onError: {
          target: 'failed',
          actions: assign({ outcome: ({ event }) => ({ message: messageOf(event.error) }) }),
        },
      },
    },
    done: { on: { DISMISS: 'idle' } },
    failed: { on: { DISMISS: 'idle' } },
  },
});
