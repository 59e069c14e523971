// Plain JavaScript, like its two users, because they run on the user's own Node.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const project = fileURLToPath(new URL('../..', import.meta.url));

/** Runs npm in the project, and ends this process if that fails. */
export function npm(...args) {
  // An outer `npm install -g` or `npm pack --dry-run` hands its settings down.
  const settings = ['--global=false', '--dry-run=false', `--prefix=${project}`];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...settings, ...args], {
    cwd: project,
    // Standard output belongs to the command that the user asked for.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status === 0) return;
  console.error(`\`npm ${args.join(' ')}\` failed in ${project}`);
  process.exit(2);
}
