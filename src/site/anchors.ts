/** A glossary term's element id. Punctuation is spelt out, so that `<-` and `<<-` differ. */
export function termAnchor(term: string): string {
  const words = term.trim().toLowerCase().replace(/\s+/g, '-');
  return `term-${words.replace(/[^a-z0-9-]/gu, (sign) => `_${sign.codePointAt(0)?.toString(16)}`)}`;
}
