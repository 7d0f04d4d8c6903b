import type { PlannedRun } from '../experiment/plan.ts';
import type { Attempt } from './job.ts';

export type OnAttempt = (run: PlannedRun, attempt: Attempt) => Promise<void>;

/**
 * Has the runs carried out, in any order, and awaits `onAttempt` once for each that finishes. When
 * the signal aborts it returns soon, and the rest are left undone.
 */
export type Executor = (
  runs: readonly PlannedRun[],
  onAttempt: OnAttempt,
  signal?: AbortSignal,
) => Promise<void>;
