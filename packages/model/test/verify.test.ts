import { describe, expect, it } from 'vitest';
import { InputError, verify } from '../src/index.ts';

const problem = {
  version: 1,
  lanes: [{ id: 'S1' }, { id: 'S2', unavailable: [[100, 110]] }, { id: 'spare' }],
  resources: [
    { id: 'qps' },
    { id: 'crew', capacity: 3, unavailable: [[200, 210]] },
    { id: 'idle' },
  ],
  items: [
    { id: 'first', durations: { S1: 10 }, uses: { qps: 1 } },
    { id: 'pair', durations: { S1: 4, S2: 6 }, after: ['first'] },
    { id: 'probe', alternatives: [{ S1: 2 }, { S2: 3 }] },
    { id: 'window', duration: 5, release: 20, deadline: 40, uses: { crew: 2 } },
    { id: 'pinned', duration: 5, fixedStart: 50, uses: { crew: 2 } },
    { id: 'free', duration: 5, uses: { qps: 1, crew: 2 } },
    { id: 'cool', duration: 1 },
  ],
  lags: [{ from: 'first', to: 'cool', min: 2, max: 5 }],
};
const at = (id, start, end, ...lanes) => ({ id, start, end, lanes });
const sound = [
  at('first', 0, 10, 'S1'),
  at('pair', 10, 16, 'S2', 'S1'),
  at('probe', 14, 16, 'S1'),
  at('window', 20, 25),
  at('pinned', 50, 55),
  at('free', 10, 15),
  at('cool', 12, 13),
];
const changed = (placement) => sound.map((each) => (each.id === placement.id ? placement : each));
const faultsOf = (items, constraints = []) => verify(problem, { items }, constraints).faults;
const brief = (faults) => faults.map(({ rule, items, times }) => [rule, items, times]);

it('accepts a sound schedule in any order, and measures it', () => {
  const verdict = { valid: true, makespan: 55, faults: [] };
  expect(verify(problem, { items: sound, makespan: 55, lowerBound: 55 })).toEqual(verdict);
  expect(verify(problem, { items: sound.toReversed() })).toEqual(verdict);
  expect(verify({ version: 1, items: [] }, {})).toEqual({ ...verdict, makespan: 0 });
});

it.each([
  at('window', 35, 40),
  at('cool', 15, 16),
  at('probe', 97, 100, 'S2'),
  at('probe', 110, 113, 'S2'),
  at('free', 45, 50),
  at('free', 55, 60),
  at('free', 195, 200),
  at('free', 210, 215),
])('accepts $id from $start to $end, on the edge of a rule', (placement) => {
  expect(faultsOf(changed(placement))).toEqual([]);
});

it.each([
  ['entry', at('free', 10.5, 15.5), ['free'], [10.5, 15.5]],
  ['entry', at('free', 10, 15.5), ['free'], [10, 15.5]],
  ['entry', at('free', 2 ** 53, 2 ** 53 + 4), ['free'], [2 ** 53, 2 ** 53 + 4]],
  ['duration', at('first', 0, 9, 'S1'), ['first'], [0, 9]],
  ['duration', at('pair', 10, 14, 'S1', 'S2'), ['pair'], [10, 14]],
  ['duration', at('probe', 30, 32, 'S2'), ['probe'], [30, 32]],
  ['duration', at('cool', 13, 12), ['cool'], [13, 12]],
  ['lanes', at('first', 0, 10, 'S2'), ['first'], [0]],
  ['lanes', at('first', 0, 10), ['first'], [0]],
  ['lanes', at('first', 0, 10, 'constructor'), ['first'], [0]],
  ['lanes', at('pair', 10, 16, 'S2'), ['pair'], [10]],
  ['lanes', at('pair', 10, 16, 'S2', 'S2'), ['pair'], [10]],
  ['lanes', at('probe', 30, 33, 'S1', 'S2'), ['probe'], [30]],
  ['lanes', at('cool', 12, 13, 'spare'), ['cool'], [12]],
  ['release', at('probe', -1, 2, 'S2'), ['probe'], [-1, 0]],
  ['release', at('window', 19, 24), ['window'], [19, 20]],
  ['deadline', at('window', 36, 41), ['window'], [41, 40]],
  ['fixedStart', at('pinned', 49, 54), ['pinned'], [49, 50]],
  ['fixedStart', at('pinned', 51, 56), ['pinned'], [51, 50]],
  ['lag', at('cool', 11, 12), ['first', 'cool'], [10, 11]],
  ['lag', at('cool', 16, 17), ['first', 'cool'], [10, 16]],
  ['overlap', at('probe', 13, 15, 'S1'), ['probe', 'pair'], [13]],
  ['overlap', at('probe', 15, 18, 'S2'), ['probe', 'pair'], [15]],
  ['capacity', at('free', 9, 14), ['free', 'first'], [9]],
  ['capacity', at('free', 54, 59), ['free', 'pinned'], [54]],
  ['unavailable', at('probe', 98, 101, 'S2'), ['probe'], [98, 101, 100, 110]],
  ['unavailable', at('free', 209, 214), ['free'], [209, 214, 200, 210]],
])('reports just the rule "%s" for %j', (rule, placement, items, times) => {
  const faults = faultsOf(changed(placement));
  expect(brief(faults)).toEqual([[rule, items, times]]);
  for (const id of items) expect(faults[0].message).toContain(`"${id}"`);
});

