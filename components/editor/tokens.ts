// A rough split of R code, for colours, indentation and completion. It never decides what code means.

export type TokenKind = 'comment' | 'string' | 'number' | 'keyword' | 'name' | 'operator' | 'other';

export interface Token {
  kind: TokenKind;
  text: string;
}

const PATTERNS: Record<TokenKind, RegExp> = {
  comment: /#.*/u,
  string: /"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?/u,
  number: /\.?\d[\w.]*|(?:TRUE|FALSE|NULL|NaN|Inf|NA(?:_[a-z]+_)?)(?![\p{L}\p{N}._])/u,
  keyword: /(?:function|if|else|for|in|while|repeat|break|next|return)(?![\p{L}\p{N}._])/u,
  name: /[\p{L}.][\p{L}\p{N}._]*|`[^`\n]*`/u,
  operator: /%[^%\n]*%|[-+*/^<>=!&|~:$@]+/u,
  other: /[ \t]+|[^]/u,
};

const KINDS = Object.keys(PATTERNS) as TokenKind[];
const ANY_TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind].source})`).join('|'), 'gu');

/** The tokens' texts, joined, are the code. */
export function tokenise(code: string): Token[] {
  return Array.from(code.matchAll(ANY_TOKEN), ([text, ...groups]) => ({
    kind: KINDS[groups.findIndex((group) => group !== undefined)],
    text,
  }));
}
