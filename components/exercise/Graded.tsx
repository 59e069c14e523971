import type { JSX } from 'preact';
import { Console } from '../console/Console.tsx';
import { StepperPanel } from '../console/StepperPanel.tsx';
import { Action, Repair, ResetActions, RunAction, Toolbar } from '../console/Toolbar.tsx';
import { useBench } from '../console/use-bench.ts';
import { CodeField } from '../editor/CodeField.tsx';
import { Trouble } from '../engine/Trouble.tsx';
import { Companions } from '../example/Companions.tsx';
import type { CodeData, OrderData } from './data.ts';
import { Feedback } from './Feedback.tsx';
import { Help, helpSections } from './Help.tsx';
import { CheckAction, Passed, SolutionAction, Unscripted } from './parts.tsx';
import { Tiles } from './Tiles.tsx';
import type { Flow } from './use-exercise.ts';

interface GradedProps {
  exercise: CodeData | OrderData;
  flow: Flow;
}

const NOT_JUDGED = 'The check could not be finished. This says nothing about your answer.';

/** The kinds whose answer is code, judged by what it does: repair, write and order. */
export function Graded({ exercise, flow }: GradedProps): JSX.Element {
  const { setup, files } = exercise.contract;
  const { snapshot, draft, send } = flow;
  const { answer, result } = snapshot.context;
  const bench = useBench({ code: draft.text, setup, files });
  const isChecking = snapshot.matches({ work: 'checking' });
  const isFault = snapshot.matches({ work: 'fault' });
  const currentResult = answer === draft.text ? result : null;
  const problem = currentResult?.syntaxProblem ?? bench.problem;

  function check(): void {
    // R does one job at a time, and the check should not wait behind this widget's own run.
    bench.stop();
    bench.touch();
    flow.check();
  }

  function stop(): void {
    bench.stop();
    send({ type: 'STOP' });
  }

  function step(): void {
    const failure = currentResult?.failure;
    bench.step(failure && { request: failure.replay, line: failure.replayLine });
  }

  function startOver(): void {
    bench.clear();
    send({ type: 'RESET' });
  }

  function repair(code: string): void {
    draft.replace(code);
    startOver();
  }

  return (
    <>
      <Companions
        setup={setup ? [{ code: setup.trimEnd(), codeHtml: exercise.setupHtml }] : []}
        files={exercise.files}
        setupOpen
      />
      {exercise.kind === 'order' ? (
        <Tiles lines={exercise.lines} draft={draft} onTouch={bench.touch} />
      ) : (
        <CodeField
          label={`Your answer to ${exercise.title}`}
          draft={draft}
          built={{ code: exercise.starter, html: exercise.starterHtml }}
          setup={setup}
          problem={problem}
          onTouch={bench.touch}
          onRun={bench.run}
        />
      )}
      <Toolbar
        bench={bench}
        awake={draft.awake}
        activity={isChecking ? 'Checking…' : undefined}
        hasTrouble={isFault}
      >
        <CheckAction flow={{ ...flow, check }} />
        <RunAction bench={bench} />
        <Action unavailable={!bench.canStop && !isChecking} onPress={stop}>
          Stop
        </Action>
        <Action onPress={step}>Step through</Action>
        <span class="toolbar-end">
          <Action
            look="quiet"
            unavailable={!snapshot.can({ type: 'HINT' })}
            onPress={() => send({ type: 'HINT' })}
          >
            Hint
          </Action>
          <SolutionAction flow={flow} />
          <ResetActions draft={draft} onReset={startOver} />
        </span>
      </Toolbar>
      <Repair problem={problem} onRepair={repair} />
      {isFault && <Trouble message={`${NOT_JUDGED} ${result?.message}`} onRetry={check} />}
      <div role="status" aria-live={flow.live}>
        {result?.verdict === 'fail' && <Feedback result={result} isOld={!currentResult} />}
        <Passed flow={flow} />
      </div>
      <Console bench={bench} />
      <Help exercise={exercise} flow={flow} />
      <StepperPanel bench={bench} />
      <Unscripted flow={flow} sections={helpSections(exercise)} />
    </>
  );
}
