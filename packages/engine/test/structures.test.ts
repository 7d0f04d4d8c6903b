import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile, IndexHeap, Random, Timelines } from '../src/index.ts';

describe('timelines', () => {
  const CAPACITY = 4;
  const request = fc.record({
    from: fc.nat(300),
    length: fc.integer({ min: 1, max: 6 }),
    amount: fc.integer({ min: 1, max: CAPACITY }),
    thenFree: fc.option(fc.nat(), { freq: 2 }),
  });
  const closure = fc.tuple(fc.nat(90), fc.nat(9)).map(([from, more]) => [from, from + 1 + more]);
  const requests = fc.array(request, { maxLength: 120, size: 'max' });

  /** The model: what is free in each unit of time. */
  function freeUnits(closures, mirror) {
    const free = new Array(1200).fill(CAPACITY);
    for (const [from, to] of closures) {
      if (mirror === undefined) free.fill(0, from, to);
      else free.fill(0, mirror - to, mirror - from);
    }
    return free;
  }

  it.each([undefined, 100])('agree with an array of every moment (mirror: %s)', (mirror) => {
    const property = fc.property(fc.array(closure), requests, (unavailable, wanted) => {
      const items = wanted.map((_, k) => ({ id: `i${k}`, duration: 1, uses: { r: 1 } }));
      const resources = [{ id: 'r', capacity: CAPACITY, unavailable }];
      const timelines = new Timelines(compile({ version: 1, resources, items }));
      timelines.reset(mirror);
      const free = freeUnits(unavailable, mirror);
      const reserve = (start, length, amount) => {
        timelines.reserve(0, start, length, amount);
        for (let time = start; time < start + length; time++) free[time] -= amount;
      };
      const held = [];
      for (const { from, length, amount, thenFree } of wanted) {
        let start = from;
        while (free.slice(start, start + length).some((left) => left < amount)) start++;
        expect(timelines.earliestFit(0, from, length, amount)).toBe(start);
        reserve(start, length, amount);
        held.push([start, length, -amount]);
        if (thenFree !== null) reserve(...held.splice(thenFree % held.length, 1)[0]);
      }
    });
    fc.assert(property);
  });
});

it('the heap yields the least key, then the least index, after any changes', () => {
  const changes = fc.array(fc.tuple(fc.nat(29), fc.option(fc.nat(9))), {
    maxLength: 90,
    size: 'max',
  });
  fc.assert(
    fc.property(changes, (list) => {
      const heap = new IndexHeap(new Float64Array(30));
      const model = new Map();
      for (const [index, key] of list) {
        if (key === null) {
          heap.remove(index);
          model.delete(index);
        } else {
          heap.keys[index] = key;
          heap.update(index);
          model.set(index, key);
        }
      }
      const sorted = [...model.keys()].sort((a, b) => model.get(a) - model.get(b) || a - b);
      expect(Array.from({ length: heap.size }, () => heap.pop())).toEqual(sorted);
    }),
  );
});

describe('random numbers', () => {
  const draws = (random, length) => Array.from({ length }, () => random.between(1, 6));

  it('depend on the whole seed and the stream, and on nothing else', () => {
    const sources = [[1], [1], [2], [1 + 2 ** 32], [1, 1]].map((seed) => new Random(...seed));
    expect(new Set(sources.map((random) => draws(random, 20).join())).size).toBe(4);
  });

  it('fall evenly, with both ends included', () => {
    const rolls = draws(new Random(1), 6000);
    for (let face = 1; face <= 6; face++) {
      expect(Math.abs(rolls.filter((roll) => roll === face).length - 1000)).toBeLessThan(120);
    }
  });
});
