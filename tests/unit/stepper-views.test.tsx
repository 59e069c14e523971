import { render } from 'preact-render-to-string';
import { afterEach, expect, test, vi } from 'vitest';
import { Figure } from '../../components/stepper/Figure.tsx';
import { loadTrace } from '../../components/stepper/load-trace.ts';
import { Stepper } from '../../components/stepper/Stepper.tsx';
import { r } from '../support/r.ts';
import { AWKWARD } from '../support/stepper-programs.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['', 'the code has no expressions'],
  ['# only a comment', 'the code has no expressions'],
  ['x <- 1\nf(1 2)', 'R cannot read line 2'],
])('%j has nothing to step through', async (code, reason) => {
  const html = render(<Stepper code={code} trace={await r.trace({ code })} />);
  expect(html).toContain(`There is nothing to step through: ${reason}`);
});

test('a figure needs no control, and shows markup as text', async () => {
  const code = AWKWARD.longText;
  const trace = await r.trace({ code });
  const step = trace.steps.findIndex((one) => one.event === 'assign' && one.name === 'résumé');
  const html = render(<Figure code={code} trace={trace} step={step} />);
  expect(html).toContain('&lt;b>at all');
  expect(html).not.toMatch(/<(b|button|select|input)\b/);
  expect(() => render(<Figure code={code} trace={trace} step={999} />)).toThrow('step 1000 of');
});

test.each([
  [() => Promise.reject(new TypeError('Failed to fetch')), 'Check your connection'],
  [async () => new Response('', { status: 404 }), 'HTTP 404'],
  [async () => new Response('{"steps": [{'), 'damaged'],
  [async () => new Response('{}'), 'damaged'],
])('failed download %# names its cause', async (fetch, words) => {
  vi.stubGlobal('fetch', fetch);
  await expect(loadTrace('traces/x.json')).rejects.toThrow(words);
});
