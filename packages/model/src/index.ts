export {
  type Constraint,
  checkedViolation,
  type ItemConstraint,
  type PairConstraint,
  type PlacedItem,
  type Prediction,
  parseConstraints,
} from './constraint.ts';
export { didYouMean, InputError } from './input-error.ts';
export {
  choiceOn,
  choicesOf,
  type Durations,
  type Interval,
  type Item,
  type Lag,
  type Lane,
  lengthOf,
  type Meta,
  type Problem,
  type Resource,
} from './problem.ts';
export {
  type ClaimedSchedule,
  makespanOf,
  type Placement,
  type Schedule,
  type Solved,
  type Step,
  type Unsolved,
} from './schedule.ts';
export { horizonOf } from './schema/consistency.ts';
export { type Locate, locateIn, type Path, parseWith } from './schema/parse-with.ts';
export { parseProblem, problemSchema } from './schema/problem-schema.ts';
export { parseSchedule, scheduleSchema } from './schema/schedule-schema.ts';
export type { Fault } from './verify/fault.ts';
export { type Verdict, verify } from './verify/verify.ts';
