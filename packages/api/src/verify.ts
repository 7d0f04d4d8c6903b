import {
  type ClaimedSchedule,
  type Constraint,
  verify as judge,
  type Problem,
  parseConstraints,
  parseProblem,
  parseSchedule,
  type Verdict,
} from '@lanebench/model';

/**
 * Judges a schedule by every rule of the problem, and by the hard `constraints`.
 * @throws InputError if an argument is not well formed.
 */
export function verify(
  problem: Problem,
  schedule: ClaimedSchedule,
  constraints: readonly Constraint[] = [],
): Verdict {
  return judge(parseProblem(problem), parseSchedule(schedule), parseConstraints(constraints));
}
