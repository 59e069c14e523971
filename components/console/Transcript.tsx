import type { JSX } from 'preact';
import type { Entry, EntryKind } from '../../interpreter/transcript.ts';
import { transcriptText } from '../../interpreter/transcript.ts';
import { Explained } from './Explained.tsx';
import './console.css';

interface TranscriptProps {
  entries: readonly Entry[];
  /** Adds an explanation under each error that the course knows. It makes a request. */
  explain?: boolean;
}

/** A loop can make tens of thousands of entries, and each is laid out again as the next arrives. */
const MOST_ENTRIES = 1000;

const LABELS: Partial<Record<EntryKind, string>> = {
  message: 'message',
  warning: 'warning',
  error: 'error',
  input: 'typed',
  note: 'note',
};

function Plot({ svg }: { svg: string }): JSX.Element {
  // An image cannot run script or fetch anything, whatever the R code wrote into it.
  const source = `data:image/svg+xml,${encodeURIComponent(svg.toWellFormed())}`;
  return <img src={source} alt="The plot that this code drew" />;
}

function EntryBody({ entry }: { entry: Entry }): JSX.Element {
  if (entry.svg) return <Plot svg={entry.svg} />;
  const text = entry.text.replace(/\n$/, '');
  if (entry.kind !== 'note') {
    // HTML drops a newline that directly follows <pre>, and R's output may begin with one.
    return (
      <pre>
        <samp>{text || ' '}</samp>
      </pre>
    );
  }
  if (!entry.link?.startsWith('https://')) return <p>{text}</p>;
  return (
    <p>
      {text.replace(entry.link, '').trimEnd()}{' '}
      <a href={entry.link} target="_blank" rel="noreferrer">
        {entry.link}
      </a>
    </p>
  );
}

/** Text that goes on along an unfinished line stays on it, even if it is from the next expression. */
function joinLines(entries: readonly Entry[]): Entry[] {
  const joined: Entry[] = [];
  for (const entry of entries) {
    const last = joined.at(-1);
    if (last?.kind === entry.kind && !last.text.endsWith('\n')) {
      joined[joined.length - 1] = { ...last, text: last.text + entry.text };
    } else {
      joined.push(entry);
    }
  }
  return joined;
}

/** Past the limit, the middle entries keep their text but share one block. */
function condense(entries: readonly Entry[]): readonly Entry[] {
  if (entries.length <= MOST_ENTRIES) return entries;
  const half = MOST_ENTRIES / 2;
  const text = transcriptText(entries.slice(half, -half));
  const middle: Entry = { kind: 'output', text, expression: null };
  return [...entries.slice(0, half), middle, ...entries.slice(-half)];
}

export function Transcript({ entries, explain = false }: TranscriptProps): JSX.Element {
  return (
    <div class="transcript" role="group" aria-label="Output" tabIndex={0}>
      {condense(joinLines(entries)).map((entry) => (
        <div class="entry" data-kind={entry.kind} data-label={LABELS[entry.kind]}>
          <EntryBody entry={entry} />
          {explain && entry.kind === 'error' && <Explained message={entry.text} />}
        </div>
      ))}
    </div>
  );
}
