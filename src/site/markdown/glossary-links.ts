import type { Element, ElementContent, Parents, Text } from 'hast';
import { parse } from 'node-html-parser';
import type { HastPluginDefinition } from 'satteri';
import type { Course } from '../../course/model.ts';
import { termAnchor } from '../anchors.ts';
import { findTerms } from './term-finder.ts';

type GlossaryTerm = Course['terms'][number];

const NEVER_LINKED = /^(a|code|pre|kbd|th|h[1-6])$/;

/** A run of the prose. Terms are sought across all of it, so "data *frame*" is still excluded. */
interface Run {
  node: Text;
  from: number;
}

function readProse(root: Parents): { prose: string; runs: Run[] } {
  let prose = '';
  const runs: Run[] = [];
  function visit(parent: Parents): void {
    for (const node of parent.children) {
      if (node.type === 'text') {
        runs.push({ node, from: prose.length });
        prose += node.value;
      } else if (node.type === 'element' && !NEVER_LINKED.test(node.tagName)) {
        visit(node);
      } else {
        prose += '\0';
      }
    }
  }
  visit(root);
  return { prose, runs };
}

function termLink(term: GlossaryTerm, words: string, base: string): Element {
  return {
    type: 'element',
    tagName: 'a',
    properties: {
      href: `${base}glossary/#${termAnchor(term.term)}`,
      className: ['term'],
      title: parse(term.definitionHtml).text.trim(),
    },
    children: [{ type: 'text', value: words }],
  };
}

/** Links the first use of each glossary term in a lesson's prose. */
export function glossaryLinks(
  loadTerms: () => Promise<GlossaryTerm[]>,
  base: string,
): HastPluginDefinition {
  return {
    name: 'glossary-links',
    async after(root, context) {
      const { prose, runs } = readProse(root);
      const uses = findTerms(await loadTerms(), prose);
      const linked = new Set<GlossaryTerm>();
      for (const run of runs) {
        const end = run.from + run.node.value.length;
        const pieces: ElementContent[] = [];
        let position = run.from;
        for (const { term, from, to } of uses) {
          if (from < run.from || to > end || linked.has(term)) continue;
          linked.add(term);
          pieces.push({ type: 'text', value: prose.slice(position, from) });
          pieces.push(termLink(term, prose.slice(from, to), base));
          position = to;
        }
        if (pieces.length === 0) continue;
        pieces.push({ type: 'text', value: prose.slice(position, end) });
        context.replaceNode(run.node, pieces);
      }
    },
  };
}
