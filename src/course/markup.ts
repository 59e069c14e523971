import { Marked } from 'marked';
import { createHighlighterCoreSync, type HighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import rGrammar from 'shiki/langs/r.mjs';
import darkTheme from 'shiki/themes/github-dark-high-contrast.mjs';
import lightTheme from 'shiki/themes/github-light-high-contrast.mjs';

/** Turns the course's own Markdown and R code into HTML. */
export interface Markup {
  markdown(text: string): string;
  /** Markdown with no paragraph around it. */
  inline(text: string): string;
  /** A `<pre>`, with both themes as CSS variables. */
  highlight(code: string, language?: 'r' | 'text'): string;
}

let highlighter: HighlighterCore | undefined;

function highlight(code: string, language: 'r' | 'text' = 'r'): string {
  highlighter ??= createHighlighterCoreSync({
    langs: [rGrammar],
    themes: [lightTheme, darkTheme],
    engine: createJavaScriptRegexEngine(),
  });
  return highlighter.codeToHtml(code, {
    lang: language,
    themes: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    defaultColor: false,
    // The theme's grey for comments is too faint on the site's paper.
    colorReplacements: { 'github-light-high-contrast': { '#66707b': '#525b66' } },
    // By default a busy machine would leave the rest of a line uncoloured.
    tokenizeTimeLimit: 0,
  });
}

/** Links that start at the site's root get `basePath` in front. */
export function createMarkup(basePath = process.env.BASE_PATH ?? '/'): Markup {
  const prefix = `/${basePath}/`.replace(/\/+/g, '/').slice(0, -1);
  const marked = new Marked({
    // R prints `<environment: …>` and the like, so angle brackets are text and never HTML.
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: { code: ({ text, lang }) => highlight(text, !lang || lang === 'r' ? 'r' : 'text') },
    walkTokens(token) {
      if (token.type === 'link' && /^\/(?!\/)/.test(token.href)) token.href = prefix + token.href;
    },
  });
  return {
    markdown: (text) => marked.parse(text, { async: false }).trim(),
    inline: (text) => marked.parseInline(text, { async: false }),
    highlight,
  };
}

/** The targets of the links in some Markdown. */
export function linksIn(text: string): string[] {
  const marked = new Marked();
  const links: string[] = [];
  void marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'link') links.push(token.href);
  });
  return links;
}
