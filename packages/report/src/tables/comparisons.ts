import { mean } from '@lanebench/statistics';
import type { Contest } from '../analysis/contest.ts';
import { LEVEL } from '../analysis/duels.ts';
import { solvedBy } from '../analysis/field.ts';
import type { GrowthGroup } from '../analysis/growth.ts';
import { meanGap, meanRuntime } from '../analysis/standing.ts';
import { count, hundredths, pClause, pValue, rough, sentences } from '../words.ts';
import { columnsFor, filled, type Table } from './table.ts';

/** What the tests found, or why there are none. */
export function testSummary({ friedman, field, isTestable, instancesNeeded, duels }: Contest) {
  if (!friedman) return 'A test needs two solvers, and schedules on instances that both ran.';
  const instances = count(field.instances.length, 'instance');
  if (!isTestable) {
    return `There are too few instances for a test: ${count(field.solvers.length, 'solver')} need at least ${instancesNeeded} for any difference to be significant, and the ranking has ${instances}. Seeds do not add to that number.`;
  }
  const { chiSquared, degrees, p } = friedman;
  const decided = duels.filter(({ winner }) => winner !== undefined).length;
  return sentences(
    `Friedman's test on ${instances} gives χ² = ${hundredths(chiSquared)} with ${count(degrees, 'degree')} of freedom, ${pClause(p)}.`,
    p > LEVEL && duels.length > 1
      ? 'That shows no difference among the solvers, so no pair is declared different.'
      : `Wilcoxon's signed-rank test with Holm's correction separates ${decided} of ${count(duels.length, 'pair')} at the ${100 * LEVEL}% level.`,
    decided < duels.length && 'That a pair is not separated does not show that the two are equal.',
  );
}

export function duelsTable({ duels, measure, isTestable }: Contest): Table {
  const column = columnsFor(duels);
  const tests = [
    column.number('p', ({ p }) => p, pValue),
    column.number('p (Holm)', ({ adjustedP }) => adjustedP, pValue),
    column.text('Better', ({ winner, first }) => {
      if (winner === undefined) return 'undecided';
      return winner === first ? 'A' : 'B';
    }),
  ];
  return {
    name: 'pairs',
    title: 'Every pair of solvers',
    caption:
      `Wins, ties and losses are those of A. B/A is the geometric mean ratio of ${measure.name}s, ` +
      'over only the instances that both solved in every run.',
    columns: [
      column.solver('A', ({ first }) => first),
      column.solver('B', ({ second }) => second),
      column.number('Wins', ({ wins }) => wins),
      column.number('Ties', ({ ties }) => ties),
      column.number('Losses', ({ losses }) => losses),
      column.number('Both solved', ({ ratios }) => ratios.length),
      column.number(
        'B/A',
        ({ ratios }) => Math.exp(mean(ratios.map(Math.log))),
        (x) => x.toFixed(3),
      ),
      ...(isTestable ? tests : []),
    ],
  };
}

export function familiesTable({ families }: Contest): Table {
  const records = families.flatMap((family) =>
    family.solvers.map((solver) => ({ family, solver, gap: meanGap(family, solver) })),
  );
  const column = columnsFor(records);
  return {
    name: 'families',
    title: 'Means by family',
    caption: 'An instance is solved if every run gave a schedule. Means need all to be solved.',
    columns: filled([
      column.text('Family', ({ family }) => family.name),
      column.solver('Solver', ({ solver }) => solver),
      column.number('Instances', ({ family }) => family.instances.length),
      column.number('Solved', ({ family, solver }) => solvedBy(family, solver).length),
      column.number('Mean gap (%)', ({ gap }) => gap?.value, hundredths),
      column.interval('95% interval', ({ gap }) => gap?.interval, hundredths),
      column.number('Runtime (ms)', (one) => meanRuntime(one.family, one.solver)?.value, rough),
    ]),
  };
}

export function exponentsTable(groups: readonly GrowthGroup[]): Table {
  const column = columnsFor(
    groups.flatMap(({ name, growths }) =>
      growths.flatMap(({ fit, ...growth }) => (fit ? [{ name, ...growth, ...fit }] : [])),
    ),
  );
  return {
    name: 'exponents',
    title: 'Fitted exponents',
    caption:
      'The runtime grows as the number of items to this power, over the sizes given. Instances ' +
      'that failed or met their budget are left out, which makes an exponent look too small.',
    columns: [
      column.text('Family', ({ name }) => name),
      column.solver('Solver', ({ solver }) => solver),
      column.number('Exponent', ({ exponent }) => exponent, hundredths),
      column.interval('95% interval', ({ interval }) => interval, hundredths),
      column.number('R²', ({ rSquared }) => rSquared, hundredths),
      column.interval('Items', ({ fitted }) => fitted),
      column.number('Left out', ({ stopped, failed }) => stopped.length + failed),
    ],
  };
}
