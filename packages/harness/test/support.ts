import { defineSolver } from '@lanebench/engine';
import { parseExperiment, planExperiment } from '@lanebench/harness';

export const pair = {
  version: 1,
  name: 'pair',
  lanes: [{ id: 'S' }],
  items: [
    { id: 'a', durations: { S: 2 } },
    { id: '__proto__', durations: { S: 3 } },
  ],
};

/** A valid answer for `pair`, with a gap of this length. */
export const answer = (gap = 0) => ({
  outcome: 'feasible',
  makespan: 5 + gap,
  lowerBound: 0,
  ms: 1,
  items: [
    { id: 'a', start: 0, end: 2, lanes: ['S'] },
    { id: '__proto__', start: 2 + gap, end: 5 + gap, lanes: ['S'] },
  ],
});

export const environment = {
  ...{ lanebench: '1.0.0', node: 'v20', machine: 'm', platform: 'p', cpu: 'c' },
  ...{ cores: 2, memoryMb: 1 },
};

const settings = { size: { default: 1, min: 1, help: '' }, fast: { default: false, help: '' } };
const solvers = ['one', 'two'].map((name) => defineSolver({ name, settings, search() {} }));

export function plan(changes = {}, { folder = '.', code = 'code', warnings = [] } = {}) {
  const data = { name: 'trial', instances: [{ problem: pair }], solvers: ['one'], ...changes };
  return planExperiment(
    { experiment: parseExperiment(data, 'trial.json'), source: 'trial.json', folder },
    { solvers, runner: '', version: '1.0.0', code },
    (warning) => warnings.push(warning),
  );
}

export async function instances(entries, options) {
  return (await plan({ instances: entries }, options)).runs.map((run) => run.instance);
}
