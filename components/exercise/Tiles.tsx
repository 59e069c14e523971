import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Tinted } from '../editor/Tinted.tsx';
import type { Draft } from '../editor/use-draft.ts';
import { arrange, indentation, toCode } from './arrangement.ts';
import './tiles.css';

interface TilesProps {
  lines: string[];
  draft: Draft;
  onTouch(): void;
}

/** A change, with the words for it and the buttons that the keyboard may go to next. */
interface Move {
  spoken: string;
  focus: string[];
}

/** Every move is a plain button, so keyboard, touch and mouse all work alike. */
export function Tiles({ lines, draft, onTouch }: TilesProps): JSX.Element {
  const { placed, spare } = arrange(lines, draft.text);
  const depths = indentation(placed);
  const root = useRef<HTMLFieldSetElement>(null);
  const [lastMove, setLastMove] = useState<Move>({ spoken: '', focus: [] });

  useLayoutEffect(() => {
    const buttons = lastMove.focus.map((name) =>
      root.current!.querySelector<HTMLElement>(`[data-move="${name}"]`),
    );
    buttons.find(Boolean)?.focus({ preventScroll: true });
  }, [lastMove]);

  // A reworded exercise may no longer have every saved line. What is checked must be what is shown.
  useLayoutEffect(() => {
    const savedLines = draft.text.split('\n').filter((line) => line.trim());
    if (savedLines.length > placed.length) draft.replace(toCode(placed));
  }, [draft.text]);

  function commit(next: string[], move: Move): void {
    draft.edit(toCode(next));
    setLastMove(move);
    onTouch();
  }

  function add(index: number): void {
    commit([...placed, spare[index]], {
      spoken: `${spare[index]} is now line ${placed.length + 1}.`,
      focus: [`add-${index}`, `add-${index - 1}`, `up-${placed.length}`],
    });
  }

  function remove(index: number): void {
    commit(placed.toSpliced(index, 1), {
      spoken: `${placed[index]} was taken out.`,
      focus: [`remove-${index}`, `remove-${index - 1}`, 'add-0'],
    });
  }

  function shift(index: number, direction: 'up' | 'down'): void {
    const to = direction === 'up' ? index - 1 : index + 1;
    if (to < 0 || to >= placed.length) return;
    commit(placed.with(index, placed[to]).with(to, placed[index]), {
      spoken: `${placed[index]} is now line ${to + 1}.`,
      focus: [`${direction}-${to}`],
    });
  }

  return (
    <fieldset class="tiles" ref={root} disabled={!draft.awake} aria-label="Lines to arrange">
      <div class="tiles-spare">
        <p class="tiles-heading">Lines to choose from. You may not need them all.</p>
        <ul>
          {spare.map((line, index) => (
            <li>
              <button
                type="button"
                class="tile"
                data-move={`add-${index}`}
                aria-label={`Add ${line}`}
                onClick={() => add(index)}
              >
                <Tinted code={line} />
              </button>
            </li>
          ))}
        </ul>
      </div>
      <div class="tiles-placed controls">
        <p class="tiles-heading">Your code</p>
        {placed.length === 0 && <p class="tiles-empty">Press a line to add it here.</p>}
        <ol>
          {placed.map((line, index) => (
            <li class="tile" style={{ '--depth': depths[index] }}>
              <Tinted code={line} />
              {(['up', 'down'] as const).map((direction) => (
                <button
                  type="button"
                  data-move={`${direction}-${index}`}
                  aria-label={`Move ${direction} line ${index + 1}, ${line}`}
                  aria-disabled={index === (direction === 'up' ? 0 : placed.length - 1)}
                  onClick={() => shift(index, direction)}
                >
                  {direction === 'up' ? '↑' : '↓'}
                </button>
              ))}
              <button
                type="button"
                data-move={`remove-${index}`}
                aria-label={`Remove line ${index + 1}, ${line}`}
                onClick={() => remove(index)}
              >
                ×
              </button>
            </li>
          ))}
        </ol>
      </div>
      <div class="sr-only" role="status">
        {lastMove.spoken}
      </div>
    </fieldset>
  );
}
