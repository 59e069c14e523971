import { afterAll, expect, test } from 'vitest';
import { createNodeClient } from '../../../interpreter/service/node-client.ts';
import { transcriptText } from '../../../interpreter/transcript.ts';
import { ensureRuntime } from '../../../src/runtime/ensure.ts';

// An R of its own, in which no other test has fetched these libraries yet.
const r = createNodeClient((await ensureRuntime()).directory);
afterAll(() => r.dispose());

const text = async (code) => transcriptText((await r.run({ code })).entries);

test.each([
  ['stats', 'set.seed(1); round(rnorm(2), 3)', '[1] -0.626  0.184\n'],
  [
    'grDevices',
    'palette()[1]; palette(c("red", "blue")); palette()',
    '[1] "black"\n[1] "red"  "blue"\n',
  ],
  ['graphics', 'pdf(NULL); plot(1:10); par("usr")', '[1]  0.64 10.36  0.64 10.36\n'],
])('the C code of %s is right in the run that fetches it, and after', async (_, code, printed) => {
  expect([await text(code), await text(code)]).toEqual([printed, printed]);
});

test('fetched C code can call R, and be left by an error', async () => {
  const code = `nlminb(1, function(x) (x - 2)^2)$par
    tryCatch(integrate(function(x) stop("no"), 0, 1), error = conditionMessage)`;
  expect(await text(code)).toBe('[1] 2\n[1] "no"\n');
});
