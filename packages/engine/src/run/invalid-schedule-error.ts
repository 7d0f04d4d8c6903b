import type { Fault } from '@lanebench/model';

/** A solver is at fault: it offered a schedule, or made a claim, that the verifier refutes. */
export class InvalidScheduleError extends Error {
  override readonly name = 'InvalidScheduleError';

  constructor(
    solver: string,
    readonly faults: readonly Fault[],
  ) {
    const more = faults.length > 1 ? ` (and ${faults.length - 1} more faults)` : '';
    super(`solver "${solver}" gave an invalid answer: ${faults[0].message}${more}`);
  }
}
