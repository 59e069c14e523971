import { expect, test } from '@playwright/test';
import type { Page } from 'puppeteer-core';
import { FIREFOX_PATH, launchFirefox } from '../support/firefox.ts';
import { takeMainJourney, type Driver } from './main-journey.ts';

const COMMAND_KEY = process.platform === 'darwin' ? 'Meta' : 'Control';

function driverFor(page: Page): Driver {
  return {
    page,
    press: (widget, name) =>
      page.locator(`${widget} ::-p-xpath(.//button[normalize-space()='${name}'])`).click(),
    async write(widget, code) {
      await page.locator(`${widget} :is(textarea, .cm-content)`).click();
      await page.waitForSelector(`${widget} .cm-content:focus`);
      await page.keyboard.down(COMMAND_KEY);
      await page.keyboard.press('a');
      await page.keyboard.up(COMMAND_KEY);
      // Typing key by key would close brackets and accept completions.
      await page.evaluate((text) => document.execCommand('insertText', false, text), code);
    },
  };
}

test('the main journey works in Firefox', async ({ baseURL }) => {
  const absent = 'Firefox was not found. Install firefox-esr or set FIREFOX_PATH.';
  test.skip(!FIREFOX_PATH && !process.env.CI, absent);
  expect(FIREFOX_PATH, absent).toBeDefined();
  test.slow();

  const browser = await launchFirefox();
  try {
    await takeMainJourney(driverFor(await browser.newPage()), baseURL!);
  } finally {
    await browser.close();
  }
});
