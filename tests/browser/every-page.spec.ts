import { gzipSync } from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page, type Request, test } from '@playwright/test';
import { openAwake, PAGES } from './site-pages.ts';

// One visit to each page checks everything that must hold on all of them.

const SCRIPT_BUDGET = 60_000;
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function violations(axe: AxeBuilder): Promise<string[]> {
  // Legacy mode spares a second page for each scan, and the site has no frames.
  const results = await axe.setLegacyMode().analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

function scan(page: Page, type: 'tag' | 'rule', values: string[]): Promise<string[]> {
  const options = { runOnly: { type, values }, resultTypes: ['violations' as const] };
  return violations(new AxeBuilder({ page }).options(options));
}

async function gzippedScript(page: Page, requests: Request[]): Promise<number> {
  const inline = await page.locator('script:not([src])').allTextContents();
  let bytes = gzipSync(inline.join('\n')).length;
  for (const request of requests.filter((request) => request.resourceType() === 'script')) {
    const response = await request.response();
    bytes += gzipSync(await response!.body()).length;
  }
  return bytes;
}

/** Names each element that has moved since it was first painted. */
function shiftedElements(): string[] {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  const shifts = observer.takeRecords() as unknown as { sources: { node: Node | null }[] }[];
  return shifts
    .flatMap(({ sources }) => sources)
    .map(({ node }) => (node instanceof Element ? node.outerHTML : String(node?.textContent)))
    .map((text) => text.slice(0, 120));
}

/** Names each element, other than code, that scrolls sideways. */
function sidewaysScrollers(): string[] {
  return [...document.querySelectorAll('html, body *')]
    .filter((element) => element.scrollWidth > element.clientWidth + 1)
    .filter((element) => {
      if (element === document.documentElement) return true;
      const style = getComputedStyle(element);
      const isCode = element.matches('pre, .cm-scroller, :has(> pre:only-child)');
      return /auto|scroll/.test(style.overflowX) && !isCode;
    })
    .map((element) => `${element.tagName}.${element.className}`);
}

for (const path of PAGES) {
  test(`/${path} is light, still, accessible and fits a phone`, async ({ page, baseURL }) => {
    const requests: Request[] = [];
    const faults: string[] = [];
    page.on('request', (request) => requests.push(request));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => {
      if (response.status() >= 400) faults.push(`${response.status()} ${response.url()}`);
    });
    // Only a shift in view is reported, so the window is as tall as a lesson.
    await page.setViewportSize({ width: 1280, height: 12_000 });
    await page.route('**/_astro/*.js', async (route) => {
      // Nor is one reported before the first paint, so scripts are held back until then.
      await page.waitForFunction(() => performance.getEntriesByType('paint').length > 0);
      await route.continue();
    });
    await openAwake(page, path);

    await expect(page).toHaveTitle(/\S · R Inside Out$/);
    await expect(page.locator('meta[name=description]')).toHaveAttribute('content', /\w+ \w+/);
    await expect(page.locator('h1')).toHaveCount(1);
    expect.soft(await page.evaluate(shiftedElements), 'layout shifts').toEqual([]);

    if (path.startsWith('lessons/')) {
      const urls = requests.map((request) => request.url());
      expect.soft(urls.filter((url) => /\/(r|pagefind)\//.test(url))).toEqual([]);
      const bytes = await gzippedScript(page, requests);
      test.info().annotations.push({ type: 'gzipped script', description: `${bytes} bytes` });
      expect.soft(bytes).toBeLessThanOrEqual(SCRIPT_BUDGET);
    }

    expect.soft(await scan(page, 'tag', WCAG_22_AA), 'light theme').toEqual([]);

    // A theme changes only colours, and a width only sizes, so only those rules are run again.
    await page.setViewportSize({ width: 320, height: 12_000 });
    await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
    await expect.poll(() => page.evaluate(sidewaysScrollers)).toEqual([]);
    const rules = [
      'color-contrast',
      'link-in-text-block',
      'target-size',
      'scrollable-region-focusable',
    ];
    expect.soft(await scan(page, 'rule', rules), 'dark theme at 320 px').toEqual([]);

    const foreign = requests.filter((request) => {
      const url = new URL(request.url());
      return url.protocol.startsWith('http') && url.origin !== new URL(baseURL!).origin;
    });
    expect(foreign.map((request) => request.url())).toEqual([]);
    expect(faults).toEqual([]);
  });
}
