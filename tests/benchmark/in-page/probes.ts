// Bundled and put into every page as the global `probes`.
export * as drafts from './drafts.ts';
export * as engine from './engine.ts';
export * as learner from './learner.ts';
