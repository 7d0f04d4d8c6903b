import type { Problem } from '../problem.ts';
import type { Entries, Entry, Report } from './fault.ts';

/** Releases, deadlines, fixed starts, dependencies and lags. */
export function checkTiming(problem: Problem, entries: Entries, report: Report): void {
  for (const entry of entries.values()) {
    checkWindow(entry, report);
    for (const id of entry.item.after ?? []) {
      const earlier = entries.get(id);
      if (earlier && entry.start < earlier.end) {
        const message = `"${entry.id}" starts at ${entry.start}, before "${id}" ends at ${earlier.end}`;
        report('after', [id, entry.id], [earlier.end, entry.start], message);
      }
    }
  }
  for (const { from, to, min = -Infinity, max = Infinity } of problem.lags ?? []) {
    const end = entries.get(from)?.end;
    const start = entries.get(to)?.start;
    if (end === undefined || start === undefined) continue;
    const gap = start - end;
    if (gap < min || gap > max) {
      const limit = gap < min ? `at least ${min}` : `at most ${max}`;
      const message = `"${from}" ends at ${end} and "${to}" starts at ${start}: the gap of ${gap} must be ${limit}`;
      report('lag', [from, to], [end, start], message);
    }
  }
}

function checkWindow({ id, start, end, item }: Entry, report: Report): void {
  const { release = 0, deadline = Infinity, fixedStart = start } = item;
  if (start < release) {
    const message = `"${id}" starts at ${start}, before its release at ${release}`;
    report('release', [id], [start, release], message);
  }
  if (end > deadline) {
    const message = `"${id}" ends at ${end}, after its deadline at ${deadline}`;
    report('deadline', [id], [end, deadline], message);
  }
  if (start !== fixedStart) {
    const message = `"${id}" starts at ${start}, but is fixed at ${fixedStart}`;
    report('fixedStart', [id], [start, fixedStart], message);
  }
}
