import { expect, test } from 'vitest';
import { drawnAt } from '../../components/stepper/picture/drawn.ts';
import { r } from '../support/r.ts';

test('a Reference Class object is drawn without its class’s tables until they are asked for', async () => {
  const code = 'Box <- setRefClass("Box", fields = list(n = "numeric"))\nbox <- Box$new(n = 1)';
  const last = (await r.trace({ code })).steps.at(-1)!;
  const plainBoxes = (unfolded: boolean) =>
    drawnAt(last, unfolded).filter(({ kind }) => kind === 'plain');
  expect(plainBoxes(false)).toHaveLength(1);
  expect(plainBoxes(false)[0].bindings.map(({ name }) => name)).toContain('n');
  expect(plainBoxes(true).length).toBeGreaterThan(1);
});
