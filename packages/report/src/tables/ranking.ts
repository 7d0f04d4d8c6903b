import type { Contest } from '../analysis/contest.ts';
import { estimateGeometricMean } from '../analysis/estimate.ts';
import type { Field } from '../analysis/field.ts';
import { settingEffects } from '../analysis/grids.ts';
import { MAKESPAN, REALISED, RUNTIME } from '../analysis/measure.ts';
import { meanGap, meanRuntime, tally } from '../analysis/standing.ts';
import { count, exact, hundredths, rough, sentences } from '../words.ts';
import { type Cell, type Column, columnsFor, filled, type Table } from './table.ts';

function schedulesCell({ field, instances }: Contest, solver: string): Cell {
  const { runs, solved } = tally(field.instances.length > 0 ? field.instances : instances, solver);
  return { text: `${exact(solved)} of ${exact(runs)}`, isFailure: solved < runs };
}

function gapColumns(solvers: readonly string[], field: Field): Column[] {
  const column = columnsFor(solvers.map((solver) => meanGap(field, solver)));
  return [
    column.number('Mean gap (%)', (gap) => gap?.value, hundredths),
    column.interval('95% interval', (gap) => gap?.interval, hundredths),
  ];
}

/** The mean on the instances without failures, which a solver that failed elsewhere also has. */
function commonColumn({ field, common, measure }: Contest): Column {
  const [title, meanOf, format] =
    measure === RUNTIME
      ? ['Runtime (ms)', meanRuntime, rough]
      : ['Mean gap (%)', meanGap, hundredths];
  const scope = `on ${exact(common.instances.length)} solved`;
  return columnsFor(field.solvers).number(
    `${title} ${scope}`,
    (name) => meanOf(common, name)?.value,
    format,
  );
}

/** Paired by instance, since the interval of a runtime would only show how much the sizes differ. */
function slowdownColumns({ field, duels }: Contest): Column[] {
  const slowdowns = field.solvers.map((solver) => {
    const duel = duels.find(({ first, second }) => first === field.solvers[0] && second === solver);
    return duel?.ratios.length === field.instances.length
      ? estimateGeometricMean(duel.ratios)
      : undefined;
  });
  const column = columnsFor(slowdowns);
  return [
    column.number('Times the first', (slowdown) => slowdown?.value, rough),
    column.interval('95% interval', (slowdown) => slowdown?.interval, rough),
  ];
}

export function rankingTable(contest: Contest): Table {
  const { field, common, friedman, measure } = contest;
  const solvers = field.instances.length > 0 ? field.solvers : contest.solvers;
  const meanRanks = friedman?.meanRanks ?? [];
  const column = columnsFor(solvers);
  const hasCommon = common.instances.length > 0 && common.instances.length < field.instances.length;
  const runtime = column.number('Runtime (ms)', (name) => meanRuntime(field, name)?.value, rough);
  return {
    name: 'ranking',
    title: friedman ? `Ranking by ${measure.name}` : 'Summary',
    caption: sentences(
      friedman &&
        `Solvers are ranked on each of ${count(field.instances.length, 'instance')}; 1 is best.`,
      measure === MAKESPAN && 'Gaps are to the best known makespan, or else to the lower bound.',
      measure === REALISED &&
        "Each scenario of a campaign is an instance, and gaps are to the best solver's mean on it.",
      measure !== REALISED && 'Runtimes are geometric means.',
      solvers.some((solver) => schedulesCell(contest, solver).isFailure) &&
        'A solver that failed a run has no mean over all instances.',
      hasCommon &&
        `The last column covers only the ${count(common.instances.length, 'instance')} that every solver in it always solved.`,
    ),
    columns: filled([
      column.number('Place', (_, row) => friedman && meanRanks.indexOf(meanRanks[row]) + 1),
      column.solver('Solver', (solver) => solver),
      column.number('Mean rank', (_, row) => meanRanks[row], hundredths),
      column.cells('Runs solved', 'number', (solver) => schedulesCell(contest, solver)),
      ...(measure === RUNTIME ? [] : gapColumns(solvers, field)),
      ...(measure === REALISED ? [] : [runtime]),
      ...(measure === RUNTIME ? slowdownColumns(contest) : []),
      ...(hasCommon ? [commonColumn(contest)] : []),
    ]),
  };
}

export function settingsTable(contest: Contest): Table {
  const column = columnsFor(settingEffects(contest));
  return {
    name: 'settings',
    title: 'The effect of each setting',
    caption: 'The mean rank of the variants in a grid that share a value. Less is better.',
    columns: [
      column.text('Solver', ({ algorithm }) => algorithm),
      column.text('Setting', ({ setting }) => setting),
      column.text('Value', ({ value }) => value),
      column.number('Variants', ({ variants }) => variants),
      column.number('Mean rank', ({ meanRank }) => meanRank, hundredths),
    ],
  };
}
