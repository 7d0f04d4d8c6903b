export type { Manifest } from './results/layout.ts';
export {
  type BestSchedule,
  type Results,
  readBestSchedule,
  readResults,
} from './results/read-results.ts';
export {
  type Environment,
  isFailure,
  OUTCOMES,
  type Row,
  type RunOutcome,
  rowSchema,
} from './results/row.ts';
