import { expect, type Page, test } from '@playwright/test';
import { expectAccessibleIn } from './accessibility.ts';
import { openProgress, PREDICTIONS, press, seed } from './learner.ts';

/** Answers the question on show by keyboard, from the heading that has the focus. */
async function answer(page: Page, rightly: boolean): Promise<void> {
  const heading = page.locator('h2[data-question]');
  await expect(heading).toBeFocused();
  const id = await heading.getAttribute('data-question');
  const { options } = PREDICTIONS.find((question) => question.id === id)!;
  const { key } = options.find(({ right }) => right === rightly)!;
  await page.locator(`.review input[value="${key}"]`).press('Space');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.locator('.review-verdict')).toContainText(rightly ? 'Right' : 'Not this time');
}

test('with nothing answered, review points to a lesson', async ({ page }) => {
  await page.goto('review/');
  await expect(page.getByRole('heading', { name: 'Nothing to review yet' })).toBeVisible();
  await page.getByRole('link', { name: /^Go to/ }).click();
  await expect(page).toHaveURL(/lessons\//);
});

test('a round asks what is due, without R, and schedules it again', async ({ page }) => {
  await seed(page, (store) => {
    for (const { id } of PREDICTIONS.slice(0, 2))
      store.recordAttempt(id, { answer: '', right: true });
  });
  const urls: string[] = [];
  page.on('request', (request) => urls.push(request.url()));
  await page.goto('review/');
  await expect(page.getByRole('heading', { name: '2 predictions to review' })).toBeVisible();

  await page.route('**/predictions/*', (route) => route.abort(), { times: 1 });
  await press(page, 'Start the round');
  await press(page, 'Try again');
  await press(page, 'Start the round');

  await answer(page, true);
  await expectAccessibleIn(page, '.review');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Question 2 of 2')).toBeVisible();
  await answer(page, true);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: '2 of 2 right' })).toBeFocused();
  await expectAccessibleIn(page, '.review');

  await page.reload();
  await expect(page.getByText(/next prediction comes back in \d+ days/)).toBeVisible();
  await press(page, 'Practise ahead');
  await answer(page, false);
  await expectAccessibleIn(page, '.review');
  expect(urls.filter((url) => /\.bin$|worker\.js$/.test(url))).toEqual([]);
});

test('the focus follows presses that come faster than the screen is drawn', async ({ page }) => {
  await seed(page, (store) => {
    for (const { id } of PREDICTIONS.slice(0, 2))
      store.recordAttempt(id, { answer: '', right: true });
  });
  await page.goto('review/');
  await press(page, 'Start the round');

  for (const heading of [/^Question 2 of 2/, /^\d of 2 right/]) {
    await page.locator('.review input').first().press('Space');
    await page.getByRole('button', { name: 'Check' }).evaluate(async (button: HTMLElement) => {
      button.click();
      // Lets the answer render, but not be painted.
      await Promise.resolve();
      button.click();
    });
    await expect(page.getByRole('heading', { name: heading })).toBeFocused();
  }
});

test('right answers in review clear a misconception', async ({ page }) => {
  const testing = (belief?: string) =>
    PREDICTIONS.filter(({ options }) =>
      options.some((option) => belief && option.misconception === belief),
    );
  const shows = PREDICTIONS.flatMap(({ options }) => options)
    .map(({ misconception }) => misconception)
    .find((belief) => testing(belief).length >= 3);
  const [missed, ...others] = testing(shows).slice(0, 3);
  await seed(page, (store) => {
    for (const { id } of others) store.recordAttempt(id, { answer: '', right: true });
    store.recordAttempt(missed.id, { answer: '', right: false, shows });
  });

  await page.goto('review/');
  await press(page, 'Start the round');
  for (let question = 1; question <= 3; question++) {
    await expect(page.getByText(`Question ${question} of`)).toBeVisible();
    await answer(page, true);
    await page.keyboard.press('Enter');
  }
  await openProgress(page);
  await page.getByText('1 misconception cleared').click();
  await expect(page.locator(`[data-misconception="${shows}"]`)).toContainText('Cleared');
  await expectAccessibleIn(page, '.progress-belief');
});
