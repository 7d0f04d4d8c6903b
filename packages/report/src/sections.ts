import type { Results } from '@lanebench/harness';
import { answerOf } from './analysis/answer.ts';
import { caveatsOf, missedRuns } from './analysis/caveats.ts';
import type { Contest } from './analysis/contest.ts';
import { growthGroups } from './analysis/growth.ts';
import { MAKESPAN, RUNTIME } from './analysis/measure.ts';
import { type Block, isFigure, isTable, type Section, section } from './blocks.ts';
import { marginFigure, scoreFigure } from './figures/against-leader.ts';
import { gapFigure, runtimeFigure } from './figures/by-family.ts';
import { criticalDifferenceFigure } from './figures/critical-difference.ts';
import { growthFigure } from './figures/growth.ts';
import { convergenceFigure, targetFigure } from './figures/over-time.ts';
import { profileFigure } from './figures/profile.ts';
import { simulationFigures } from './figures/simulation.ts';
import { tradeOffFigure } from './figures/trade-off.ts';
import type { Charts } from './page/charts.ts';
import { duelsTable, exponentsTable, familiesTable, testSummary } from './tables/comparisons.ts';
import { makespansTable, runtimesTable, simulationsTable } from './tables/instances.ts';
import { rankingTable, settingsTable } from './tables/ranking.ts';
import { environmentTable, failuresTable, outcomesTable, solversTable } from './tables/runs.ts';
import { sentences } from './words.ts';

function qualitySection(contest: Contest): Section {
  if (contest.measure === RUNTIME) {
    const reason = 'On each instance, every schedule has the same makespan.';
    return section(
      'Makespan',
      `${reason} So the solvers are compared by runtime.`,
      familiesTable(contest),
    );
  }
  return section(
    'Makespan',
    gapFigure(contest),
    convergenceFigure(contest),
    profileFigure(contest, MAKESPAN),
    targetFigure(contest),
    tradeOffFigure(contest),
    familiesTable(contest),
  );
}

function runtimeSection(contest: Contest): Section {
  const groups = growthGroups(contest);
  return section(
    'Runtime',
    growthFigure(groups),
    runtimesTable(contest),
    exponentsTable(groups),
    runtimeFigure(contest),
    profileFigure(contest, RUNTIME),
  );
}

function comparison(contest: Contest): Block[] {
  const figures = [criticalDifferenceFigure, marginFigure, scoreFigure].map((one) => one(contest));
  return [testSummary(contest), ...figures, duelsTable(contest), settingsTable(contest)];
}

function chartHint({ packed, isPartial }: Charts): string {
  return sentences(
    'Choose a heading to sort by it.',
    packed.length > 0 && 'An underlined name or makespan opens the Gantt chart of the best run.',
    isPartial &&
      'To keep this file small, not all schedules are drawn: `lanebench view` opens any of those in the result folder.',
  );
}

export function solveSections(contest: Contest, charts: Charts): Section[] {
  const measured = [qualitySection(contest), runtimeSection(contest)];
  return [
    ...(contest.measure === RUNTIME ? measured.reverse() : measured),
    section('Statistics', ...comparison(contest)),
    section('Instances', chartHint(charts), makespansTable(contest, charts)),
  ];
}

/** Its files are named apart, because a report may cover both kinds of run. */
function ofSimulation(block: Block): Block {
  return isFigure(block) || isTable(block) ? { ...block, name: `simulation-${block.name}` } : block;
}

export function summary(contest: Contest, warnings: readonly string[]): Block[] {
  return [rankingTable(contest), { warnings: [...warnings, ...caveatsOf(contest)] }];
}

export function simulationSection(contest: Contest, opensReport: boolean): Section {
  const opening = opensReport ? [] : [answerOf(contest), ...summary(contest, [])];
  const blocks = [
    ...opening,
    ...simulationFigures(contest),
    simulationsTable(contest),
    ...comparison(contest),
  ];
  return section('Simulation', ...blocks.map(ofSimulation));
}

export function runSections(
  { rows }: Results,
  contests: readonly Contest[],
  solvers: readonly string[],
) {
  const missed = contests.flatMap(missedRuns);
  const verdict = missed.length > 0 ? failuresTable(missed) : 'No run failed.';
  return [
    section('Failures', outcomesTable(rows, solvers), verdict),
    section('Environment', solversTable(rows, solvers), environmentTable(rows)),
  ];
}
