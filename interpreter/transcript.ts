/** `input` is a prompt with what was typed at it; `note` is the course speaking, not R. */
export type EntryKind = 'output' | 'message' | 'warning' | 'error' | 'input' | 'note' | 'plot';

export interface Entry {
  kind: EntryKind;
  /** R's text with its own newlines. For a plot, a placeholder line. */
  text: string;
  /** Index of the top-level expression it came from; null before any has run. */
  expression: number | null;
  /** A plot's SVG document. Untrusted: show it through an `<img>`, never inline. */
  svg?: string;
  /** A page that a note points to, such as a help page. */
  link?: string;
}

/** Appends an entry, joining it to the last when both are one stretch of the same text. */
export function appendEntry(entries: Entry[], entry: Entry): void {
  const last = entries.at(-1);
  const standsAlone = entry.kind === 'plot' || entry.kind === 'note' || entry.kind === 'input';
  if (!standsAlone && last?.kind === entry.kind && last.expression === entry.expression) {
    entries[entries.length - 1] = { ...last, text: last.text + entry.text };
  } else {
    entries.push(entry);
  }
}

export function transcriptText(entries: readonly Entry[]): string {
  return entries.map((entry) => entry.text).join('');
}

/** The part of a transcript that lies within its first `length` characters. */
export function transcriptUpTo(entries: readonly Entry[], length: number): Entry[] {
  const shown: Entry[] = [];
  let left = length;
  for (const entry of entries) {
    if (left <= 0) break;
    shown.push({ ...entry, text: entry.text.slice(0, left) });
    left -= entry.text.length;
  }
  return shown;
}

/** An error's message, without the call that R puts before it. */
export function errorMessage(text: string): string {
  return text.replace(/^Error(?: in [^]*? : |: )\s*/, '');
}
