import type { Scenario } from '../run/job.ts';
import type { Disturbances } from './experiment.ts';
import { combinations, withValues } from './grid.ts';

const DEFAULT_NOISE = 0.3;

/** One scenario for each combination. Without `simulate`, runs have none. */
export function scenariosOf(simulate: Disturbances | undefined): (Scenario | undefined)[] {
  if (!simulate) return [undefined];
  const given = Object.entries(simulate).filter(([, values]) => values !== undefined);
  return combinations({ noise: DEFAULT_NOISE, ...Object.fromEntries(given) }).map((values) => ({
    name: withValues('', values).trim(),
    values: values as Scenario['values'],
  }));
}
