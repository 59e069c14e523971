import type { RunResult, Span } from '../run.ts';

export interface Binding {
  /** Each element of `...` is a binding of its own: `..1`, `..2`. */
  name: string;
  /** For an element of `...` that was passed by name, that name: `base` in `base = 2`. */
  passedAs?: string;
  state: 'value' | 'delayed' | 'forced' | 'missing' | 'active';
  /** The value; for a delayed promise, its expression. */
  preview: string;
  /** The environment that it is, that the closure encloses, or that the promise will run in. */
  env?: string;
  /** What the value is, where that matters to the picture or to lookup. */
  holds?: 'function' | 'environment';
  /** A forced promise's expression. */
  expression?: string;
  /** True while a delayed promise's expression is being evaluated. */
  running?: true;
  /** True for a promise that is an argument's default. */
  isDefault?: true;
  locked?: true;
  /** Environments held inside the value. `path` is like `$push`, `[[2]]` or `@state`. */
  inside?: { path: string; env: string; holds: 'function' | 'environment' }[];
}

export interface Environment {
  /** `global`, `empty`, a package's name such as `namespace:stats`, or `e1`, `e2`, … */
  id: string;
  /** Null where the chain leaves the picture: the attached packages follow, except after `empty`. */
  parent: string | null;
  bindings: Binding[];
  /**
   * `frame`: made by a call of the learner's function. `base`: a frame of one of R's own
   * functions, drawn folded. `plain`: from `new.env()`, `local()` and the like. `attached`: put on
   * the search path by `attach()`. `package`: base, a namespace or the empty one; no bindings listed.
   */
  kind: 'global' | 'frame' | 'base' | 'plain' | 'attached' | 'package';
  /** For a frame, the function's name as it was called (`make_counter`); otherwise R's name, if any. */
  name?: string;
  /** True when it has more bindings than are listed. */
  more?: true;
}

/** One entry of R's call stack. */
export interface Frame {
  name: string;
  /** A short form of the call, such as `fib(n - 1)`. */
  call: string;
  /** Where its code runs. Null for a folded frame that is not in the picture. */
  env: string | null;
  /** What `parent.frame()` gives, or null when that is not in the picture. */
  caller: string | null;
  /** True for a frame of one of R's own functions. */
  folded: boolean;
}

export type StepDetail =
  /**
   * About to run `span`. With `promise`, it is that binding's expression, now needed. `unlisted` code
   * comes from a set-up, a file or `substitute()`, and `span` is then the code that led to it.
   */
  | { event: 'statement'; promise?: { name: string; env: string }; unlisted?: true }
  /** The new frame exists and its body has not begun. */
  | { event: 'call'; name: string }
  /** The frame is still on the stack. `value` is null when an error or a jump ends it. */
  | { event: 'return'; name: string; value: string | null; valueEnv?: string }
  /**
   * The assignment has happened, in `target`. `text` is the left side as written (`x[2]`), `name`
   * its variable. For `<<-`, `searched` lists the environments looked in, in order.
   */
  | {
      event: 'assign';
      operator: '<-' | '<<-' | 'for' | 'assign';
      name: string;
      text: string;
      target: string;
      before: string | null;
      after: string;
      searched?: string[];
    }
  /** The promise `name` in `target` now has its value, computed in `ranIn`. */
  | { event: 'force'; name: string; target: string; ranIn: string | null; value: string }
  | { event: 'error'; message: string; caught: boolean }
  | { event: 'end' };

export type Step = StepDetail & {
  line: number | null;
  span: Span | null;
  /** The environment that the running code evaluates in. */
  current: string;
  /** The learner's frames as environment ids, outermost first; `global` comes first. */
  stack: string[];
  /** The whole call stack, outermost first, without the global level. */
  frames: Frame[];
  /** Every environment in reach. An unchanged one is the same object from step to step. */
  environments: Environment[];
  /** How many characters of the transcript have been written: see `transcriptUpTo`. */
  written: number;
};

export interface TraceResult extends RunResult {
  truncated: boolean;
  /** A sentence for each limit that left something out. */
  limits?: string[];
  steps: Step[];
}

/** R's own functions that call a calling handler for an error. */
export const ERROR_SIGNALLERS = ['stop', '.handleSimpleError'];
