import { expect, test } from '@playwright/test';
import { MeteredLink } from '../support/metered-link.ts';
import { gzippedStockFile, STOCK_START_FILES } from '../support/stock-webr.ts';
import { check, openLesson, RIGHT_COUNTER } from './widgets.ts';

/** Just above today's figure, so that growth is noticed. It must never be raised past 0.75. */
const SHARE_OF_STOCK = 0.4;

test('a first verdict costs far fewer bytes than starting stock webR', async ({
  browser,
  baseURL,
}) => {
  const stock = STOCK_START_FILES.reduce((sum, name) => sum + gzippedStockFile(name).length, 0);
  const link = await MeteredLink.open(baseURL!);
  const page = await browser.newPage({ baseURL: link.url });
  try {
    const { counter } = await openLesson(page);
    await check(counter, RIGHT_COUNTER);
    await expect(counter).toHaveAttribute('data-state', 'passed');

    const description = `${link.bytes()} bytes, against ${stock} for stock webR`;
    test.info().annotations.push({ type: 'first verdict', description });
    expect(link.bytes(/heap\.bin$/), 'R itself is counted').toBeGreaterThan(0);
    expect(link.bytes() / stock, description).toBeLessThanOrEqual(SHARE_OF_STOCK);
  } finally {
    await page.close();
    link.close();
  }
});
