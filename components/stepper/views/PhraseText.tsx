import type { JSX } from 'preact';
import type { Phrase } from '../story/phrase.ts';

export function PhraseText({ phrase }: { phrase: Phrase }): JSX.Element {
  return <>{phrase.map((part) => (typeof part === 'string' ? part : <code>{part.code}</code>))}</>;
}
