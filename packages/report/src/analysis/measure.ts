import { type Entry, type Instance, positive } from './instances.ts';

/** What solvers are compared by. Less is better. */
export interface Measure {
  readonly name: 'makespan' | 'realised makespan' | 'runtime';
  /** Above 0, so that it has a logarithm. */
  readonly of: (entry: Pick<Entry, 'makespan' | 'ms'>) => number;
}

const SHORTEST_MS = 0.001;

export const onClock = (ms: number) => Math.max(SHORTEST_MS, ms);

export const MAKESPAN: Measure = { name: 'makespan', of: ({ makespan }) => positive(makespan) };
export const REALISED: Measure = { ...MAKESPAN, name: 'realised makespan' };
export const RUNTIME: Measure = { name: 'runtime', of: ({ ms }) => onClock(ms) };

/** Whether solvers met, and always with the same makespan, as the variants of an ablation do. */
export function makespansTie(instances: readonly Instance[]): boolean {
  const finishers = ({ entries }: Instance) =>
    [...entries.values()].filter(({ solved }) => solved.length > 0);
  const isTied = (instance: Instance) =>
    finishers(instance).every(({ makespan }) => makespan === instance.shortest);
  return instances.some((instance) => finishers(instance).length > 1) && instances.every(isTied);
}

/**
 * By how much `a` is worse than `b`, as the logarithm of their ratio. To miss more runs is
 * infinitely worse, so that failing never pays.
 */
export function handicap(measure: Measure, a: Entry, b: Entry): number {
  if (a.missed !== b.missed) return a.missed > b.missed ? Infinity : -Infinity;
  if (a.missed === 1) return 0;
  const [first, second] = [measure.of(a), measure.of(b)];
  // Always the greater over the lesser, so that a win and a loss of one size tie exactly.
  return first >= second ? Math.log(first / second) : -Math.log(second / first);
}
