import { acceptCompletion } from '@codemirror/autocomplete';
import { toggleLineComment } from '@codemirror/commands';
import { EditorSelection, Prec } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Command } from '@codemirror/view';

/** Types an operator with exactly one space on each side. */
function typeOperator(operator: string): Command {
  return (view) => {
    const { state } = view;
    const typing = state.changeByRange(({ from, to }) => {
      const before = state.sliceDoc(from - 1, from) === ' ' ? '' : ' ';
      const end = state.sliceDoc(to, to + 1) === ' ' ? to + 1 : to;
      const insert = `${before}${operator} `;
      return {
        changes: { from, to: end, insert },
        range: EditorSelection.cursor(from + insert.length),
      };
    });
    view.dispatch(typing, { scrollIntoView: true, userEvent: 'input' });
    return true;
  };
}

/** RStudio's keys. Tab only ever accepts a chosen completion, so it always leaves the editor. */
export function shortcuts(onRun: () => void): Extension {
  const typeArrow = typeOperator('<-');
  const run = (): boolean => {
    onRun();
    return true;
  };
  return Prec.high([
    keymap.of([
      { key: 'Mod-Enter', run },
      { key: 'Ctrl-Enter', run },
      { key: 'Alt--', run: typeArrow },
      { key: 'Mod-Shift-m', run: typeOperator('|>') },
      { key: 'Mod-Shift-c', run: toggleLineComment },
      { key: 'Tab', run: acceptCompletion },
    ]),
    // On a Mac, Option and minus make a dash, which CodeMirror's key maps leave alone.
    EditorView.domEventHandlers({
      keydown: (event, view) => event.altKey && event.key === '–' && typeArrow(view),
    }),
  ]);
}
