import { median } from '@lanebench/statistics';
import { greatest, present } from '../lists.ts';
import type { Entry } from './instances.ts';

/** Replan times over the seeds of a simulation, or nothing if a run failed or none recorded them. */
export function latencyOf({ solved, missed }: Entry) {
  const times = present(solved.map(({ simulation }) => simulation?.replanMs));
  if (missed > 0 || times.length === 0) return undefined;
  return {
    median: median(times.map((time) => time.median)),
    p99: median(times.map((time) => time.p99)),
    max: greatest(times.map((time) => time.max)),
  };
}
