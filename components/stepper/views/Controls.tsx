import type { JSX } from 'preact';
import type { StepperSnapshot } from '../hooks.ts';
import type { Move, StepperEvent } from '../machine.ts';

interface ControlsProps {
  snapshot: StepperSnapshot;
  send: (event: StepperEvent) => void;
  onClose?: () => void;
}

const MOVES: Record<Move, { name: string; key: string; help: string; icon: string }> = {
  START: { name: 'Start', key: 'Home', help: 'First step (Home)', icon: 'M4 3v10M12 3L7 8l5 5' },
  BACK: { name: 'Back', key: 'ArrowLeft', help: 'One step back (←)', icon: 'M10.5 3l-5 5l5 5' },
  FORWARD: { name: 'Forward', key: 'ArrowRight', help: 'One step on (→)', icon: 'M5.5 3l5 5l-5 5' },
  OVER: {
    name: 'Over',
    key: 'Shift+ArrowRight',
    help: 'Go on without entering calls (Shift+→)',
    icon: 'M2 10a6 6 0 0 1 11.5 -1.5M14 4.5v4.5h-4.5M8 13v.01',
  },
  OUT: {
    name: 'Out',
    key: 'Shift+ArrowUp',
    help: 'Finish this call (Shift+↑)',
    icon: 'M8 10V2M4.5 5.5L8 2l3.5 3.5M8 13.5v.01',
  },
  END: { name: 'End', key: 'End', help: 'Last step (End)', icon: 'M12 3v10M4 3l5 5l-5 5' },
};
const ORDER = Object.keys(MOVES) as Move[];

export function moveForKey(event: KeyboardEvent): Move | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const key = event.shiftKey ? `Shift+${event.key}` : event.key;
  return ORDER.find((move) => MOVES[move].key === key);
}

function Icon({ path }: { path: string }): JSX.Element {
  return (
    <svg width="16" height="16" viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export function CloseButton({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <button type="button" class="stepper-close" aria-label="Close the stepper" onClick={onClose}>
      <Icon path="M4 4l8 8M12 4l-8 8" />
    </button>
  );
}

export function Controls({ snapshot, send, onClose }: ControlsProps): JSX.Element {
  const { index, steps } = snapshot.context;
  const count = `${index + 1} of ${steps.length}`;
  return (
    <div class="stepper-controls">
      <div class="stepper-moves">
        {ORDER.map((type) => (
          // Not `disabled`: a button that reached the end would drop the keyboard's focus.
          <button
            key={type}
            type="button"
            data-move={type}
            title={MOVES[type].help}
            aria-label={MOVES[type].name}
            aria-keyshortcuts={MOVES[type].key}
            aria-disabled={!snapshot.can({ type })}
            onClick={() => send({ type })}
          >
            <Icon path={MOVES[type].icon} />
            <span>{MOVES[type].name}</span>
          </button>
        ))}
      </div>
      <div class="stepper-progress">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${count}`}
          min={1}
          max={steps.length}
          value={index + 1}
          onInput={({ currentTarget }) => send({ type: 'SEEK', index: +currentTarget.value - 1 })}
        />
        <span class="stepper-count" style={{ width: `${String(steps.length).length * 2 + 3}ch` }}>
          {count}
        </span>
        {onClose && <CloseButton onClose={onClose} />}
      </div>
    </div>
  );
}
