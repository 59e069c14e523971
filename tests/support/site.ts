import { resolve } from 'node:path';
import { PROJECT_ROOT } from '../../src/course/paths.ts';

/** The built site that the browser tests visit. */
export const SITE_DIRECTORY = resolve(PROJECT_ROOT, process.env.SITE_OUT ?? 'dist');
