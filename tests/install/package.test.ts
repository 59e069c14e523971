import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { PROJECT_ROOT } from '../../src/course/paths.ts';
import { COUNTER_FILES } from '../support/answers.ts';
import { jsonLines, runProcess, startProcess } from '../support/process.ts';
import { scratchFolder } from '../support/scratch.ts';

const cwd = scratchFolder({ ...COUNTER_FILES, 'package.json': '{}', 'sum.R': 'x <- 1 + 2\nx\n' });

// The user's own shell: no npm settings from this run, and not the checkout's Node 24.
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/.test(name));
const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.startsWith(join(PROJECT_ROOT, 'node_modules')))
  .join(delimiter);
const user = { cwd, env: { ...Object.fromEntries(inherited), PATH } };

const COMMAND = join(cwd, 'node_modules', '.bin', 'r-inside-out');
const installed = (...args: string[]) => runProcess([COMMAND, ...args], user);

beforeAll(async () => {
  const pack = ['npm', 'pack', '--silent', '--pack-destination', cwd];
  const packed = await runProcess(pack, { ...user, cwd: PROJECT_ROOT });
  expect(packed.status, packed.stderr).toBe(0);
  const tarball = `./${packed.stdout.trim()}`;
  const added = await runProcess(['npm', 'install', '--offline', '--no-audit', tarball], user);
  expect(added.status, added.stderr).toBe(0);
});

test('it brings no other package and no sources', () => {
  const packages = readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(packages).toEqual(['r-inside-out']);
  expect(existsSync(join(cwd, 'node_modules', 'r-inside-out', 'src'))).toBe(false);
});

test('run', async () => {
  expect(await installed('run', 'sum.R')).toEqual({ status: 0, stdout: '[1] 3\n', stderr: '' });
});

test('trace', async () => {
  const [{ steps }] = jsonLines(await installed('trace', 'sum.R', '--json'));
  expect(steps).toContainEqual(expect.objectContaining({ event: 'assign', line: 1 }));
});

test('grade', async () => {
  const outcome = await installed('grade', 'make-counter', 'right.R', 'wrong.R', '--json');
  expect(jsonLines(outcome).map(({ verdict }) => verdict)).toEqual(['pass', 'fail']);
});

test('serve gives the page that list links to', async () => {
  const listed = jsonLines<{ id: string; url: string }>(await installed('list', '--json'));
  const exercise = listed.find(({ id }) => id === 'make-counter')!;
  const { firstLine } = await startProcess([COMMAND, 'serve', '--port', '0', '--json'], user);
  const page = await fetch(new URL(exercise.url, JSON.parse(firstLine).url));
  expect(page.headers.get('content-encoding')).toBe('gzip');
  expect(await page.text()).toContain('id="make-counter"');
});
