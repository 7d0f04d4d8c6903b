import { expect, it } from 'vitest';
import { defineSolver, InputError, InvalidScheduleError, solve, verify } from '../src/index.ts';

const problem = {
  version: 1,
  lanes: [{ id: 'S' }],
  items: [
    { id: 'a', durations: { S: 2 } },
    { id: 'b', durations: { S: 3 }, deadline: 5 },
  ],
};

it('refuses a misspelt rule rather than dropping it', async () => {
  const misspelt = { version: 1, items: [{ id: 'a', duration: 1, afer: ['a'] }] };
  await expect(solve(misspelt)).rejects.toThrow('Did you mean "after"?');
  expect(() => verify(misspelt, { items: [] })).toThrow(InputError);
});

it('refuses a constraint that is not one', async () => {
  await expect(solve(problem, { constraints: [{ name: 'x', on: 'pairs' }] })).rejects.toThrow(
    '"on" must be',
  );
});

it("never returns the invalid schedule of a user's solver", async () => {
  const items = problem.items.map(({ id, durations }) => ({
    id,
    start: 0,
    end: durations.S,
    lanes: ['S'],
  }));
  const solver = defineSolver({ name: 'careless', search: (_, run) => run.offer(items) });
  await expect(solve(problem, { solver })).rejects.toThrow(InvalidScheduleError);
});

it('finds a plan even where the earlier one is of no use', async () => {
  const from = {
    items: [
      { id: 'a', start: 1, end: 3, lanes: ['S'] },
      { id: 'b', start: 9, end: 12, lanes: ['S'] },
    ],
  };
  expect(verify(problem, await solve(problem, { from, maxWork: 10_000 })).valid).toBe(true);
});
