import { readdir, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { type HTMLElement, parse } from 'node-html-parser';

export interface LinkOptions {
  base: string;
  /** Tolerates links to lessons that are not in the site. */
  partial: boolean;
  /** Links that only scripts will make, relative to the site's root. */
  references: string[];
}

interface Page {
  ids: Set<string>;
  links: string[];
}

// Stands for the site's own origin while links are resolved.
const ORIGIN = 'https://site.invalid';

function hrefsIn(root: HTMLElement): string[] {
  return root
    .querySelectorAll('[href], [src]')
    .map((element) => element.getAttribute('href') ?? element.getAttribute('src') ?? '');
}

/** Hints, feedback and explanations wait in an island's props until they are shown. */
function hrefsInProps(island: HTMLElement): string[] {
  const hrefs: string[] = [];
  JSON.parse(island.getAttribute('props') ?? '{}', (_key, value: unknown) => {
    if (typeof value === 'string' && value.includes('<a href=')) {
      hrefs.push(...hrefsIn(parse(value)));
    }
    return value;
  });
  return hrefs;
}

function readPage(html: string): Page & { repeatedIds: string[] } {
  const root = parse(html, { blockTextElements: { script: true, style: true } });
  const ids = root.querySelectorAll('[id]').map((element) => element.id);
  return {
    ids: new Set(ids),
    repeatedIds: ids.filter((id, index) => ids.indexOf(id) !== index),
    links: [...hrefsIn(root), ...root.querySelectorAll('astro-island').flatMap(hrefsInProps)],
  };
}

async function listFiles(site: string): Promise<Set<string>> {
  const entries = await readdir(site, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
  return new Set(paths.sort());
}

/** One line for each link in a built site that leads nowhere, or to one of two places. */
export async function findBrokenLinks(site: string, options: LinkOptions): Promise<string[]> {
  const files = await listFiles(site);
  const pages = new Map<string, Page>();
  const problems = new Set<string>();
  for (const file of files) {
    if (!file.endsWith('.html')) continue;
    const page = readPage(await readFile(join(site, file), 'utf8'));
    pages.set(file, page);
    for (const id of page.repeatedIds) problems.add(`${file}: two elements have the id "${id}"`);
  }

  function faultOf(href: string, from: string): string | undefined {
    const url = URL.parse(href, ORIGIN + options.base + from);
    if (!url) return 'is not an address';
    if (url.origin !== ORIGIN) return undefined;
    if (!url.pathname.startsWith(options.base)) return `is outside ${options.base}`;
    const file = url.pathname.replace(/\/$/, '/index.html').slice(options.base.length);
    if (files.has(`${file}/index.html`)) return 'needs a slash after the page name';
    if (!files.has(file)) {
      return options.partial && file.startsWith('lessons/') ? undefined : 'leads to no page';
    }
    const anchor = decodeURIComponent(url.hash.slice(1));
    // The playground reads shared code from a fragment of the form `name=value`.
    if (!anchor || anchor.includes('=') || pages.get(file)?.ids.has(anchor)) return undefined;
    return 'names an anchor that the page lacks';
  }

  function check(hrefs: string[], from: string, label: string): void {
    for (const href of hrefs) {
      const fault = faultOf(href, from);
      if (fault) problems.add(`${label}: ${href} ${fault}`);
    }
  }

  for (const [file, page] of pages) check(page.links, file, file);
  check(options.references, '', 'reference.yaml or errors.yaml');
  return [...problems];
}
