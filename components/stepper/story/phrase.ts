import { oneLine, shorten } from '../text.ts';

/** Prose with pieces of code in it. They stay apart, so a learner's text is never read as markup. */
export type Phrase = (string | { code: string })[];

const LONGEST_CODE = 56;

export function code(text: string, room = LONGEST_CODE): Phrase {
  return [{ code: shorten(oneLine(text), room) }];
}

export function say(words: TemplateStringsArray, ...inserts: (Phrase | string)[]): Phrase {
  return words.flatMap((word, index) => [word, inserts[index] ?? []].flat()).filter(Boolean);
}

export function phraseText(phrase: Phrase, codeMark = ''): string {
  const pieces = phrase.map((part) =>
    typeof part === 'string' ? part : codeMark + part.code + codeMark,
  );
  return pieces.join('');
}