it('makes a follower wait for the longest lane of a group', () => {
  const items = [
    { ...problem.items[1], after: [] },
    { id: 'next', duration: 1, after: ['pair'] },
  ];
  const schedule = { items: [at('pair', 0, 6, 'S1', 'S2'), at('next', 5, 6)] };
  const { faults } = verify({ ...problem, items, lags: [] }, schedule);
  expect(brief(faults)).toEqual([['after', ['pair', 'next'], [6, 5]]]);
});

it.each([
  ['"first" is not scheduled', sound.slice(1)],
  ['"cool" is not scheduled', sound.slice(0, -1)],
  ['"first" is listed twice', [...sound, sound[0]]],
  ['"__proto__" is not an item of the problem', [...sound, at('__proto__', 0, 1)]],
])('reports that %s', (message, items) => {
  expect(faultsOf(items)).toMatchObject([{ rule: 'entry', message }]);
});

it('refuses times that are not numbers, and a schedule without items', () => {
  expect(faultsOf(changed(at('free', Number.NaN, 15)))[0].rule).toBe('entry');
  expect(verify(problem, { status: 'infeasible' }).faults).toHaveLength(problem.items.length);
});

it('refuses a false makespan and a bound above it', () => {
  const { faults } = verify(problem, { items: sound, makespan: 54, lowerBound: 56 });
  expect(brief(faults)).toEqual([
    ['makespan', [], [54, 55]],
    ['lowerBound', [], [56, 55]],
  ]);
});

it('lets an item of no length or no amount run where there is no room', () => {
  const items = [
    ...problem.items,
    { id: 'instant', durations: { S2: 0 }, uses: { qps: 9 } },
    { id: 'onlooker', duration: 5, uses: { crew: 0 } },
  ];
  const placed = [...sound, at('instant', 105, 105, 'S2'), at('onlooker', 200, 205)];
  expect(verify({ ...problem, items }, { items: placed }).faults).toEqual([]);
});

describe('on one resource', () => {
  const check = (capacity, ...loads) => {
    const id = (k) => `i${k}`;
    const items = loads.map(([from, to, r], k) => ({
      id: id(k),
      duration: to - from,
      uses: { r },
    }));
    const placed = loads.map(([from, to], k) => at(id(k), from, to));
    return verify({ version: 1, resources: [{ id: 'r', capacity }], items }, { items: placed })
      .faults;
  };

  it('adds up all that runs at once, and nothing that has ended', () => {
    expect(check(3, [0, 9, 1], [0, 4, 2], [4, 9, 2])).toEqual([]);
    const faults = check(3, [0, 9, 1], [1, 2, 1], [3, 9, 2], [8, 9, 1]);
    expect(brief(faults)).toEqual([['capacity', ['i3', 'i2', 'i0'], [8]]]);
  });

  it('refuses a lone item that takes too much', () => {
    expect(check(0, [0, 1, 1])[0].message).toBe(
      'resource "r" has room for 0, but holds 1 at 0: "i0"',
    );
  });

  it('keeps each fault short in a heap of overlaps', () => {
    const faults = check(1, ...Array.from({ length: 100 }, () => [0, 1, 1]));
    expect(faults).toHaveLength(99);
    expect(faults[98].items).toHaveLength(12);
  });

  it('sees an overlap of 1 at times beyond 2^31', () => {
    const far = 2 ** 52;
    expect(check(1, [0, far, 1], [far, far + 1, 1])).toEqual([]);
    expect(check(1, [0, far + 1, 1], [far, far + 1, 1])).toHaveLength(1);
  });
});

describe("users' constraints", () => {
  const early = { name: 'early', on: 'item', violation: ({ end }) => Math.max(0, end - 50) };
  const apart = { name: 'apart', on: 'pair', violation: (a, b) => Number(a.start === b.start) };

  it('are judged on each item, and on each pair in both orders', () => {
    expect(brief(faultsOf(sound, [early, apart]))).toEqual([
      ['early', ['pinned'], [50]],
      ['apart', ['pair', 'free'], [10, 10]],
      ['apart', ['free', 'pair'], [10, 10]],
    ]);
  });

  it('are skipped where they are soft or do not matter', () => {
    const oneWay = { ...apart, matters: (a) => a.id === 'free' };
    const faults = faultsOf(sound, [{ ...early, soft: true }, oneWay]);
    expect(faults.map(({ items }) => items)).toEqual([['free', 'pair']]);
  });

  it('are not excused by a prediction', () => {
    expect(faultsOf(sound, [{ ...apart, predict: () => ({ together: 0 }) }])).toHaveLength(2);
  });

  it.each([undefined, Number.NaN, -1, Infinity, false, '0'])('may not answer %s', (answer) => {
    for (const rule of [early, apart]) {
      expect(() => faultsOf(sound, [{ ...rule, violation: () => answer }])).toThrow(InputError);
    }
  });
});
