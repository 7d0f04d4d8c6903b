export {
  defineSolver,
  type Improvement,
  InvalidScheduleError,
  type Run,
  type Setting,
  type Solver,
} from '@lanebench/engine';
export {
  type ClaimedSchedule,
  type Constraint,
  type Fault,
  InputError,
  type Item,
  type ItemConstraint,
  type Lag,
  type Lane,
  type PairConstraint,
  type PlacedItem,
  type Placement,
  type Prediction,
  type Problem,
  parseProblem,
  type Resource,
  type Schedule,
  type Step,
  type Verdict,
} from '@lanebench/model';
export { type SolveOptions, solve } from './solve.ts';
export { verify } from './verify.ts';
