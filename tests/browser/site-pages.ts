import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { SITE_DIRECTORY } from '../support/site.ts';

/** Every page of the built site, relative to its root. */
export const PAGES = readdirSync(SITE_DIRECTORY, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.html'))
  .map((file) => file.replaceAll(sep, '/').replace(/index\.html$/, ''))
  .sort();

/** Opens a page and waits until its widgets have woken. */
export async function openAwake(page: Page, path: string): Promise<void> {
  await page.goto(`./${path}`);
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  // Effects run after the frame that follows hydration.
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });
}
