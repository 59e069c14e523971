import type { Sexp } from './exports.ts';

// A browser gives a worker a small stack, but some run a "promising" WebAssembly function on a new
// one. Such a function still runs to its end before the call returns, unless it waits. Only its
// result is put off, so the module below keeps the result, or what was thrown, until it is asked.

export type Evaluate = (expression: Sexp, environment: Sexp) => Sexp;

type Promising = (exported: unknown) => (...args: number[]) => Promise<unknown>;

const [I32, EXCEPTION, FUNCTION, NOTHING, MUTABLE] = [0x7f, 0x69, 0x60, 0x40, 1];
const [BLOCK, IF, END, RETURN, CALL] = [0x02, 0x04, 0x0b, 0x0f, 0x10];
const [LOCAL, GET, SET, CONSTANT] = [0x20, 0x23, 0x24, 0x41];
const [TRY, CATCH_ALL, THROW, NULL, IS_NULL] = [0x1f, 0x03, 0x0a, 0xd0, 0xd1];
/** The module's two globals. */
const [VALUE, THROWN] = [0, 1];

const sized = (bytes: number[]): number[] => [bytes.length, ...bytes];
const named = (text: string): number[] => sized([...new TextEncoder().encode(text)]);
const section = (id: number, ...items: number[][]): number[] => [
  id,
  ...sized([items.length, ...items.flat()]),
];
const body = (...lines: number[][]): number[] => sized([0, ...lines.flat(), END]);

/** `try { value = eval(expression, environment) } catch (error) { thrown = error }` */
const BEGIN = body(
  [BLOCK, EXCEPTION, TRY, NOTHING, 1, CATCH_ALL, 0],
  [LOCAL, 0, LOCAL, 1, CALL, 0, SET, VALUE],
  [END, RETURN, END],
  [SET, THROWN],
);

/** Gives `value` or throws `thrown`, and clears it. */
const FINISH = body(
  [GET, THROWN, IS_NULL, IF, NOTHING],
  [GET, VALUE, CONSTANT, 0, SET, VALUE, RETURN, END],
  [GET, THROWN, NULL, EXCEPTION, SET, THROWN, THROW],
);

const MODULE = Uint8Array.from([
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  // Types, imports, functions, globals, exports and code.
  ...section(1, [FUNCTION, 2, I32, I32, 1, I32], [FUNCTION, 2, I32, I32, 0], [FUNCTION, 0, 1, I32]),
  ...section(2, [...named('r'), ...named('evaluate'), 0, 0]),
  ...section(3, [1], [2]),
  ...section(6, [I32, MUTABLE, CONSTANT, 0, END], [EXCEPTION, MUTABLE, NULL, EXCEPTION, END]),
  ...section(7, [...named('begin'), 0, 1], [...named('finish'), 0, 2]),
  ...section(10, BEGIN, FINISH),
]);

/** Makes R's exported `eval` run on a new stack at each call, if this platform can do that. */
export function onSpareStack(evaluate: Evaluate): Evaluate | undefined {
  const { promising } = WebAssembly as { promising?: Promising };
  if (!promising || !WebAssembly.validate(MODULE)) return undefined;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(MODULE), { r: { evaluate } });
  const begin = promising(exports.begin);
  const finish = exports.finish as () => Sexp;
  return (expression, environment) => {
    // WebAssembly cannot catch its own overflow, which leaves neither a value nor an exception.
    begin(expression, environment).catch(() => {});
    const value = finish();
    if (value === 0) throw new RangeError('The spare call stack is full.');
    return value;
  };
}
