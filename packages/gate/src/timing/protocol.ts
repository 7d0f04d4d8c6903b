// The gate speaks with the stopwatch of other revisions too, so these forms may only grow.
import type { Job } from '@lanebench/harness';

/** In milliseconds. */
export interface Reading {
  readonly wall: number;
  readonly cpu: number;
}

/** A job, and the name that its solver must have. */
export type NamedJob = Job & { readonly name: string };

/** `load` replaces the jobs in hand, and `time` times the one with that index once. */
export type Request =
  | { readonly load: readonly NamedJob[]; readonly scratch: string }
  | { readonly time: number | 'calibration' };

export type Reply = Reading | { readonly error: string };

export const NO_TIME: Reading = { wall: 0, cpu: 0 };

export const plus = (a: Reading, b: Reading): Reading => ({
  wall: a.wall + b.wall,
  cpu: a.cpu + b.cpu,
});
