import { join } from 'node:path';
import { type Constraint, type PlacedItem, parseConstraints, parseProblem } from '@lanebench/model';
import { repositoryRoot } from '@lanebench/testing';
import { describe, expect, it } from 'vitest';
import { overlap, pairRule, planned, trace } from './support.ts';

const { problem: chain } = planned([
  ['a', 'S', 0, 300],
  ['b', 'S', 0, 400, { after: ['a'] }],
]);
const { problem: three } = planned([
  ['a', 'S1', 0, 10],
  ['b', 'S2', 0, 10],
  ['c', 'S3', 0, 10],
]);

function itemRule(violation: (placed: PlacedItem) => number, soft = false): Constraint {
  return { name: 'mine', on: 'item', violation, soft };
}

describe.each([false, true])('rules on one item, with soft = %s', (soft) => {
  const startsUnder = async (violation: (placed: PlacedItem) => number) =>
    (await trace(chain, { constraints: [itemRule(violation, soft)] })).starts;

  it('waits for a time at which nothing else happens', async () => {
    expect(await startsUnder(({ start }) => Math.max(0, 500 - start))).toEqual({ a: 500, b: 800 });
  });

  it('finds that time from yes and no alone', async () => {
    expect(await startsUnder(({ start }) => Number(start < 86_400_001))).toEqual({
      a: 86_400_001,
      b: 86_400_301,
    });
  });

  it('works only by day', async () => {
    const atNight = ({ start, end }: PlacedItem) =>
      Number(start % 1440 < 480 || (start % 1440) + end - start > 1080);
    expect(await startsUnder(atNight)).toEqual({ a: 480, b: 1920 });
  });

  it('takes dependents along', async () => {
    const starts = await startsUnder(({ id, start }) => Number(id === 'a' && start < 100));
    expect(starts).toEqual({ a: 100, b: 400 });
  });
});

describe('rules on pairs', () => {
  it.each([false, true])('keep a pause between items, with soft = %s', async (soft) => {
    const violation = (a: PlacedItem, b: PlacedItem) =>
      Number(a.start < b.end + 30 && b.start < a.end + 30);
    const { starts } = await trace(three, {
      constraints: [{ name: 'pause', on: 'pair', soft, violation }],
    });
    expect(Object.values(starts).sort()).toEqual([0, 40, 80]);
  });

  it('do not trust a prediction that all is well', async () => {
    const predict = () => ({ before: 0, together: 0, after: 0 });
    const { schedule } = await trace(three, {
      constraints: [{ name: 'apart', on: 'pair', violation: overlap, predict }],
    });
    expect(schedule.makespan).toBe(30);
  });

  it('may use huge values, and be listed twice', async () => {
    const rule: Constraint = {
      name: 'apart',
      on: 'pair',
      violation: (a, b) => overlap(a, b) * 1e300,
    };
    expect((await trace(three, { constraints: [rule, rule] })).schedule.makespan).toBe(30);
  });
});

describe('rules that cannot be kept', () => {
  it('give way if they are soft', async () => {
    const { starts } = await trace(chain, { constraints: [itemRule(() => 5, true)] });
    expect(starts).toEqual({ a: 0, b: 300 });
  });

  it('are named with their items when repair is stuck', async () => {
    const { schedule } = await trace(chain, {
      constraints: [itemRule(({ id }) => Number(id === 'b'))],
    });
    expect(schedule.status).toBe('unknown');
    expect(schedule.reason).toMatch(/stuck.*"b" at \d+ breaks "mine"/);
  });

  it('are called circular when they are', async () => {
    const rule = pairRule(
      'first',
      [
        ['a', 'b'],
        ['b', 'c'],
        ['c', 'a'],
      ],
      (a, b) => Number(a.end > b.start),
    );
    const { schedule } = await trace(three, { constraints: [rule] });
    expect(schedule.status).toBe('unknown');
    expect(schedule.reason).toMatch(/"first".*The rules on ("[abc]",? ){3}are circular/);
  });

  it('end the search even if each move gains a little', async () => {
    const chase = pairRule('chase', [['a', 'b']], (a, b) => 1e9 - Math.min(1e8, a.start + b.start));
    expect((await trace(three, { constraints: [chase] })).schedule.status).toBe('unknown');
  });

  const { problem: pinned } = planned([
    ['a', 'S1', 0, 10, { fixedStart: 0 }],
    ['b', 'S2', 0, 10, { fixedStart: 5 }],
  ]);

  it('prove that two fixed items clash', async () => {
    const { schedule } = await trace(pinned, {
      constraints: [pairRule('apart', [['b', 'a']], overlap)],
    });
    expect(schedule).toMatchObject({
      status: 'infeasible',
      reason: '"a" is fixed at 0 and "b" is fixed at 5, where they break "apart".',
    });
  });

  it('prove that one fixed item is misplaced', async () => {
    const { schedule } = await trace(pinned, { constraints: [itemRule(({ start }) => start)] });
    expect(schedule).toMatchObject({
      status: 'infeasible',
      reason: '"b" is fixed at 5, where it breaks "mine".',
    });
  });

  it('prove nothing while a fixed item has another lane', async () => {
    const items = [{ id: 'a', alternatives: [{ S1: 5 }, { S2: 9 }], fixedStart: 3 }];
    const constraints = [itemRule(({ lanes }) => Number(lanes[0] === 'S1'))];
    const { schedule } = await trace({ ...pinned, items }, { constraints });
    expect(schedule.items).toEqual([{ id: 'a', start: 3, end: 12, lanes: ['S2'] }]);
  });
});

describe('the examples', () => {
  const load = async (file: string) =>
    (await import(join(repositoryRoot, 'examples/constraints', file))).default;

  it.each(['day-shift.mjs', 'neighbours.mjs', 'cool-down.mjs'])(
    '%s changes the plan',
    async (file) => {
      const problem = parseProblem(await load('magnets.json'));
      const free = await trace(problem);
      const bound = await trace(problem, { constraints: parseConstraints(await load(file)) });
      expect(bound.schedule.makespan).toBeGreaterThan(free.schedule.makespan ?? Infinity);
    },
  );
});
