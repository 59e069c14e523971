/** Something in the code that came with pasting it, and the code without any such thing. */
export interface Pasted {
  offset: number;
  /** Such as `a curly quote (“)`. */
  what: string;
  advice: string;
  repair: { label: string; code: string };
}

const LOOKALIKES: [pattern: RegExp, name: string, plain: string][] = [
  [/[“”„‟″«»]/, 'a curly quote', '"'],
  [/[‘’‚‛′]/, 'a curly quote', "'"],
  [/[\u2010-\u2015\u2212]/, 'a dash', '-'],
  [/[\u00A0\u2007\u202F]/, 'a non-breaking space', ' '],
  [/[\u2000-\u200A\u205F\u3000]/, 'an unusual space', ' '],
  [/[\u0085\u2028\u2029]/, 'an unusual line break', '\n'],
  [/\p{Cf}/u, 'an invisible character', ''],
  [/…/, 'an ellipsis', '...'],
  [/←/, 'an arrow', '<-'],
  [/×/, 'a multiplication sign', '*'],
  [/≤/, 'a less-or-equal sign', '<='],
  [/≥/, 'a greater-or-equal sign', '>='],
  [/≠/, 'a not-equal sign', '!='],
];
const FULL_WIDTH = /[\uFF01-\uFF5E]/;

/** Comments, strings, quoted names and operators, whose insides are left alone, or one character. */
const PIECES =
  /#.*|\b[rR](["'])(-*)[([{][^]*?[)\]}]\2\1|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|`[^`]*`|%[^%\n]*%|[“”„‟″«][^“”„‟″»"\n]*[“”„‟″»"]|[‘’‚‛′](?:[^‘’‚‛′'\n]|’(?=\p{L}))*[‘’‚‛′']|[^\p{ASCII}]/gu;

function lookalike(character: string): { name: string; plain: string } | undefined {
  if (FULL_WIDTH.test(character)) {
    return { name: 'a full-width character', plain: character.normalize('NFKC') };
  }
  const found = LOOKALIKES.find(([pattern]) => pattern.test(character));
  return found && { name: found[1], plain: found[2] };
}

function show(character: string): string {
  const point = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return /[\p{Z}\p{C}]/u.test(character) ? `U+${point}` : character;
}

function findLookalike(code: string): Pasted | undefined {
  let first: Omit<Pasted, 'repair'> | undefined;
  const mended = code.replaceAll(PIECES, (piece, _quote, _dashes, offset: number) => {
    const [character, ...rest] = piece;
    const found = lookalike(character);
    if (!found) return piece;
    const plain = found.plain.trim();
    const advice = plain ? `R needs a plain ${plain} there.` : 'R cannot read it.';
    first ??= { offset, what: `${found.name} (${show(character)})`, advice };
    // More than one character means a whole string between curly quotes.
    return rest.length ? found.plain + rest.slice(0, -1).join('') + found.plain : found.plain;
  });
  return first && { ...first, repair: { label: 'Replace the pasted characters', code: mended } };
}

/** In a pasted console session, lines with no prompt are R's output: they become comments. */
function findPrompts(code: string): Pasted | undefined {
  const prompt = /^[ \t]*>/m.exec(code);
  if (!prompt) return undefined;
  let inSession = false;
  const lines = code.split('\n').map((line) => {
    inSession ||= /^[ \t]*>/.test(line);
    if (/^[ \t]*[>+]/.test(line)) return line.replace(/^[ \t]*[>+][ \u00A0]?/, '');
    return inSession && line.trim() && !line.startsWith('#') ? `#> ${line}` : line;
  });
  return {
    offset: prompt.index + prompt[0].length - 1,
    what: "the console's prompt (>)",
    advice: 'The prompts > and + are not part of the code.',
    repair: { label: 'Remove the prompts', code: lines.join('\n') },
  };
}

/** For code that R could not parse: what pasting did to it, if anything. */
export function findPasted(code: string): Pasted | undefined {
  const prompts = findPrompts(code);
  if (!prompts) return findLookalike(code);
  const mended = findLookalike(prompts.repair.code)?.repair.code ?? prompts.repair.code;
  return { ...prompts, repair: { ...prompts.repair, code: mended } };
}
