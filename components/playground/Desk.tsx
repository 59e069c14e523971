import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { createActor } from 'xstate';
import { Console } from '../console/Console.tsx';
import { StepperPanel } from '../console/StepperPanel.tsx';
import { Action } from '../console/Toolbar.tsx';
import { useBench } from '../console/use-bench.ts';
import { useDraft } from '../editor/use-draft.ts';
import { Trouble } from '../engine/Trouble.tsx';
import { useMachine } from '../engine/use-machine.ts';
import { Companions } from '../example/Companions.tsx';
import { Workbench } from '../example/Workbench.tsx';
import { choreMachine } from './chore-machine.ts';
import type { Outcome } from './chore-machine.ts';
import { readSource, saveSource, share } from './chores.ts';
import type { Shared } from './machine.ts';

function Notice({ message, link }: Outcome): JSX.Element {
  return (
    <div class="desk-notice">
      <p>{message}</p>
      {link && (
        <input
          readOnly
          aria-label="Share link"
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
    </div>
  );
}

/** One program with its editor, console and stepper. Give it a new `key` for another program. */
export function Desk({ program: start, draftId }: Shared): JSX.Element {
  const draft = useDraft(draftId, start.code);
  const program = { ...start, code: draft.text };
  const bench = useBench(program);
  const [chore, send] = useMachine(() => createActor(choreMachine));
  const picker = useRef<HTMLInputElement>(null);
  const fileName = useRef('playground.R');

  // A link holds the code as it was, and must not be taken for the code as it now is.
  useLayoutEffect(() => send({ type: 'DISMISS' }), [draft.text]);

  function openPicked(): void {
    const file = picker.current!.files?.[0];
    picker.current!.value = '';
    if (!file) return;
    async function open(picked: File): Promise<Outcome> {
      draft.replace(await readSource(picked));
      bench.clear();
      fileName.current = picked.name;
      return { message: `Opened ${picked.name}. Undo brings back what was here.` };
    }
    send({ type: 'DO', chore: () => open(file) });
  }

  return (
    <div class="bench desk" data-run={bench.phase}>
      <Companions
        setup={start.setup ? [{ code: start.setup }] : []}
        files={Object.entries(start.files ?? {}).map(([name, text]) => ({ name, text }))}
        setupOpen
      />
      <Workbench
        label="R code"
        draft={draft}
        bench={bench}
        setup={start.setup}
        onStep={() => bench.step()}
      >
        <Action look="quiet" onPress={() => picker.current!.click()}>
          Open file
        </Action>
        <Action look="quiet" onPress={() => saveSource(program, fileName.current)}>
          Save file
        </Action>
        <Action look="quiet" onPress={() => send({ type: 'DO', chore: () => share(program) })}>
          Share
        </Action>
      </Workbench>
      <input type="file" accept=".R,.r,.txt" hidden ref={picker} onChange={openPicked} />
      <div role="status">{chore.matches('done') && <Notice {...chore.context.outcome} />}</div>
      {chore.matches('failed') && <Trouble message={chore.context.outcome.message} />}
      <Console bench={bench} />
      <StepperPanel bench={bench} />
    </div>
  );
}
