export interface Term {
  term: string;
  /** Other spellings. */
  also: string[];
  /** Phrases that hold the term's word and mean something else. */
  not: string[];
}

export interface TermUse<Found extends Term> {
  term: Found;
  from: number;
  to: number;
}

function phrasePattern(phrase: string): string {
  return phrase.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/\s+/g, '\\s+');
}

/** Where any of the phrases stands as whole words, in any case. */
function spansOf(phrases: string[], text: string): { from: number; to: number }[] {
  return phrases.flatMap((phrase) => {
    const edge = '[\\p{L}\\p{N}_-]';
    const pattern = new RegExp(`(?<!${edge})${phrasePattern(phrase)}(?!${edge})`, 'giu');
    return [...text.matchAll(pattern)].map((match) => ({
      from: match.index,
      to: match.index + match[0].length,
    }));
  });
}

function usesOf<Found extends Term>(term: Found, text: string): TermUse<Found>[] {
  const spans = spansOf([term.term, ...term.also], text);
  if (spans.length === 0) return [];
  const excluded = spansOf(term.not, text);
  return spans
    .filter(({ from, to }) => !excluded.some((other) => other.from <= from && to <= other.to))
    .map((span) => ({ term, ...span }));
}

/**
 * Every use of a term in the text, in order. Where two overlap the earlier and longer wins, so
 * "global environment" is never a use of "environment".
 */
export function findTerms<Found extends Term>(terms: Found[], text: string): TermUse<Found>[] {
  const candidates = terms
    .flatMap((term) => usesOf(term, text))
    .sort((a, b) => a.from - b.from || b.to - a.to);
  const uses: TermUse<Found>[] = [];
  for (const use of candidates) {
    if (use.from >= (uses.at(-1)?.to ?? 0)) uses.push(use);
  }
  return uses;
}
