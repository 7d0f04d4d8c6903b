import type { Interval, Placement, Problem, Resource } from '@lanebench/model';
import { type Bar, barsOf, stack } from './bars.ts';

/** How much of a resource is in use over time. */
export interface Load {
  readonly capacity: number;
  readonly peak: number;
  /** Each level lasts until the next one's time. The last is 0. */
  readonly levels: readonly (readonly [time: number, level: number])[];
}

export interface Row {
  readonly type: 'lane' | 'resource' | 'no lane';
  readonly label: string;
  /** The height, where a lane has 1. */
  readonly size: number;
  /** By start. */
  readonly bars: readonly Bar[];
  readonly closures: readonly Interval[];
  readonly load?: Load;
}

/** The part of a resource's `size` that shows its load, above its items. */
export const LOAD_SIZE = 1.5;

const MOST_RESOURCE_TRACKS = 6;

/** One row for each lane, and a last one for the items that have none. */
export function laneRows(problem: Problem, placements: readonly Placement[]): Row[] {
  const { onLanes, withoutLane } = barsOf(problem, placements);
  const rows = (problem.lanes ?? []).map(({ id, unavailable = [] }): Row => {
    const bars = onLanes.get(id) ?? [];
    stack(bars);
    return { type: 'lane', label: id, size: 1, bars, closures: unavailable };
  });
  if (withoutLane.length === 0) return rows;
  const size = stackEvenly(withoutLane);
  return [...rows, { type: 'no lane', label: 'no lane', size, bars: withoutLane, closures: [] }];
}

/** One row for each resource. Its size does not depend on the plan, so rows stay put in a drag. */
export function resourceRows(problem: Problem, placements: readonly Placement[]): Row[] {
  const { onResources } = barsOf(problem, placements);
  return (problem.resources ?? []).map((resource): Row => {
    const { id, unavailable = [] } = resource;
    const bars = onResources.get(id) ?? [];
    const load = loadOf(resource, bars);
    const tracks = Math.max(1, Math.min(load.capacity, bars.length, MOST_RESOURCE_TRACKS));
    if (load.capacity > 1) stackEvenly(bars, tracks);
    else stack(bars);
    const size = LOAD_SIZE + tracks;
    return { type: 'resource', label: id, size, bars, closures: unavailable, load };
  });
}

/** Where overlap is normal, bars of one height are easier to read than bars that fill the row. */
function stackEvenly(bars: Bar[], least = 1): number {
  const tracks = Math.max(least, stack(bars));
  for (const bar of bars) bar.tracks = tracks;
  return tracks;
}

function loadOf({ id, capacity = 1 }: Resource, bars: readonly Bar[]): Load {
  const changes = new Map<number, number>();
  for (const { item, start, end } of bars) {
    const amount = item.uses?.[id] ?? 0;
    changes.set(start, (changes.get(start) ?? 0) + amount);
    changes.set(end, (changes.get(end) ?? 0) - amount);
  }
  let level = 0;
  let peak = 0;
  const levels = [...changes]
    .sort(([a], [b]) => a - b)
    .map(([time, change]) => {
      level += change;
      peak = Math.max(peak, level);
      return [time, level] as const;
    });
  return { capacity, peak, levels };
}

/** The top of each row in units of `size`, and at the end their total. */
export function topsOf(rows: readonly Row[]): number[] {
  const tops = [0];
  for (const { size } of rows) tops.push(tops[tops.length - 1] + size);
  return tops;
}
