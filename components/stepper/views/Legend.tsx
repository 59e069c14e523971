import type { JSX } from 'preact';
import type { LinkKind } from '../picture/arrows.ts';
import { ArrowShape } from './ArrowShape.tsx';

const MEANINGS: [LinkKind, string][] = [
  ['parent', 'parent'],
  ['caller', 'caller'],
  ['encloses', 'function encloses'],
  ['promise', 'promise runs in'],
  ['refers', 'refers to'],
];
const SAMPLE = [
  { x: 5, y: 6 },
  { x: 34, y: 6 },
];

export function Legend({ only }: { only?: ReadonlySet<LinkKind> }): JSX.Element {
  return (
    <ul class="stepper-legend" aria-hidden="true">
      {MEANINGS.filter(([kind]) => only?.has(kind) ?? true).map(([kind, meaning]) => (
        <li key={kind}>
          <svg width="35" height="12">
            <ArrowShape kind={kind} points={SAMPLE} />
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}
