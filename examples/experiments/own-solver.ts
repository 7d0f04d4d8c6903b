import { defineExperiment } from 'lanebench/bench';

export default defineExperiment({
  name: 'Swap search against annealing',
  instances: [{ generator: 'jobshop', options: { jobs: [6, 10], machines: 6, seed: [1, 2, 3] } }],
  solvers: ['annealing', { module: '../solvers/swap-search.ts', settings: { swaps: [1, 3] } }],
  seeds: [1, 2],
  timeLimit: 0.5,
});
