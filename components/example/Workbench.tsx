import type { ComponentChildren, JSX } from 'preact';
import { Action, Repair, ResetActions, RunAction, Toolbar } from '../console/Toolbar.tsx';
import type { Bench } from '../console/use-bench.ts';
import { CodeField } from '../editor/CodeField.tsx';
import type { Draft } from '../editor/use-draft.ts';

interface WorkbenchProps {
  label: string;
  draft: Draft;
  bench: Bench;
  built?: { code: string; html: string };
  setup?: string;
  onStep(): void;
  /** More buttons, for the far end of the toolbar. */
  children: ComponentChildren;
}

/** An editor with its toolbar, for code that nobody grades. */
export function Workbench({
  draft,
  bench,
  onStep,
  children,
  ...field
}: WorkbenchProps): JSX.Element {
  function repair(code: string): void {
    draft.replace(code);
    bench.clear();
  }
  return (
    <>
      <CodeField
        {...field}
        draft={draft}
        problem={bench.problem}
        onTouch={bench.touch}
        onRun={bench.run}
      />
      <Toolbar bench={bench} awake={draft.awake}>
        <RunAction bench={bench} look="primary" />
        <Action unavailable={!bench.canStop} onPress={bench.stop}>
          Stop
        </Action>
        <Action onPress={onStep}>Step through</Action>
        <ResetActions draft={draft} onReset={bench.clear} />
        <span class="toolbar-end">{children}</span>
      </Toolbar>
      <Repair problem={bench.problem} onRepair={repair} />
    </>
  );
}
