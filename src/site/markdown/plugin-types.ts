import type { satteri } from '@astrojs/markdown-satteri';

// Taken from the processor, because its version of Sätteri need not be the one that we import.
type Options = ReturnType<typeof satteri>['options'];

export type MdastPlugin = Options['mdastPlugins'][number];
export type HastPlugin = Options['hastPlugins'][number];
