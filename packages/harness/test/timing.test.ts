import { expect, it, onTestFinished, vi } from 'vitest';
import { timeWarm } from '../src/run/time-solve.ts';
import { answer, pair } from './support.ts';

/** Times a solver on a clock that only the solver moves. Gives the limit of each solve. */
async function timed(msFor, timeLimit) {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const limits = [];
  const search = (problem, run) => {
    limits.push(run.budget.ms);
    now += msFor(run.budget.ms);
    run.offer(answer(problem.meta ? 0 : 1).items);
    problem.meta = { seen: true };
  };
  const solver = { name: 'clocked', search };
  const task = { solver, json: JSON.stringify(pair), options: { timeLimit }, announce() {} };
  return { claim: await timeWarm(task), limits };
}

it('warms up briefly, and runs a solve that takes its whole time limit once', async () => {
  const { claim, limits } = await timed((limit) => limit, 10);
  expect(limits).toEqual([200, 10_000]);
  expect(claim).toMatchObject({ ms: 10_000, samples: 1, improvements: [{ makespan: 6 }] });
});

it('repeats a quick solve, each time on a fresh problem', async () => {
  const { claim } = await timed(() => 40, 10);
  expect(claim).toMatchObject({ ms: 40, samples: 5, makespan: 6 });
});
