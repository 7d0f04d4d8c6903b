import { defineExperiment } from 'lanebench/bench';

export default defineExperiment({
  name: 'The start plans of repair',
  description:
    'Section 4.1 of the thesis: repair from lane chains, from zero and from random. endLate is off, as the thesis has no such step.',
  instances: [
    { generator: 'phases', options: { systems: [10, 30], coupling: [0.1, 0.5] } },
    { generator: 'lhc', options: { circuits: [50, 100, 196], budgets: false } },
    { generator: 'taillard', options: { instance: ['ta01', 'ta02', 'ta11'] } },
  ],
  solvers: [
    {
      solver: 'repair',
      label: 'repair',
      settings: { start: ['chains', 'zero', 'random'], endLate: false },
    },
  ],
  seeds: [1, 2],
  timeLimit: 3,
});
