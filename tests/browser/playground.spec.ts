import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import version1 from '../fixtures/links/v1.json' with { type: 'json' };
import { expectAccessibleIn } from './accessibility.ts';
import { openAwake } from './site-pages.ts';
import { button, codeOf, expectCode, openPlayground, output, write } from './widgets.ts';

test('a link shows all its code, runs only when asked, and leaves the draft alone', async ({
  page,
  context,
}) => {
  await write(await openPlayground(page), 'my_draft');
  await page.goto('licences/');
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));

  const desk = await openPlayground(page, version1.fragment);
  await expectCode(desk, version1.program.code);
  await expect(desk.getByText('due <- 40')).toBeVisible();
  await expect(desk.getByText('rate <- 0.5')).toBeVisible();
  await expectAccessibleIn(page, '.playground');
  await expect(desk).toHaveAttribute('data-run', 'idle');
  expect(requests.filter((url) => url.includes('/r/'))).toEqual([]);

  await button(desk, 'Run').click();
  await expect(output(desk)).toHaveText('Zoë owes 20 円');
  await write(desk, 'edited_link');
  await page.reload();
  await expectCode(desk, 'edited_link');
  await page.getByRole('link', { name: 'Back to my draft' }).click();
  await expectCode(desk, 'my_draft');
});

test('Share makes a link that opens the same code', async ({ page }) => {
  const desk = await openPlayground(page);
  await write(desk, 'shared <- "é & #"');
  await button(desk, 'Share').click();
  const link = await desk.getByLabel('Share link').inputValue();
  await write(desk, 'changed');
  await expect(desk.getByLabel('Share link')).toHaveCount(0);
  await page.goto(link);
  await expectCode(desk, 'shared <- "é & #"');
});

for (const [what, fragment, message] of [
  ['cut short', version1.fragment.slice(0, -9), 'damaged'],
  ['oversized', `v1=${'A'.repeat(70_000)}`, '64,000 characters'],
]) {
  test(`a link that is ${what} says so, and the draft is there`, async ({ page }) => {
    await write(await openPlayground(page), 'my_draft');
    const desk = await openPlayground(page, fragment);
    await expect(page.locator('.playground').getByRole('alert')).toContainText(message);
    await expectCode(desk, 'my_draft');
  });
}

test('an example opens with its set-up and files, and gives the same output', async ({ page }) => {
  await openAwake(page, 'lessons/modules/');
  const example = page
    .locator('.example', { hasText: 'Set-up that runs first' })
    .filter({ hasText: 'File tax.R' })
    .first();
  const [code, printed] = [await codeOf(example), await output(example).textContent()];
  await button(example, 'Open in playground').click();
  const desk = page.locator('[data-state=shared] .desk');
  await expectCode(desk, code);
  await button(desk, 'Run').click();
  await expect(output(desk)).toHaveText(printed!);
});

test('a file opens whatever its encoding, saves as UTF-8, and can be undone', async ({ page }) => {
  const desk = await openPlayground(page);
  await write(desk, 'my_draft');
  const choosing = page.waitForEvent('filechooser');
  await button(desk, 'Open file').click();
  const buffer = Buffer.from('\uFEFFcafé <- 1\r\ncafé', 'utf16le');
  await (await choosing).setFiles({ name: 'prices.R', mimeType: 'text/plain', buffer });
  await expectCode(desk, 'café <- 1\ncafé');

  await expect(desk.locator('.desk-notice')).toContainText('Opened prices.R');

  const downloading = page.waitForEvent('download');
  await button(desk, 'Save file').click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('prices.R');
  expect(await readFile(await download.path(), 'utf8')).toBe('café <- 1\ncafé\n');

  await button(desk, 'Undo').click();
  await expectCode(desk, 'my_draft');
});

for (const [what, buffer] of [
  ['is not text', Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 1, 2])],
  ['is too long', Buffer.alloc(1_000_001, 'x')],
] as const) {
  test(`a file that ${what} is refused, and changes nothing`, async ({ page }) => {
    const desk = await openPlayground(page);
    await write(desk, 'my_draft');
    await desk
      .locator('[type=file]')
      .setInputFiles({ name: 'odd.R', mimeType: 'text/plain', buffer });
    await expect(desk.getByRole('alert')).toContainText('odd.R was not opened');
    await expectCode(desk, 'my_draft');
  });
}
