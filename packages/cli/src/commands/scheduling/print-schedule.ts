import type { Problem, Schedule } from '@lanebench/model';

const MOST_LINES = 50;

export function summaryLine({ timeUnit }: Problem, schedule: Schedule): string {
  const { status, solver, lowerBound, solveMs } = schedule;
  const by = `${solver}, ${solveMs < 1000 ? `${Math.ceil(solveMs)} ms` : `${(solveMs / 1000).toFixed(2)} s`}`;
  if (!schedule.items) return `${status} (${by}): ${schedule.reason}`;
  const makespan = [schedule.makespan, timeUnit].join(' ').trim();
  const bound = status === 'optimal' ? '' : `, lower bound ${lowerBound}`;
  return `${status}: makespan ${makespan}${bound} (${by})`;
}

/** The first items to start, as a table. */
export function itemLines({ items = [] }: Schedule): string[] {
  if (items.length === 0) return [];
  const shown = items.toSorted((a, b) => a.start - b.start).slice(0, MOST_LINES);
  const rows = [
    ['start', 'end', 'item', 'lanes'],
    ...shown.map(({ start, end, id, lanes }) => [`${start}`, `${end}`, id, lanes.join(', ')]),
  ];
  const [a, b, c] = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map(([start, end, id, lanes]) =>
    `${start.padStart(a)}  ${end.padStart(b)}  ${id.padEnd(c)}  ${lanes}`.trimEnd(),
  );
  const hidden = items.length - shown.length;
  return [
    ...lines,
    ...(hidden > 0 ? [`... and ${hidden} more: --out or --json gives them all.`] : []),
    '',
  ];
}
