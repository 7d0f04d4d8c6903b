import { generateAndTest } from '@lanebench/baselines';
import { Random, runSolver } from '@lanebench/engine';
import { generate } from '@lanebench/generators';
import { describeSolver, problems } from '@lanebench/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { auto } from '../src/index.ts';

describeSolver(auto, { exact: true, options: { maxWork: 200_000 } });

const solve = (problem, options) => runSolver(auto, problem, { maxWork: 2_000_000, ...options });

describe('proofs', () => {
  it('agree with generate-and-test', () =>
    fc.assert(
      fc.asyncProperty(problems({ maxItems: 6, windows: true }), async (problem) => {
        const oracle = await runSolver(generateAndTest, problem, { maxWork: 2_000_000 });
        fc.pre(oracle.status === 'optimal' || oracle.status === 'infeasible');
        const { status, makespan } = await solve(problem);
        expect([status, makespan]).toEqual([oracle.status, oracle.makespan]);
      }),
    ));

  it('are found for any problem of up to ten items', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(problems({ maxItems: 10 }), problems({ maxItems: 10, windows: true })),
        async (problem) => {
          expect(['optimal', 'infeasible']).toContain((await solve(problem)).status);
        },
      ),
    ));

  const lanes = ['A', 'B', 'C'].map((id) => ({ id }));
  const ways = {
    'a capacity of three': (duration) => ({ duration, uses: { crew: 1 } }),
    'three like lanes': (duration) => ({
      alternatives: lanes.map(({ id }) => ({ [id]: duration })),
    }),
  };
  it.each(Object.keys(ways))('are found for ten items in milliseconds on %s', async (way) => {
    const random = new Random(3);
    const items = Array.from({ length: 10 }, (_, k) => ({
      id: `i${k}`,
      ...ways[way](random.between(1e6, 9e6)),
    }));
    const problem = { version: 1, lanes, resources: [{ id: 'crew', capacity: 3 }], items };
    expect((await solve(problem)).status).toBe('optimal');
  });
});

it('names only the items and rules that clash', async () => {
  const shop = generate('jobshop', { jobs: 3, machines: 3 });
  const urgent = ['x', 'y', 'z'].map((id) => ({
    id,
    duration: 4,
    uses: { oven: 1, spare: 1 },
    deadline: 7,
  }));
  const resources = [
    { id: 'oven', capacity: 2 },
    { id: 'spare', capacity: 5 },
  ];
  const { status, reason } = await solve({ ...shop, resources, items: [...shop.items, ...urgent] });
  expect(status).toBe('infeasible');
  expect(reason).toBe(
    'No schedule holds "x", "y", "z" together: "oven" has capacity 2; "x" has the deadline 7; "y" has the deadline 7; "z" has the deadline 7.',
  );
});

it.each([
  ['taillard', { instance: 'ta01' }, 1.25],
  ['fjs', {}, 1.5],
  ['openshop', { jobs: 8, machines: 8 }, 1.05],
  ['test-suite', { tests: 100, machines: 20, resources: 5 }, 1.03],
  ['lhc', { sectors: 2 }, 1.1],
  ['lhc', { sectors: 3, budgets: false }, 1.1],
])(
  'improves on its first plan for %s %j, to near its bound',
  async (generator, settings, ratio) => {
    const makespans = [];
    const onImprovement = ({ makespan }) => makespans.push(makespan);
    const schedule = await solve(generate(generator, settings), {
      maxWork: 600_000,
      threads: 2,
      onImprovement,
    });
    expect(makespans.at(-1)).toBe(schedule.makespan);
    expect(schedule.makespan).toBeLessThan(makespans[0]);
    expect(schedule.makespan / schedule.lowerBound).toBeLessThan(ratio);
  },
);

it('stops at once on reaching its bound', async () => {
  const { status, work } = await solve(generate('exclusive', { items: 401 }));
  expect([status, work]).toEqual(['optimal', 401]);
});

it('returns its best schedule when aborted', async () => {
  const controller = new AbortController();
  const options = {
    maxWork: 2 ** 50,
    signal: controller.signal,
    onImprovement: () => controller.abort(),
  };
  expect((await solve(generate('taillard', { instance: 'ta41' }), options)).status).toBe(
    'feasible',
  );
});

it('starts no worse than the earlier schedule that it is given', async () => {
  const problem = generate('taillard', { instance: 'ta01' });
  const from = await solve(problem, { maxWork: 200_000 });
  expect((await solve(problem, { from, maxWork: 0 })).makespan).toBeLessThanOrEqual(from.makespan);
});

describe("with users' rules", () => {
  const lanes = [{ id: 'S1' }, { id: 'S2' }];
  const items = [
    { id: 'a', durations: { S1: 10 } },
    { id: 'b', durations: { S2: 4 }, release: 30 },
    { id: 'c', durations: { S2: 4 } },
  ];
  const startsWith = async (constraint) => {
    const schedule = await solve(
      { version: 1, lanes, items },
      { constraints: [constraint], maxWork: 50_000 },
    );
    return schedule.items.map(({ start }) => start);
  };

  it('waits for a rule on one item', async () => {
    const violation = ({ id, start }) => (id === 'a' ? Math.max(0, 500 - start) : 0);
    expect((await startsWith({ name: 'not before', on: 'item', violation }))[0]).toBe(500);
  });

  it('meets a rule that waiting does not satisfy', async () => {
    const matters = (x, y) => x.id === 'a' && y.id === 'b';
    const [a, b] = await startsWith({
      name: 'at once',
      on: 'pair',
      matters,
      violation: (x, y) => Math.abs(y.start - x.end),
    });
    expect(b).toBe(a + 10);
  });

  it('grants a soft rule as far as that costs no makespan', async () => {
    const violation = ({ id, start }) => 100 * Math.max(0, { a: 900, b: 0, c: 12 }[id] - start);
    const [a, b, c] = await startsWith({ name: 'rather late', on: 'item', soft: true, violation });
    expect([b, c]).toEqual([30, 12]);
    expect(a).toBeLessThanOrEqual(24);
  });
});
