// The memory of the process that holds the lesson and its R worker.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserContext, Page } from '@playwright/test';
import { COUNTER } from './course.ts';
import type { Rig } from './rig.ts';
import { stockWebR, type Row } from './table.ts';

/** A browser gives a worker two seconds to end. No garbage collection is forced. */
const SETTLING_MILLISECONDS = 4000;
const WITHIN_BUDGET = { unit: 'MB', target: { value: 250e6 } } as const;
const HUGE = 'big <- rep(1, 6e7); sum(big) / 1e6';

async function proportionalSetSize(pid: number): Promise<number> {
  const summary = await readFile(`/proc/${pid}/smaps_rollup`, 'utf8').catch(() => '');
  return Number(/^Pss:\s+(\d+) kB/m.exec(summary)?.[1] ?? 0) * 1024;
}

/** The browser also keeps blank renderers, which are far smaller than the one that holds R. */
async function settledSize(browser: BrowserContext): Promise<number> {
  await sleep(SETTLING_MILLISECONDS);
  const session = await browser.browser()!.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  const size = Math.max(...(await Promise.all(renderers.map(({ id }) => proportionalSetSize(id)))));
  if (!(size > 0)) throw new Error('The memory of the browser’s renderers could not be read.');
  return size;
}

/** Half are runs and half are checks, each of newly typed code. */
async function work(page: Page, jobs: number): Promise<void> {
  await page.evaluate(
    async ({ id, solution, pairs }) => {
      for (let pair = 0; pair < pairs; pair++) {
        await probes.learner.runExample(1000 + pair);
        await probes.learner.solve(id, `${solution}\n# ${pair}`);
      }
    },
    { id: COUNTER.id, solution: COUNTER.solution, pairs: jobs / 2 },
  );
}

export async function measureMemory(rig: Rig): Promise<Row[]> {
  if (!existsSync('/proc/self/smaps_rollup')) {
    console.error('Memory is left out, because it is read from /proc on Linux.');
    return [];
  }
  const theirs = await rig.inNewBrowser(async (browser) => {
    await (await rig.openStock(browser)).evaluate(() => stock.firstResult);
    return settledSize(browser);
  });
  return rig.inNewBrowser(async (browser) => {
    const page = await rig.openLesson(browser);
    await page.evaluate(() => probes.learner.runExample(1));
    const started = await settledSize(browser);
    await work(page, 100);
    const early = await settledSize(browser);
    await work(page, 400);
    const late = await settledSize(browser);

    await page.evaluate((code) => probes.learner.runCode(code, '[1] 60'), HUGE);
    const afterHuge = await settledSize(browser);

    return [
      {
        ...WITHIN_BUDGET,
        measure: 'Memory after start',
        ours: started,
        baseline: stockWebR(theirs),
      },
      { ...WITHIN_BUDGET, measure: 'Memory after 500 runs and checks', ours: late },
      {
        measure: 'Memory growth from 100 to 500 runs and checks',
        unit: 'MB',
        ours: late,
        baseline: { value: early, of: 'after 100' },
        target: { ratio: 1.1 },
      },
      { ...WITHIN_BUDGET, measure: 'Memory after a run that takes 480 MB', ours: afterHuge },
    ];
  });
}
