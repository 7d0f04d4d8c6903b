import type { Results, Row } from '@lanebench/harness';
import { groupBy } from '@lanebench/viewer';
import { unique } from '../lists.ts';
import { count, exact, list } from '../words.ts';
import { budgetOf, metBudget, overran } from './budgets.ts';
import type { Contest } from './contest.ts';
import { type Instance, isSolved } from './instances.ts';
import { RUNTIME } from './measure.ts';

const runsOn = ({ entries }: Instance) => [...entries.values()].flatMap(({ runs }) => runs);
const namesOf = (instances: readonly Instance[]) => list(unique(instances.map(({ name }) => name)));

/** Every run without a schedule, but for those that proved that there is none. */
export function missedRuns({ instances }: Contest): Row[] {
  return instances.flatMap((instance) =>
    runsOn(instance).filter(
      (row) => !isSolved(row) && !(instance.isInfeasible && row.outcome === 'infeasible'),
    ),
  );
}

export function unfinished({ experiments, rows }: Results): string[] {
  return experiments.flatMap(({ name, runs }) => {
    const done = rows.filter(({ experiment }) => experiment === name).length;
    const progress = `${exact(done)} of its ${count(runs, 'run')}`;
    return done < runs ? [`The experiment ${name} is unfinished: this covers ${progress}.`] : [];
  });
}

/** `a (3) and b (1)`. */
function bySolver(rows: readonly Row[]): string {
  const groups = [...groupBy(rows, ({ solver }) => solver)];
  return list(
    groups.map(([solver, own]) => `${solver} (${exact(own.length)})`),
    6,
  );
}

function* aboutFailures(contest: Contest): Generator<string> {
  const missed = missedRuns(contest);
  if (missed.length === 0) return;

  const outcomes = unique(missed.map(({ outcome }) => outcome)).join(', ');
  yield `${exact(missed.length)} of ${count(contest.rows.length, 'run')} gave no schedule (${outcomes}): ${bySolver(missed)}. ` +
    'Such a run counts against its solver in every rank and test, and enters no mean.';

  const wrong = unique(
    missed.filter((row) => row.outcome === 'infeasible').map((row) => row.solver),
  );
  if (wrong.length > 0) yield `${list(wrong)} called an instance infeasible that has a schedule.`;
}

function* aboutInstances({ instances, field }: Contest): Generator<string> {
  const infeasible = instances.filter(({ isInfeasible }) => isInfeasible);
  if (infeasible.length > 0) yield `Proven infeasible, and so not ranked: ${namesOf(infeasible)}.`;

  const ranked = new Set(field.instances);
  const partial = instances.filter((one) => !one.isInfeasible && !ranked.has(one));
  if (partial.length > 0) yield `Not run by every solver, and so not ranked: ${namesOf(partial)}.`;

  const records = instances.filter(
    ({ shortest, reference }) => reference?.kind === 'best known' && shortest < reference.makespan,
  );
  if (records.length > 0) yield `Shorter than the best known makespan: ${namesOf(records)}.`;
}

function* aboutBudgets({ rows, instances, measure }: Contest): Generator<string> {
  if (instances.some((instance) => unique(runsOn(instance).map(budgetOf)).length > 1)) {
    yield 'The solvers did not all have the same limits and threads: see the environment.';
  }
  const late = rows.filter(isSolved).filter(overran);
  if (late.length > 0)
    yield `Runs well past their time limit count like any other: ${bySolver(late)}.`;

  const stopped = measure === RUNTIME ? rows.filter(isSolved).filter(metBudget) : [];
  if (stopped.length > 0)
    yield `Some runtimes only show the budget that ended them: ${bySolver(stopped)}.`;
}

function* aboutMachines({ rows }: Contest): Generator<string> {
  const shared = rows.filter(({ sharedCores }) => sharedCores).length;
  if (shared > 0) {
    yield `${count(shared, 'run')} had to wait for a core, which lengthens times and shortens searches.`;
  }
  const processors = unique(rows.map(({ environment }) => environment.cpu)).length;
  if (processors > 1)
    yield `The times come from ${processors} kinds of processor, and may not compare.`;
}

/** What a reader must know before trusting the ranking. */
export function caveatsOf(contest: Contest): string[] {
  return [aboutFailures, aboutInstances, aboutBudgets, aboutMachines].flatMap((about) => [
    ...about(contest),
  ]);
}
