export { SITE_DIRECTORY } from '../../src/packaging/site.ts';
