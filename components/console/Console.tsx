import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { transcriptText } from '../../interpreter/transcript.ts';
import { Trouble } from '../engine/Trouble.tsx';
import { Prompt } from './Prompt.tsx';
import { Transcript } from './Transcript.tsx';
import type { Bench } from './use-bench.ts';
import './console.css';

interface ConsoleProps {
  bench: Bench;
  /** An example's code as the course wrote it. A run of exactly that is shown whole. */
  builtCode?: string;
}

const MOST_SPOKEN_CHARACTERS = 300;

function announcement({ console }: Bench): string {
  if (console.matches('stopped')) return 'Stopped.';
  if (console.matches('waiting')) return 'R is waiting for an answer.';
  if (!console.matches('finished')) return '';
  const { entries, result } = console.context;
  const outcome = result?.status === 'ok' ? 'Finished.' : 'Finished with a problem.';
  return `${outcome} ${transcriptText(entries).slice(0, MOST_SPOKEN_CHARACTERS)}`;
}

function LiveOutput({ bench, builtCode }: ConsoleProps): JSX.Element {
  const { console } = bench;
  const { request, entries, result, trouble } = console.context;
  const isAsking = console.matches('waiting') || console.matches({ running: 'resuming' });
  const root = useRef<HTMLDivElement>(null);

  // As in any console, the newest output is what stays in sight.
  useLayoutEffect(() => {
    const transcript = root.current!.querySelector('.transcript');
    transcript?.scrollTo({ top: transcript.scrollHeight });
  }, [entries]);

  return (
    <div class="console" data-capped={request?.code !== builtCode || undefined} ref={root}>
      {request?.code !== bench.code && entries.length > 0 && (
        <p class="aside">From before your last edit.</p>
      )}
      {entries.length > 0 && <Transcript entries={entries} explain />}
      {entries.length === 0 && console.matches('finished') && (
        <p class="aside">It ran, and printed nothing.</p>
      )}
      {isAsking && (
        <Prompt
          prompt={result?.prompt ?? ''}
          listening={console.matches('waiting')}
          onAnswer={bench.answer}
        />
      )}
      {console.matches('failed') && <Trouble message={trouble} onRetry={bench.run} />}
    </div>
  );
}

/** What the learner's own run has printed. */
export function Console({ bench, builtCode }: ConsoleProps): JSX.Element {
  return (
    <>
      {!bench.console.matches('idle') && <LiveOutput bench={bench} builtCode={builtCode} />}
      <div class="sr-only" role="status">
        {announcement(bench)}
      </div>
    </>
  );
}
