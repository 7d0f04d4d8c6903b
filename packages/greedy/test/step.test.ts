import { expect, it } from 'vitest';
import { whatStartsNow } from '../src/index.ts';

/** Tests are named `kind@system`. A needs B on another system, and B needs A. */
function testbed(tests) {
  const picked = new Set<string>();
  const systemOf = (test) => test.split('@')[1];
  const partnerKind = { A: 'B', B: 'A' };
  return {
    possible: () => tests,
    possibleBeside: (test) => tests.filter((other) => systemOf(other) === systemOf(test)),
    tryPick: (test) => ![...picked].map(systemOf).includes(systemOf(test)) && !!picked.add(test),
    unpick: (test) => picked.delete(test),
    hasPartners: ([kind]) =>
      !partnerKind[kind] || [...picked].some(([other]) => other === partnerKind[kind]),
  };
}

it('starts nothing in the example of section 2.2, and reports what it dropped', () => {
  const { started, dropped } = whatStartsNow(testbed(['A@S1', 'A@S2', 'B@S2']));
  expect(started).toEqual([]);
  expect([...dropped]).toEqual(['A@S1', 'A@S2', 'B@S2']);
});

it('starts the same group when its tests happen to come first', () => {
  const { started, dropped } = whatStartsNow(testbed(['A@S1', 'B@S2', 'A@S2']));
  expect(started).toEqual(['A@S1', 'B@S2']);
  expect(dropped.size).toBe(0);
});

it('replaces a test whose partner was not picked', () => {
  const { started } = whatStartsNow(testbed(['A@S1', 'C@S1', 'C@S2', 'B@S2']));
  expect(started).toEqual(['C@S1', 'C@S2']);
});
