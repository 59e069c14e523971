// npm runs `prepare` when it packs the project and when it installs it from git, which both need a
// build, and also after installing the project's own dependencies, which does not.
import { realpathSync } from 'node:fs';
import { npm, project } from './npm.mjs';

const { npm_command: command, npm_config_local_prefix: userProject = project } = process.env;
const isPacking = command === 'pack' || command === 'publish';
const isDependency = realpathSync(userProject) !== realpathSync(project);

if (isPacking || isDependency) {
  // The package ships dist/.
  delete process.env.SITE_OUT;
  await import('./install.mjs');
  npm('run', 'build', '--', '--if-stale');
}
