import { verify } from '@lanebench/model';
import { describeSolver, problems } from '@lanebench/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  compile,
  Decoder,
  defineSolver,
  findClash,
  Justifier,
  Orderer,
  Random,
  toPlacements,
} from '../src/index.ts';

describeSolver(
  defineSolver({
    name: 'the list decoder',
    search(problem, run) {
      const items = run.decode(problem.items.map(({ id }) => id));
      if (items) run.offer(items);
    },
  }),
);

function decodeAtRandom(problem, seed) {
  const compiled = compile(problem);
  fc.pre(!findClash(problem, compiled));
  const random = new Random(seed);
  const order = new Orderer(compiled).sort(problem.items.map(() => random.next()));
  const decoder = new Decoder(compiled);
  decoder.decode(order);
  const isValid = () => verify(problem, { items: toPlacements(problem, compiled, decoder) }).valid;
  return { decoder, order, isValid };
}

it('reports excess exactly when its plan breaks a rule', () => {
  fc.assert(
    fc.property(problems({ maxItems: 10, windows: true }), fc.nat(), (problem, seed) => {
      const { decoder, order, isValid } = decodeAtRandom(problem, seed);
      expect(decoder.excess === 0).toBe(isValid());
      new Justifier(decoder).justify(order);
      expect(decoder.excess === 0).toBe(isValid());
    }),
  );
});

it('keeps a plan valid through justification, and shortens some', () => {
  let shortened = 0;
  fc.assert(
    fc.property(problems({ maxItems: 20 }), fc.nat(), (problem, seed) => {
      const { decoder, order, isValid } = decodeAtRandom(problem, seed);
      const before = decoder.makespan;
      if (new Justifier(decoder).justify(order) < before) shortened++;
      expect(isValid()).toBe(true);
    }),
  );
  expect(shortened).toBeGreaterThan(10);
});

it('holds an item back until its follower fits within the maximum lag', () => {
  const compiled = compile({
    version: 1,
    lanes: [{ id: 'S', unavailable: [[0, 10]] }],
    items: [
      { id: 'heat', duration: 2 },
      { id: 'probe', durations: { S: 1 } },
    ],
    lags: [{ from: 'heat', to: 'probe', min: 0, max: 0 }],
  });
  const decoder = new Decoder(compiled);
  decoder.decodeWithRetries(compiled.order, 2);
  expect([decoder.excess, ...decoder.start]).toEqual([0, 8, 10]);
  decoder.decode(compiled.order);
  expect(decoder.excess).toBe(8);
});
