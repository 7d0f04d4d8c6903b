import type { Row } from '@lanebench/harness';
import { count, exact } from '../words.ts';

/** As shares of a time limit. Solvers stop a little early to keep it, and may be a little late. */
const [NEARLY, WELL_PAST] = [0.85, 1.1];
const GRACE_MS = 50;

export function budgetOf({ timeLimit, maxWork, threads }: Row): string {
  const time = timeLimit === undefined ? [] : [`${exact(timeLimit)} s`];
  const work = maxWork === undefined ? [] : [count(maxWork, 'step')];
  return `${[...time, ...work].join(' or ') || 'no limit'} on ${count(threads, 'thread')}`;
}

/** Whether the budget ended the run, rather than the solver. */
export function metBudget({
  ms,
  work = 0,
  timeLimit = Infinity,
  maxWork = Infinity,
}: Row): boolean {
  return ms >= NEARLY * 1000 * timeLimit || work >= maxWork;
}

/** The time limit of a simulation is that of each solve within it, and so cannot be overrun. */
export function overran({ kind, ms, timeLimit = Infinity }: Row): boolean {
  return kind === 'solve' && ms > WELL_PAST * 1000 * timeLimit + GRACE_MS;
}
