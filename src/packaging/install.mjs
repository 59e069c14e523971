// Installs the dependencies of a fresh clone. Plain JavaScript, because it runs on the user's own
// Node; it brings in the Node 24 that every later npm script runs on.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('../..', import.meta.url));

// npm writes this file last, so an interrupted install lacks it.
if (!existsSync(join(project, 'node_modules', '.package-lock.json'))) {
  console.error('Installing dependencies…');
  const options = ['--include=dev', '--global=false', '--no-audit', '--no-fund'];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, 'ci', ...options], {
    cwd: project,
    // Standard output belongs to the command that the user asked for.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) {
    console.error('The dependencies could not be installed. Run `npm ci` to see why.');
    process.exit(2);
  }
}
