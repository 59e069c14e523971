import type { HastPluginEntry, MdastPluginDefinition, MdxJsxFlowElement } from 'satteri';
import { parseFence } from '../../course/fence.ts';
import { createMarkup } from '../../course/markup.ts';
import type { CourseSource } from '../build/course-source.ts';
import { glossaryLinks } from './glossary-links.ts';

/** A component that `src/pages/lessons/[slug].astro` provides. */
function component(name: string, prop: string, value: string): MdxJsxFlowElement {
  const attributes = [{ type: 'mdxJsxAttribute' as const, name: prop, value }];
  return { type: 'mdxJsxFlowElement', name, attributes, children: [] };
}

function withBase(url: string, base: string): string {
  return /^\/(?!\/)/.test(url) ? base + url.slice(1) : url;
}

/** Turns code fences into components, and puts the site's sub-path on links from its root. */
export function fencesAndLinks(base: string): MdastPluginDefinition {
  const { highlight } = createMarkup();
  return {
    name: 'fences-and-links',
    code({ lang, meta, value }, { sourceFormat }) {
      if (sourceFormat !== 'mdx') return undefined;
      if (lang !== 'r') return component('StaticCode', 'html', highlight(value, 'text'));
      const fence = parseFence(meta);
      if (fence.static) return component('StaticCode', 'html', highlight(value));
      return component('LessonExample', 'name', fence.name);
    },
    link: (node, context) => context.setField(node, 'url', withBase(node.url, base)),
    definition: (node, context) => context.setField(node, 'url', withBase(node.url, base)),
  };
}

export function lessonGlossary(source: CourseSource): HastPluginEntry {
  const plugin = glossaryLinks(async () => (await source.course()).terms, source.settings.base);
  return ({ fileURL }) => fileURL?.pathname.endsWith('/lesson.mdx') && plugin;
}
