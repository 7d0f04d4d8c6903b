export {
  defineExperiment,
  type Experiment,
  type InstanceEntry,
  type Row,
  readResults,
  type SolverEntry,
} from '@lanebench/harness';
