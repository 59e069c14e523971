import type { JSX } from 'preact';
import { tokenise } from './tokens.ts';
import './editor.css';

const MOST_TINTED_CHARACTERS = 20_000;

/** Colours code that the build has not seen, without waiting for the editor. */
export function Tinted({ code }: { code: string }): JSX.Element {
  if (code.length > MOST_TINTED_CHARACTERS) return <code>{code}</code>;
  return (
    <code>
      {tokenise(code).map(({ kind, text }) =>
        kind === 'name' || kind === 'other' ? text : <span class={`tint-${kind}`}>{text}</span>,
      )}
    </code>
  );
}
