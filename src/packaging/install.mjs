// Installs the dependencies of a fresh clone. They include the Node 24 that later scripts run on.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm, project } from './npm.mjs';

// npm writes the first of these last, so an interrupted install lacks it.
const signs = ['.package-lock.json', 'astro', 'node'];

if (!signs.every((name) => existsSync(join(project, 'node_modules', name)))) {
  console.error('Installing dependencies…');
  npm('ci', '--include=dev', '--no-audit', '--no-fund');
}
