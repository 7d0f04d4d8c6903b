import type { Settings } from '@lanebench/engine';

/** Each of these changes the time taken, and never the schedule. */
export interface Optimisations {
  readonly earlyCancel: boolean;
  readonly violatorHeap: boolean;
  readonly constraintMap: boolean;
  readonly predictions: boolean;
  readonly parallelClusters: boolean;
  readonly skipStuck: boolean;
}

export interface RepairSettings extends Optimisations {
  readonly start: 'chains' | 'zero' | 'random';
}

export const SETTINGS: Settings<RepairSettings> = {
  start: {
    default: 'chains',
    choices: ['chains', 'zero', 'random'],
    help: 'the plan to repair, unless an earlier schedule is given',
  },
  earlyCancel: { default: true, help: 'stop checking a place once it cannot win' },
  violatorHeap: { default: true, help: 'keep violators in a heap, not search for the worst' },
  constraintMap: { default: true, help: "after a move, update only the item's partners" },
  predictions: { default: true, help: "skip places that users' pair rules predict to be worse" },
  parallelClusters: { default: true, help: 'repair large independent clusters on threads' },
  skipStuck: { default: true, help: 'retry a stuck violator only once a partner has moved' },
};
