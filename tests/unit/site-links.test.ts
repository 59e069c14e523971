import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findBrokenLinks, type LinkOptions } from '../../src/site/build/check-links.ts';
import { publish } from '../../src/site/build/publish.ts';
import { readSettings } from '../../src/site/build/settings.ts';

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'site-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

function problemsOf(home: string, options: Partial<LinkOptions> = {}): Promise<string[]> {
  const site = folderWith({
    'index.html': home,
    'lessons/promises/index.html': '<h2 id="once">Once</h2><h2 id="größe">Größe</h2>',
  });
  return findBrokenLinks(site, { base: '/r/', partial: false, references: [], ...options });
}

describe('the link check', () => {
  test.each([
    '/r/',
    '/r/lessons/promises/#once',
    'lessons/promises/?from=home#größe',
    'https://example.org/nowhere',
    'mailto:someone@example.org',
  ])('accepts %s', async (href) => {
    expect(await problemsOf(`<a href="${href}">link</a>`)).toEqual([]);
  });

  test.each([
    ['/r/lessons/promise/', 'leads to no page'],
    ['/r/lessons/promises/#twice', 'names an anchor that the page lacks'],
    ['#once', 'names an anchor that the page lacks'],
    ['/r/lessons/promises', 'needs a slash after the page name'],
    ['/lessons/promises/', 'is outside /r/'],
  ])('refuses %s', async (href, fault) => {
    expect(await problemsOf(`<a href="${href}">link</a>`)).toEqual([
      `index.html: ${href} ${fault}`,
    ]);
  });

  test('reads links in a hint that is not yet shown', async () => {
    const props = JSON.stringify({ hintsHtml: [1, [[0, '<a href="/r/gone/">see</a>']]] });
    const island = `<astro-island props="${props.replaceAll('"', '&quot;').replaceAll('<', '&lt;')}">`;
    expect(await problemsOf(island)).toEqual(['index.html: /r/gone/ leads to no page']);
  });

  test('checks links that only a script will make', async () => {
    const references = ['lessons/promises/#once', 'lessons/promises/#never'];
    expect(await problemsOf('', { references })).toEqual([expect.stringContaining('#never')]);
  });

  test('reports an id that is used twice', async () => {
    expect(await problemsOf('<h2 id="a"></h2><div id="a"></div>')).toEqual([
      'index.html: two elements have the id "a"',
    ]);
  });

  test('in a partial build, excuses only the lessons that were left out', async () => {
    const links = ['/r/lessons/caching/#keys', '/r/lessons/promises/#twice', '/r/mpa/'];
    const html = links.map((href) => `<a href="${href}">link</a>`).join('');
    expect(await problemsOf(html, { partial: true })).toEqual([
      expect.stringContaining('#twice'),
      expect.stringContaining('/r/mpa/'),
    ]);
  });
});

describe('build settings', () => {
  test.each([
    [undefined, '/'],
    ['courses/r', '/courses/r/'],
    ['/courses/r/', '/courses/r/'],
  ])('BASE_PATH %s is %s', (BASE_PATH, base) => {
    expect(readSettings({ BASE_PATH }, '/project').base).toBe(base);
  });

  test.each([
    [{ BASE_PATH: 'https://example.org/r/' }, 'BASE_PATH must be a path'],
    [{ BASE_PATH: '/../r/' }, 'BASE_PATH must be a path'],
    [{ SITE_URL: 'example.org' }, 'SITE_URL must be an address'],
    [{ SITE_URL: 'https://example.org/r/' }, 'set BASE_PATH to /r/'],
  ])('%o is refused', (variables, message) => {
    expect(() => readSettings(variables, '/project')).toThrow(message);
  });

  test('builds for two destinations share no folder', () => {
    const [one, two] = ['one', 'two'].map((SITE_OUT) => readSettings({ SITE_OUT }, '/project'));
    expect(one.buildDirectory).not.toBe(two.buildDirectory);
    expect(one.cacheDirectory).not.toBe(two.cacheDirectory);
  });
});

describe('publishing', () => {
  test('replaces an earlier build', async () => {
    const destination = folderWith({ '_astro/old.js': '', 'old.html': '' });
    await publish(folderWith({ 'index.html': '' }), destination);
    expect(readdirSync(destination)).toEqual(['index.html']);
  });

  test("leaves a folder of someone's own files alone", async () => {
    const destination = folderWith({ 'thesis.txt': '' });
    await expect(publish(folderWith({ 'index.html': '' }), destination)).rejects.toThrow(
      'SITE_OUT',
    );
    expect(readdirSync(destination)).toEqual(['thesis.txt']);
  });
});
