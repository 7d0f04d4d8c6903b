import { parseProblem } from '@lanebench/model';
import { expect, it } from 'vitest';
import { compile, defineSolver, findClusters, runSolver } from '../src/index.ts';

const DEPTH = 100_000;
const ids = Array.from({ length: DEPTH }, (_, k) => `i${k}`);

const inListedOrder = defineSolver({
  name: 'in listed order',
  search: ({ items }, run) => run.offer(run.decode(items.map(({ id }) => id))),
});

/** Listed last to first, the worst order for anything that goes through the list. */
function chain(first = {}, last = {}) {
  const items = ids.map((id, k) => ({
    id,
    duration: 2 ** 20,
    after: ids.slice(Math.max(0, k - 1), k),
  }));
  Object.assign(items[0], first);
  Object.assign(items[DEPTH - 1], last);
  return { version: 1, items: items.reverse() };
}

it('parses, bounds, decodes and verifies a chain of 100,000', async () => {
  const problem = parseProblem(chain());
  const { status, makespan } = await runSolver(inListedOrder, problem);
  expect([status, makespan]).toEqual(['optimal', DEPTH * 2 ** 20]);
  expect(findClusters(compile(problem))).toHaveLength(1);
});

it('pulls a whole chain along by its maximum lags', async () => {
  const lags = ids.slice(1).map((to, k) => ({ from: ids[k], to, max: 0 }));
  const { items } = await runSolver(inListedOrder, { ...chain({}, { release: 2 ** 40 }), lags });
  expect(items[DEPTH - 1]).toMatchObject({ id: 'i0', start: 2 ** 40 - (DEPTH - 1) * 2 ** 20 });
});

it.each([
  ['cycle', [{ after: [ids[DEPTH - 1]] }, {}]],
  ['deadline', [{}, { deadline: DEPTH * 2 ** 20 - 1 }]],
])('explains a %s at the end of such a chain in a few lines', async (word, ends) => {
  const { status, reason } = await runSolver(inListedOrder, chain(...ends));
  expect(status).toBe('infeasible');
  expect(reason).toContain(word);
  expect(reason.length).toBeLessThan(400);
});
