import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import type { Step } from '../../interpreter/trace/types.ts';
import { PROJECT_ROOT } from '../../src/course/paths.ts';
import { COUNTER_FILES } from '../support/answers.ts';
import { jsonLines, runProcess, startProcess } from '../support/process.ts';
import { scratchFolder } from '../support/scratch.ts';

const cwd = scratchFolder({
  ...COUNTER_FILES,
  'sum.R': 'total <- 1 + 2\ntotal\n',
  'after.R': 'exists("total")\n',
  'oops.R': 'cat("a\\n")\nstop("no")\ncat("b\\n")\n',
  'loop.R': 'cat("start\\n")\nrepeat {}\n',
  'double.R': 'double <- function(x) x * 2\ndouble(1 + 2)\n',
  'spaced.R': 'f <- function() {  \n}\n',
  'long.R': 'for (i in 1:5000) x <- i\nx\n',
  'windows.R': Buffer.from('\ufeffcat("café")\r\n', 'utf16le'),
  'huge.R': '',
  'folder/a.R': '1',
});
truncateSync(join(cwd, 'huge.R'), 2 ** 30);

const COMMAND = [process.execPath, join(PROJECT_ROOT, 'src/cli/checkout.ts')];
const cli = (...args: string[]) => runProcess([...COMMAND, ...args], { cwd });

describe('run', () => {
  test('prints the transcript alone', async () => {
    expect(await cli('run', 'sum.R')).toEqual({ status: 0, stdout: '[1] 3\n', stderr: '' });
  });

  test('gives each file a clean R and a line of JSON', async () => {
    const outcome = await cli('run', '--json', 'sum.R', 'after.R', 'oops.R', 'windows.R', 'huge.R');
    expect(outcome.status).toBe(1);
    expect(jsonLines(outcome)).toEqual([
      { file: 'sum.R', status: 'ok', text: '[1] 3\n' },
      { file: 'after.R', status: 'ok', text: '[1] FALSE\n' },
      { file: 'oops.R', status: 'error', text: 'a\nError: no\nb\n' },
      { file: 'windows.R', status: 'ok', text: 'café' },
      { file: 'huge.R', status: 'refused', text: expect.stringContaining('1,000,000 characters') },
    ]);
  });

  test('keeps the output of a file that times out, and goes on', async () => {
    expect(jsonLines(await cli('run', 'loop.R', 'sum.R', '--timeout', '3', '--json'))).toEqual([
      { file: 'loop.R', status: 'timeout', text: expect.stringMatching(/^start\n./) },
      { file: 'sum.R', status: 'ok', text: '[1] 3\n' },
    ]);
  });

  test('names each unreadable file, and runs the others', async () => {
    expect(await cli('run', 'absent.R', 'folder', 'sum.R')).toEqual({
      status: 2,
      stdout: '==> sum.R <==\n[1] 3\n',
      stderr:
        'r-inside-out: absent.R: no such file\nr-inside-out: folder: is a folder, not a file\n',
    });
  });

  test('reads standard input', async () => {
    const { stdout } = await runProcess([...COMMAND, 'run', '-'], { input: '6 * 7' });
    expect(stdout).toBe('[1] 42\n');
  });

  test('finds files from the folder where npm was called', async () => {
    const npm = ['npm', '--prefix', PROJECT_ROOT, 'run', '-s', 'cli', '--'];
    expect((await runProcess([...npm, 'run', 'sum.R'], { cwd })).stdout).toBe('[1] 3\n');
  });
});

describe('trace', () => {
  test('shows an argument as delayed and then as forced', async () => {
    const [trace] = jsonLines<{ steps: Step[] }>(await cli('trace', 'double.R', '--json'));
    expect(trace).toMatchObject({ status: 'ok', text: '[1] 6\n', truncated: false });
    const argumentAt = (event: string) =>
      trace.steps
        .find((step) => step.event === event)
        ?.environments.flatMap(({ bindings }) => bindings)
        .find(({ name }) => name === 'x');
    expect(argumentAt('call')).toMatchObject({ state: 'delayed', preview: '1 + 2', env: 'global' });
    expect(argumentAt('force')).toMatchObject({ state: 'forced', preview: '3' });
  });

  test('puts the output, and any limit that was reached, among the steps', async () => {
    const { stdout } = await cli('trace', 'spaced.R', 'long.R', 'double.R');
    expect(stdout).toMatch(/double gives 6\n#> \[1\] 6\n +end\n$/);
    expect(stdout).toContain('f <- function() { …');
    expect(stdout).toContain('A trace is limited to 2,000 steps.');
  });

  test('writes the whole of a big trace', async () => {
    const outcome = await cli('trace', 'long.R', '--json');
    expect(outcome.stdout.length).toBeGreaterThan(2 ** 18);
    expect(jsonLines(outcome)).toMatchObject([
      { text: '[1] 5000\n', truncated: true, limits: ['A trace is limited to 2,000 steps.'] },
    ]);
  });

  test('ends quietly when its reader leaves', async () => {
    const args = ['trace', '--json', 'sum.R', 'long.R'];
    const { child } = await startProcess([...COMMAND, ...args], { cwd });
    child.stdout!.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr!), once(child, 'exit')]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });
});

test('grade gives a verdict on each file', async () => {
  const outcome = await cli('grade', 'make-counter', 'right.R', 'wrong.R', 'huge.R', '--json');
  expect(outcome.status).toBe(1);
  expect(jsonLines(outcome)).toMatchObject([
    { file: 'right.R', verdict: 'pass' },
    { file: 'wrong.R', verdict: 'fail', message: expect.stringContaining('make_counter(') },
    { file: 'huge.R', verdict: 'fail', message: expect.stringContaining('size limit') },
  ]);
  expect((await cli('grade', 'make-counter', 'right.R')).status).toBe(0);
});

test('list links each exercise, and grade refuses one that has no code', async () => {
  const listed = jsonLines<{ id: string; kind: string }>(await cli('list', '--json'));
  expect(listed.find(({ id }) => id === 'make-counter')).toMatchObject({
    lesson: 'functions-that-remember',
    url: 'lessons/functions-that-remember/#make-counter',
  });
  const prediction = listed.find(({ kind }) => kind === 'predict')!;
  expect(await cli('grade', prediction.id, 'right.R')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is a predict exercise'),
  });
});

test.each(['', 'serve', 'run', 'trace', 'grade', 'list', 'gradebook'])(
  '%j has --help',
  async (verb) => {
    const { status, stdout } = await cli(...[verb, '--help'].filter(Boolean));
    expect(status).toBe(0);
    expect(stdout).toContain(`Usage: r-inside-out ${verb}`);
  },
);

test.each([
  ['constructor', "Unknown verb 'constructor'"],
  ['run', 'Expected at least one FILE'],
  ['run sum.R --jsn', "Unknown option '--jsn'"],
  ['run sum.R --timeout soon', '--timeout takes seconds'],
  ['run sum.R --timeout -1', '--timeout'],
  ['grade no-such-id sum.R', "No exercise has the id 'no-such-id'"],
  ['serve --port 70000', '--port takes a number'],
  ['serve --site folder', 'There is no built site in folder'],
])('%s gets one line and status 2', async (line, message) => {
  const { status, stdout, stderr } = await cli(...line.split(' '));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
});
