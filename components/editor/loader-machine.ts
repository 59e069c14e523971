import { assign, fromPromise, setup, stateIn } from 'xstate';
import type { createEditor } from './codemirror.ts';

export type CreateEditor = typeof createEditor;

/** A code field is a plain text area until CodeMirror arrives, and stays one if it never does. */
export const loaderMachine = setup({
  types: {
    context: {} as { create: CreateEditor | null },
    events: {} as { type: 'WANT' } | { type: 'HOLD' } | { type: 'RELEASE' },
  },
  guards: { handsAreFree: stateIn({ hands: 'free' }) },
  actors: {
    download: fromPromise<CreateEditor>(async () => (await import('./codemirror.ts')).createEditor),
  },
}).createMachine({
  id: 'loader',
  context: { create: null },
  type: 'parallel',
  states: {
    editor: {
      initial: 'plain',
      states: {
        plain: { on: { WANT: 'downloading' } },
        downloading: {
          invoke: {
            id: 'download',
            src: 'download',
            onDone: {
              target: 'arrived',
              actions: assign(({ event }) => ({ create: event.output })),
            },
            onError: 'plain',
          },
        },
        arrived: { always: { guard: 'handsAreFree', target: 'rich' } },
        rich: {},
      },
    },
    // Swapping the field in the middle of a drag or of composing a character would lose it.
    hands: {
      initial: 'free',
      states: {
        free: { on: { HOLD: 'holding' } },
        holding: { on: { RELEASE: 'free' } },
      },
    },
  },
});
