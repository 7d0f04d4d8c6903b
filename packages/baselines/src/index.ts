import type { Solver } from '@lanebench/engine';
import { annealing } from './annealing/index.ts';
import { antColony } from './ant-colony/index.ts';
import { generateAndTest } from './generate-and-test/index.ts';
import { genetic } from './genetic/index.ts';
import { treeSearch } from './tree-search/index.ts';

export { generateAndTest };

/** The methods that the thesis weighs in section 2.3, but for heuristic repair. */
export const baselines: readonly Solver[] = [
  treeSearch,
  annealing,
  genetic,
  antColony,
  generateAndTest,
];
