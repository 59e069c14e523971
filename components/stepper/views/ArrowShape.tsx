import type { JSX } from 'preact';
import type { LinkKind } from '../picture/arrows.ts';
import type { Point } from '../picture/metrics.ts';
import { ENDS, headTransform, linePath } from '../picture/shapes.ts';

interface ArrowShapeProps {
  kind: LinkKind;
  points: readonly Point[];
  mark?: string;
}

export function ArrowShape({ kind, points, mark }: ArrowShapeProps): JSX.Element {
  const { head, tail } = ENDS[kind];
  const [{ x, y }] = points;
  return (
    <g class="stepper-arrow" data-link={kind} data-mark={mark}>
      <path class="stepper-arrow-line" d={linePath(points)} />
      <path class="stepper-arrow-head" d={head} transform={headTransform(points)} />
      {tail && <path class="stepper-arrow-tail" d={tail} transform={`translate(${x} ${y})`} />}
    </g>
  );
}
