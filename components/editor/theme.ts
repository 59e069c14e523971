import { EditorView } from '@codemirror/view';

/** The measures are those of editor.css, so that nothing moves when the editor takes over. */
export const theme = EditorView.theme({
  '&': { flex: '1', minWidth: '0' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { flexGrow: '1', font: 'inherit' },
  '.cm-content': { padding: 'var(--code-padding) 0', caretColor: 'var(--ink)', outline: 'none' },
  '.cm-line': { padding: '0 1rem 0 0' },
  '.cm-gutters': { border: 'none', background: 'var(--sunken)', color: 'var(--code-numbers)' },
  '.cm-lineNumbers .cm-gutterElement': {
    minWidth: 'var(--code-gutter)',
    padding: '0 var(--code-gap) 0 0',
  },
  '&.cm-focused .cm-matchingBracket': {
    background: 'var(--accent-soft)',
    outline: '1px solid var(--line-strong)',
  },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'var(--bad-soft)' },
  '.cm-specialChar': { color: 'var(--bad)' },
  '.cm-lintRange-error': { backgroundColor: 'var(--bad-soft)' },
  '.cm-tooltip': {
    border: '1px solid var(--line-strong)',
    borderRadius: 'var(--radius)',
    overflow: 'hidden',
    background: 'var(--card)',
    color: 'var(--ink)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--font-code)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0.2rem 0.6rem' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-completionDetail': { float: 'right', fontStyle: 'normal' },
});
