// npm runs `prepare` when it packs the project and when it installs it from git, which both need a
// build, and also after installing the project's own dependencies, which does not.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { npm, project } from './npm.mjs';

/**
 * During `npm install -g GIT_URL`, npm links its temporary clone into the global folder, unpacks
 * the package through that link, and then deletes the clone. A real folder there keeps the package.
 */
function replaceLinkToClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!prefix || !basename(project).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(project)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

const { npm_command: command, npm_config_local_prefix: userProject = project } = process.env;
const isPacking = command === 'pack' || command === 'publish';
const isDependency = realpathSync(userProject) !== realpathSync(project);

if (isPacking || isDependency) {
  replaceLinkToClone();
  // The package ships dist/.
  delete process.env.SITE_OUT;
  await import('./install.mjs');
  npm('run', 'build', '--', '--if-stale');
}
