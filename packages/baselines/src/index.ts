import type { Solver } from '@lanebench/engine';

export const baselines: readonly Solver[] = [];
