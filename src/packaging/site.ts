import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { PROJECT_ROOT } from '../course/paths.ts';

export const SITE_DIRECTORY = resolve(PROJECT_ROOT, process.env.SITE_OUT ?? 'dist');

const SOURCE_FOLDERS = ['components', 'content', 'interpreter', 'src'];
const SOURCE_FILES = ['astro.config.mjs', 'package.json', 'package-lock.json'];
const SETTINGS = ['BASE_PATH', 'SITE_URL', 'COURSE_ONLY'];

/** Inside the site, so that any other build of it removes the stamp too. */
const STAMP = join(SITE_DIRECTORY, '.build-stamp');

function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

/** A hash of all that the site is made from. */
function fingerprint(): string {
  const hash = createHash('sha256');
  hash.update(JSON.stringify(SETTINGS.map((name) => process.env[name])));
  const files = [
    ...SOURCE_FILES.map((file) => join(PROJECT_ROOT, file)),
    ...SOURCE_FOLDERS.flatMap((folder) => filesUnder(join(PROJECT_ROOT, folder))),
  ];
  for (const file of files.sort()) {
    hash.update(`\0${relative(PROJECT_ROOT, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export function buildSite({ ifStale }: { ifStale: boolean }): void {
  const sources = fingerprint();
  if (ifStale && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources) return;

  console.error('Building the course. The first build runs every example, and takes a while.');
  const astro = join(PROJECT_ROOT, 'node_modules', 'astro', 'bin', 'astro.mjs');
  const { status } = spawnSync(process.execPath, [astro, 'build'], {
    cwd: PROJECT_ROOT,
    env: { ...process.env, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' },
    // Standard output belongs to the command that asked for the build.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) throw new Error('The site could not be built.');
  writeFileSync(STAMP, sources);
}
