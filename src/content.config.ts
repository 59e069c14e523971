import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';

// Plain Markdown pages. Lessons are not here: they come from the compiler, in `virtual:course`.
export const collections = {
  docs: defineCollection({
    loader: glob({ base: './src/site/docs', pattern: '*.md' }),
    schema: docsSchema(),
  }),
  // Starlight warns on every build unless this has an entry.
  i18n: defineCollection({ loader: () => [{ id: 'en' }], schema: i18nSchema() }),
};
