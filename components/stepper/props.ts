import type { Ask, Target } from '../../interpreter/trace/question.ts';
import type { TraceResult } from '../../interpreter/trace/types.ts';

export interface StepperProps {
  code: string;
  trace: TraceResult;
  initialStep?: number;
  /**
   * Turns it into a question: stepping stops at `pause`, nothing gives the answer away, and the
   * learner points at an environment or a binding.
   */
  question?: {
    pause: number;
    /** What is asked. A link that would answer it is left out, for as long as this is set. */
    withheld?: Ask;
    pointAt: 'environment' | 'binding';
    picked: Target | null;
    onPick: (target: Target) => void;
  };
  /** Adds a button that closes it. */
  onClose?: () => void;
}

/** One step as a still picture. It renders to plain HTML at build time and needs no script. */
export interface FigureProps {
  code: string;
  trace: TraceResult;
  step: number;
}
