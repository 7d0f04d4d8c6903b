import { mean } from '@lanebench/statistics';
import type { RecordedRun } from '../baseline.ts';
import { identityOf } from '../cases.ts';
import { asChange, type Check, signed, type Verdict } from '../check.ts';
import { groupBy } from '../group-by.ts';
import { isSolved, type Result } from './solve-cases.ts';

/** How much worse a figure may get, in percent. */
export interface Tolerances {
  /** Of the makespan on one instance. */
  readonly instance: number;
  /** Takes the place of `instance` for the instances that it names. */
  readonly named: ReadonlyMap<string, number>;
  /** Of the mean change in a solver's makespans. */
  readonly overall: number;
  readonly work: number;
}

interface Pair {
  readonly before: RecordedRun;
  readonly after: RecordedRun;
}

function mismatch({ solver, instance, seed }: Result, what: string): Check {
  const message = `With seed ${seed}, ${what}`;
  return { measure: 'makespan', solver, instance, verdict: 'fail', message };
}

/** Pairs each result with its record. Whatever cannot be paired fails. */
function match(recorded: readonly RecordedRun[], results: readonly Result[]) {
  const left = new Map(recorded.map((run) => [identityOf(run), run]));
  const pairs: Pair[] = [];
  const mismatches: Check[] = [];
  for (const after of results) {
    const before = left.get(identityOf(after));
    const fail = (what: string) => mismatches.push(mismatch(after, what));
    left.delete(identityOf(after));
    if (!isSolved(after)) fail(`there is no valid schedule ${after.failure}`);
    else if (!before) fail('this run is not in the baseline.');
    else if (before.input === after.input) pairs.push({ before, after });
    else fail("the instance or the work budget differs from the baseline's.");
  }
  for (const run of left.values()) {
    mismatches.push(mismatch(run, 'this run is only in the baseline.'));
  }
  return { pairs, mismatches };
}

function verdictOn(change: number, tolerance: number): Verdict {
  if (change > tolerance) return 'fail';
  return change < 0 ? 'improved' : 'pass';
}

/** Compares the means over the seeds of one solver on one instance. */
function compareMeans(pairs: readonly Pair[], measure: 'makespan' | 'work', tolerance: number) {
  const { solver, instance } = pairs[0].after;
  const meanOf = (side: keyof Pair) => mean(pairs.map((pair) => pair[side][measure] ?? 0));
  const [before, after] = [meanOf('before'), meanOf('after')];
  const change = before === after ? 0 : asChange(after / before);
  const [from, to] = [before, after].map((value) => Number(value.toFixed(2)));
  const message = `From ${from} to ${to}: ${signed(change)}, where ${tolerance}% is allowed.`;
  return { measure, solver, instance, verdict: verdictOn(change, tolerance), change, message };
}

function onInstance(pairs: readonly Pair[], tolerances: Tolerances): Check[] {
  const allowed = tolerances.named.get(pairs[0].after.instance) ?? tolerances.instance;
  const makespan = compareMeans(pairs, 'makespan', allowed);
  const isCounted = pairs.every(({ before, after }) =>
    [before, after].every(({ work }) => work !== undefined),
  );
  if (!isCounted) return [makespan];
  const work = compareMeans(pairs, 'work', tolerances.work);
  if (work.verdict !== 'fail' || makespan.change >= 0) return [makespan, work];
  const message = `${work.message} The added work gave a shorter schedule.`;
  return [makespan, { ...work, verdict: 'pass', message }];
}

function onSolver(solver: string, pairs: readonly Pair[], tolerances: Tolerances): Check[] {
  const byInstance = groupBy(pairs, ({ after }) => after.instance);
  const checks = [...byInstance.values()].flatMap((seeds) => onInstance(seeds, tolerances));
  const makespans = checks.filter(({ measure }) => measure === 'makespan');
  const change = asChange(mean(makespans.map(({ change = 0 }) => 1 + change / 100)));
  const verdict = verdictOn(change, tolerances.overall);
  const message = `The mean change is ${signed(change)}, where ${tolerances.overall}% is allowed.`;
  return [...checks, { measure: 'makespan', solver, verdict, change, message }];
}

/** Each solver is judged alone, so that one's gain cannot hide another's loss. */
export function compareExactly(
  recorded: readonly RecordedRun[],
  results: readonly Result[],
  tolerances: Tolerances,
): Check[] {
  const { pairs, mismatches } = match(recorded, results);
  const bySolver = [...groupBy(pairs, ({ after }) => after.solver)];
  return bySolver.flatMap(([solver, own]) => onSolver(solver, own, tolerances)).concat(mismatches);
}
