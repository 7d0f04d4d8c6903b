import { isFailure, type Row } from '@lanebench/harness';

interface FamilyGap {
  readonly family: string;
  /** The mean over the solved runs, in percent. */
  readonly gap?: number;
  readonly isComplete: boolean;
}

export interface SolverSummary {
  readonly solver: string;
  readonly runs: number;
  readonly solved: number;
  readonly failed: number;
  /** Of the solved runs. */
  readonly medianMs?: number;
  readonly gaps: readonly FamilyGap[];
}

const isSolved = (row: Row): row is Row & { makespan: number } => row.makespan !== undefined;
const caseOf = (row: Row) => JSON.stringify([row.instance, row.simulation?.scenario]);

/** What gaps are measured from: the best known makespan, the best bound, or the shortest found. */
function yardsticks(rows: readonly Row[]): (row: Row) => number {
  const bounds = new Map<string, number>();
  const shortest = new Map<string, number>();
  for (const row of rows.filter(isSolved)) {
    const key = caseOf(row);
    bounds.set(key, Math.max(bounds.get(key) ?? 0, row.knownBound ?? 0, row.lowerBound ?? 0));
    shortest.set(key, Math.min(shortest.get(key) ?? Infinity, row.makespan));
  }
  return (row) => row.bestKnown ?? (bounds.get(caseOf(row)) || Number(shortest.get(caseOf(row))));
}

function median(values: readonly number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return middle < 0 ? undefined : (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function summarise(rows: readonly Row[]): SolverSummary[] {
  const yardstickOf = yardsticks(rows);
  const gapIn = (family: string, own: readonly Row[]): FamilyGap => {
    const runs = own.filter((row) => row.family === family);
    const gaps = runs.filter(isSolved).map((row) => row.makespan / yardstickOf(row) - 1 || 0);
    const gap = (100 * gaps.reduce((sum, each) => sum + each, 0)) / gaps.length;
    return {
      family,
      gap: gaps.length > 0 ? gap : undefined,
      isComplete: gaps.length === runs.length,
    };
  };
  const families = [...new Set(rows.map((row) => row.family))];
  return [...new Set(rows.map((row) => row.solver))].map((solver) => {
    const own = rows.filter((row) => row.solver === solver);
    return {
      solver,
      runs: own.length,
      solved: own.filter(isSolved).length,
      failed: own.filter(isFailure).length,
      medianMs: median(own.filter(isSolved).map((row) => row.ms)),
      gaps: families.map((family) => gapIn(family, own)),
    };
  });
}

function gapCell({ gap, isComplete }: FamilyGap): string {
  return gap === undefined ? '-' : `${isComplete ? '' : '*'}${gap.toFixed(1)}%`;
}

export function summaryTable(solvers: readonly SolverSummary[]): string {
  const families = solvers[0].gaps.map(({ family }) => family);
  const table = [
    ['Solver', 'Solved', 'Failed', 'Median ms', ...families],
    ...solvers.map(({ solver, runs, solved, failed, medianMs, gaps }) => [
      ...[solver, `${solved}/${runs}`, `${failed}`, medianMs?.toFixed(1) ?? '-'],
      ...gaps.map(gapCell),
    ]),
  ];
  const widths = table[0].map((_, at) => Math.max(...table.map((cells) => cells[at].length)));
  const pad = (cell: string, at: number) => cell[at === 0 ? 'padEnd' : 'padStart'](widths[at]);
  const hasHoles = solvers.some(({ gaps }) => gaps.some((each) => gapCell(each).startsWith('*')));
  return [
    ...table.map((cells) => cells.map(pad).join('  ')),
    '',
    'By family: the mean gap to the best known makespan or, without one, to the lower bound.',
    ...(hasHoles ? ['* Of the solved runs only.'] : []),
  ].join('\n');
}
