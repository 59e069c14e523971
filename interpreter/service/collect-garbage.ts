// A busy browser lets some 90 MB of garbage gather before it collects any, and a page cannot ask it
// to. But it does collect when the page has taken large buffers, and one that is never written to
// occupies no memory.

const JOBS_BETWEEN_BUFFERS = 2;
const PRESSURE_BYTES = 64 * 2 ** 20;

let jobs = 0;

/** Called in the page and in the worker, which collect separately, as each job ends. */
export function collectGarbageSometimes(): void {
  if (++jobs % JOBS_BETWEEN_BUFFERS !== 0) return;
  try {
    new ArrayBuffer(PRESSURE_BYTES);
  } catch {
    // A browser that is this short of memory has just collected.
  }
}
