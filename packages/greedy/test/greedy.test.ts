import { runSolver } from '@lanebench/engine';
import { choicesOf, verify } from '@lanebench/model';
import { describeSolver, problems } from '@lanebench/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { greedy } from '../src/index.ts';

describeSolver(greedy);

const lanes = [{ id: 'S1' }, { id: 'S2' }];
const solve = (problem, constraints = []) =>
  runSolver(greedy, { version: 1, lanes, ...problem }, { constraints });
const startsOf = async (problem, constraints = []) =>
  (await solve(problem, constraints)).items.map(({ start }) => start);

it('serves the lanes in order, even where that costs time', async () => {
  const items = [
    { id: 'short', durations: { S2: 1 }, uses: { qps: 1 } },
    { id: 'tail', durations: { S2: 10 }, after: ['short'] },
    { id: 'long', durations: { S1: 10 }, uses: { qps: 1 } },
  ];
  expect(await startsOf({ items, resources: [{ id: 'qps' }] })).toEqual([10, 11, 0]);
});

it('puts a group off while one of its lanes prefers another test', async () => {
  const items = [
    { id: 'solo', durations: { S2: 5 } },
    { id: 'pair', durations: { S1: 2, S2: 2 } },
    { id: 'filler', durations: { S1: 7 } },
  ];
  expect(await startsOf({ items })).toEqual([0, 7, 0]);
});

it('takes the first alternative that is free, not the fastest', async () => {
  const { items } = await solve({ items: [{ id: 'a', alternatives: [{ S2: 1 }, { S1: 9 }] }] });
  expect(items).toEqual([{ id: 'a', start: 0, end: 9, lanes: ['S1'] }]);
});

it('starts nothing that would run into a closure or a fixed item', async () => {
  const items = [
    { id: 'long', durations: { S1: 5 } },
    { id: 'short', durations: { S1: 2 } },
    { id: 'pinned', durations: { S1: 2 }, fixedStart: 8 },
  ];
  const closed = [{ id: 'S1', unavailable: [[3, 4]] }];
  expect(await startsOf({ items, lanes: closed })).toEqual([10, 0, 8]);
});

it('names the item whose deadline it missed', async () => {
  const items = [
    { id: 'idle', durations: { S1: 5 } },
    { id: 'urgent', durations: { S1: 1 }, deadline: 2 },
  ];
  const { status, reason } = await solve({ items });
  expect(status).toBe('unknown');
  expect(reason).toMatch(/"urgent".*deadline/);
});

it("waits for a user's rule that only time can satisfy", async () => {
  const items = [{ id: 'a', duration: 1 }];
  const rule = (violation) => [{ name: 'night shift', on: 'item', violation }];
  const byTime = rule(({ start }) => Math.max(0, 1e9 - start));
  const byFlag = rule(({ start }) => Number(start < 480));
  expect(await startsOf({ items }, byTime)).toEqual([1e9]);
  expect(await startsOf({ items }, byFlag)).toEqual([480]);
});

it.each([undefined, 3])('reports a rule that never holds (fixed start: %s)', async (fixedStart) => {
  const never = { name: 'never', on: 'item', violation: () => 1 };
  const items = [{ id: 'a', duration: 1, fixedStart }];
  expect((await solve({ items }, [never])).reason).toMatch(/"a".*"never"/);
  expect((await solve({ items }, [{ ...never, soft: true }])).status).toBe('optimal');
});

it('schedules larger problems, with or without a pair rule', () => {
  const apart = {
    name: 'apart',
    on: 'pair',
    matters: (a, b) => a.id.at(-1) === b.id.at(-1) || a.id === 'i0',
    violation: (a, b) => Math.max(0, 2 - Math.abs(a.start - b.start)),
  };
  return fc.assert(
    fc.asyncProperty(problems({ maxItems: 30 }), async (problem) => {
      expect((await solve(problem)).reason).toBeUndefined();
      expect((await solve(problem, [apart])).reason).toBeUndefined();
    }),
  );
});

it('leaves no test waiting that could start, where there are no groups', () => {
  const firstLaneOnly = ({ alternatives, ...item }) => {
    const [lane] = Object.entries(choicesOf({ alternatives, ...item })[0]);
    return lane ? { ...item, durations: Object.fromEntries([lane]) } : item;
  };
  const property = fc.asyncProperty(problems({ maxItems: 12 }), async (given) => {
    const problem = { ...given, items: given.items.map(firstLaneOnly), lags: [] };
    const { items } = await solve(problem);
    items.forEach((late, k) => {
      const sources = items.filter(({ id }) => problem.items[k].after?.includes(id));
      for (let now = Math.max(0, ...sources.map(({ end }) => end)); now < late.start; now++) {
        const sooner = { ...late, start: now, end: now + late.end - late.start };
        const soFar = [...items.filter(({ start }) => start <= now), sooner];
        const { faults } = verify(problem, { items: soFar });
        expect(faults.some(({ rule }) => rule !== 'entry')).toBe(true);
      }
    });
  });
  return fc.assert(property);
});

it('breaks no window, or else gives up', () =>
  fc.assert(
    fc.asyncProperty(problems({ maxItems: 10, windows: true }), async (problem) => {
      const { status, reason } = await solve(problem);
      if (status === 'unknown') expect(reason).toMatch(/"i\d"/);
    }),
  ));

it('takes 70,000 items that all want one resource', async () => {
  const many = Array.from({ length: 70_000 }, (_, k) => `S${k}`);
  const { makespan } = await solve({
    lanes: many.map((id) => ({ id })),
    resources: [{ id: 'crew', capacity: 2 }],
    items: many.map((id) => ({ id, durations: { [id]: 3 }, uses: { crew: 1 } })),
  });
  expect(makespan).toBe(105_000);
});
