import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test, type Page } from '@playwright/test';
import sirv from 'sirv';
import { CACHE_DIRECTORY, PROJECT_ROOT } from '../../src/course/paths.ts';
import { listen } from '../support/loopback.ts';
import { LESSON } from './learner.ts';
import { takeMainJourney, type Driver } from './main-journey.ts';
import { button, write } from './widgets.ts';

const BASE_PATH = '/courses/r/';
const HOST_FOLDER = join(CACHE_DIRECTORY, 'sub-path-host');
const SITE_OUT = join(HOST_FOLDER, BASE_PATH);

async function buildOneLesson(siteUrl: string): Promise<void> {
  const settings = { BASE_PATH, SITE_OUT, SITE_URL: siteUrl, COURSE_ONLY: LESSON.split('/')[1] };
  await promisify(execFile)('npm', ['run', 'build:site'], {
    cwd: PROJECT_ROOT,
    env: { ...process.env, ...settings, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' },
  });
}

function driverFor(page: Page): Driver {
  return {
    page,
    press: (widget, name) => button(page.locator(widget), name).click(),
    write: (widget, code) => write(page.locator(widget), code),
  };
}

test('the main journey works under a sub-path on a plain static host', async ({ browser }) => {
  test.slow();
  // It sends files as they are: no compression, and no isolation headers.
  const host = await listen(sirv(HOST_FOLDER, { dev: true }));
  const baseURL = host.origin + BASE_PATH;
  const page = await browser.newPage({ baseURL });
  try {
    await buildOneLesson(baseURL);
    await takeMainJourney(driverFor(page), baseURL);

    expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
    await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', baseURL + LESSON);
    expect(await readFile(join(SITE_OUT, 'sitemap-0.xml'), 'utf8')).toContain(baseURL + LESSON);
  } finally {
    await page.close();
    host.close();
  }
});
