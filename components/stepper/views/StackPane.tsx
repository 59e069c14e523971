import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Step } from '../../../interpreter/trace/types.ts';
import { useKeepInView, useWidth } from '../hooks.ts';
import { foldsCalls, MOST_STACK_ROWS, tallestStack } from '../stack-rows.ts';
import type { Labels } from '../story/labels.ts';
import { FoldButton, Pane, scrollable } from './Pane.tsx';
import { STACK_PITCH, StackList } from './StackList.tsx';

interface StackPaneProps {
  steps: readonly Step[];
  step: Step;
  labels: Labels;
}

export function StackPane({ steps, step, labels }: StackPaneProps): JSX.Element {
  const [unfolded, setUnfolded] = useState(false);
  const ruler = useRef<HTMLDivElement>(null);
  const width = useWidth(ruler, 280);
  const { rows, foldsSomething } = useMemo(
    () => ({ rows: tallestStack(steps), foldsSomething: steps.some(foldsCalls) }),
    [steps],
  );
  const pane = useKeepInView<HTMLDivElement>(['[aria-current]'], step);
  const fold = foldsSomething && (
    <FoldButton what="calls" unfolded={unfolded} onToggle={() => setUnfolded(!unfolded)} />
  );
  const height = (unfolded ? MOST_STACK_ROWS : rows) * STACK_PITCH;
  return (
    <Pane name="stack" title="Call stack" tools={fold}>
      <div class="stepper-scroll" style={{ height }} ref={pane} {...scrollable('Call stack')}>
        <div ref={ruler}>
          <StackList {...{ step, labels, width, unfolded }} />
        </div>
      </div>
    </Pane>
  );
}
