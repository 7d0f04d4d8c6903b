import type { Durations, Interval, Item, Lag, Problem } from '@lanebench/model';
import fc from 'fast-check';

export interface ProblemShape {
  /** Default 6. */
  readonly maxItems?: number;
  /** Adds deadlines, fixed starts, and maximum and backward lags, so some have no schedule. */
  readonly windows?: boolean;
}

const LANES = ['L0', 'L1', '__proto__'];

function rarely<Value>(arbitrary: fc.Arbitrary<Value>, oneIn: number) {
  return fc.oneof(
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary, weight: 1 },
  );
}

const length = fc.constantFrom(1, 2, 3, 4, 1, 2, 3, 0);
const durations: fc.Arbitrary<Durations> = fc
  .uniqueArray(fc.tuple(fc.constantFrom(...LANES), length), {
    minLength: 1,
    maxLength: 2,
    selector: ([lane]) => lane,
  })
  .map(Object.fromEntries);
const alternatives = fc.uniqueArray(durations, {
  minLength: 2,
  maxLength: 3,
  selector: (choice) => Object.keys(choice).sort().join(),
});
const lanesOfItem = fc.oneof(
  { arbitrary: fc.record({ durations }), weight: 3 },
  { arbitrary: fc.record({ alternatives }), weight: 1 },
  { arbitrary: fc.record({ duration: length }), weight: 1 },
);
const closure = fc
  .tuple(fc.nat(8), fc.nat(2))
  .map(([from, extra]): Interval => [from, from + 1 + extra]);
const closures = rarely(fc.array(closure, { minLength: 1, maxLength: 2 }), 4);

function itemAt(position: number, windows: boolean): fc.Arbitrary<Item> {
  const earlier = Array.from({ length: position }, (_, index) => `i${index}`);
  const rules = fc.record({
    uses: rarely(fc.record({ one: fc.nat(1), crew: fc.nat(3) }), 2),
    after: rarely(fc.subarray(earlier, { maxLength: Math.min(2, position) }), 2),
    release: rarely(fc.nat(5), 5),
    deadline: windows ? rarely(fc.integer({ min: 3, max: 16 }), 5) : fc.constant(undefined),
    fixedStart: windows ? rarely(fc.nat(9), 8) : fc.constant(undefined),
  });
  return fc.tuple(lanesOfItem, rules).map(([a, b]) => ({ id: `i${position}`, ...a, ...b }));
}

function lagsAmong(count: number, windows: boolean): fc.Arbitrary<Lag[]> {
  const lag = fc.record({
    from: fc.nat(count - 1),
    to: fc.nat(count - 1),
    min: windows ? fc.option(fc.integer({ min: -6, max: 3 }), { nil: undefined }) : fc.nat(3),
    max: windows ? rarely(fc.integer({ min: -2, max: 6 }), 2) : fc.constant(undefined),
  });
  return fc
    .array(lag, { maxLength: 3 })
    .map((lags) =>
      lags
        .filter(({ from, to }) => windows || from < to)
        .map((each) => ({ ...each, from: `i${each.from}`, to: `i${each.to}` })),
    );
}

/** Small problems that use every field of the format. Without `windows`, all have a schedule. */
export function problems({
  maxItems = 6,
  windows = false,
}: ProblemShape = {}): fc.Arbitrary<Problem> {
  return fc.noBias(fc.integer({ min: 1, max: maxItems })).chain((count) =>
    fc
      .record({
        version: fc.constant(1 as const),
        lanes: fc.tuple(
          ...LANES.map((id) => fc.record({ id: fc.constant(id), unavailable: closures })),
        ),
        resources: closures.map((unavailable) => [
          { id: 'one' },
          { id: 'crew', capacity: 3, unavailable },
        ]),
        items: fc
          .tuple(...Array.from({ length: count }, (_, position) => itemAt(position, windows)))
          .chain((items) => fc.shuffledSubarray(items, { minLength: count })),
        lags: lagsAmong(count, windows),
      })
      .map((problem): Problem => JSON.parse(JSON.stringify(problem))),
  );
}
