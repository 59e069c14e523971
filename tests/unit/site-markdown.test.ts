import { markdownToHtml, mdxToJs } from 'satteri';
import { describe, expect, test } from 'vitest';
import { termAnchor } from '../../src/site/anchors.ts';
import { glossaryLinks } from '../../src/site/markdown/glossary-links.ts';
import { fencesAndLinks } from '../../src/site/markdown/plugins.ts';

const TERMS = [
  { term: 'frame', also: ['frames'], not: ['data frame', 'data frames'] },
  { term: 'environment', also: [], not: [] },
  { term: 'global environment', also: [], not: [] },
].map((term) => ({
  ...term,
  definitionHtml: 'What <code>a &lt; b</code> is.',
  lesson: '',
  url: '',
}));

async function render(markdown: string): Promise<string> {
  const hastPlugins = [glossaryLinks(async () => TERMS, '/r/')];
  const mdastPlugins = [fencesAndLinks('/r/')];
  return (await markdownToHtml(markdown, { mdastPlugins, hastPlugins })).html;
}

/** The rendered text, with each glossary link in square brackets. */
async function linked(markdown: string): Promise<string> {
  const html = await render(markdown);
  return html
    .replace(/<a [^>]*class="term"[^>]*>(.*?)<\/a>/gs, '[$1]')
    .replace(/<[^>]+>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

describe('glossary links', () => {
  test.each([
    [
      'A frame, and another frame.\n\nA third frame.',
      'A [frame], and another frame. A third frame.',
    ],
    ['Frames come first. A frame.', '[Frames] come first. A frame.'],
    ['A data frame is no frame.', 'A data frame is no [frame].'],
    ['A data\nframe, a data *frame*, a frame.', 'A data frame, a data frame, a [frame].'],
    ['A framework, a data-frame, a **frame**.', 'A framework, a data-frame, a [frame].'],
    ['## A frame\n\n`frame` [frame](/x/) frame', 'A frame frame frame [frame]'],
    [
      'The global environment, the global environment, an environment.',
      'The [global environment], the global environment, an [environment].',
    ],
  ])('%j', async (markdown, expected) => {
    expect(await linked(markdown)).toBe(expected);
  });

  test('lead to the term, and carry its definition', async () => {
    const html = await render('The global environment.');
    expect(html).toContain('href="/r/glossary/#term-global-environment"');
    expect(html).toMatch(/title="What a (<|&lt;) b is\."/);
  });

  test('terms that differ only in punctuation have different anchors', () => {
    expect(termAnchor('<-')).not.toBe(termAnchor('<<-'));
  });
});

test.each([
  ['[a](/lessons/promises/#once)', '/r/lessons/promises/#once'],
  ['[a][b]\n\n[b]: /map/', '/r/map/'],
  ['[a](#once)', '#once'],
  ['[a](//example.org/)', '//example.org/'],
])('the link in %j leads to %s', async (markdown, href) => {
  expect(await render(markdown)).toContain(`href="${href}"`);
});

test('a named fence becomes its example, and a static one highlighted code', async () => {
  const source = '```r name=counter stepper\n1\n```\n\n```r static\nf <- function() {}\n```';
  const { code } = await mdxToJs(source, { mdastPlugins: [fencesAndLinks('/')] });
  expect(code).toMatch(/LessonExample, \{\s*name: "counter"/);
  expect(code).toMatch(/StaticCode, \{\s*html: .*--shiki-light/);
});
