export interface Insertion {
  from: number;
  to: number;
  insert: string;
}

/** The operator that RStudio types for this key, if any. */
export function operatorForKey(event: KeyboardEvent): string | undefined {
  const { key, altKey, shiftKey } = event;
  const withModifier = event.ctrlKey || event.metaKey;
  // On a Mac, Option and minus make a dash.
  if (altKey && !withModifier && (key === '-' || key === '–')) return '<-';
  if (withModifier && shiftKey && !altKey && key.toLowerCase() === 'm') return '|>';
  return undefined;
}

/** Puts an operator in place of a selection, with exactly one space on each side. */
export function insertOperator(
  code: string,
  from: number,
  to: number,
  operator: string,
): Insertion {
  const before = code[from - 1] === ' ' ? '' : ' ';
  return { from, to: code[to] === ' ' ? to + 1 : to, insert: `${before}${operator} ` };
}
