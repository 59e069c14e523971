import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Console } from '../console/Console.tsx';
import { StepperPanel } from '../console/StepperPanel.tsx';
import { Transcript } from '../console/Transcript.tsx';
import { useBench } from '../console/use-bench.ts';
import { useDraft } from '../editor/use-draft.ts';
import { Trouble } from '../engine/Trouble.tsx';
import type { ExampleData } from '../exercise/data.ts';
import { Companions } from './Companions.tsx';
import { OpenInPlayground } from './OpenInPlayground.tsx';
import { programOf } from './program.ts';
import { Workbench } from './Workbench.tsx';
import './example.css';

interface ExampleProps {
  example: ExampleData;
  anchor: string;
  /** The step that the stepper opens at. */
  stepperAt?: number;
  /** A still picture of the run, which holds the stepper's place without any script. */
  children?: ComponentChildren;
}

export function Example({ example, anchor, stepperAt, children }: ExampleProps): JSX.Element {
  const draft = useDraft(example.id, example.code);
  const program = programOf(example, draft.text);
  const bench = useBench(program);
  const [linkTrouble, setLinkTrouble] = useState('');

  const isEdited = draft.text !== example.code;
  const hasRun = !bench.console.matches('idle');

  function step(): void {
    const typedOwnAnswers = Boolean(bench.console.context.request?.inputs?.length);
    if (isEdited || typedOwnAnswers) bench.step();
    else bench.step({ tracePath: example.tracePath, step: stepperAt });
  }

  return (
    <div id={anchor} class="bench example not-content" data-run={bench.phase}>
      <Companions setup={example.setup} files={example.files} />
      <Workbench
        label={`R code of the example ${anchor}`}
        draft={draft}
        bench={bench}
        built={{ code: example.code, html: example.codeHtml }}
        setup={program.setup}
        onStep={step}
      >
        <OpenInPlayground program={program} onTrouble={setLinkTrouble} />
      </Workbench>
      {linkTrouble && <Trouble message={linkTrouble} />}
      {!hasRun && isEdited && (
        <p class="console aside">You have edited this example. Run it to see its output.</p>
      )}
      {!hasRun && !isEdited && example.entries.length > 0 && (
        <div class="console">
          <Transcript entries={example.entries} explain={bench.usesR} />
        </div>
      )}
      <Console bench={bench} builtCode={example.code} />
      <StepperPanel bench={bench} />
      {children && (
        <div class="example-still" hidden={isEdited || bench.stepper.matches('open')}>
          <p class="aside">
            One moment of the run. <span class="controls">Step through sets it moving.</span>
          </p>
          {children}
        </div>
      )}
    </div>
  );
}
