import type { Lane, Problem } from '../problem.ts';
import type { Entries, Report } from './fault.ts';

interface Load {
  readonly id: string;
  readonly start: number;
  readonly end: number;
  readonly amount: number;
}

type Loads = Map<string, Load[]>;

/** Lanes run one item at a time, resources stay within capacity, and neither is used when closed. */
export function checkOccupancy(problem: Problem, entries: Entries, report: Report): void {
  const onLanes: Loads = new Map();
  const onResources: Loads = new Map();
  for (const { id, start, end, choice, item } of entries.values()) {
    for (const lane in choice)
      add(onLanes, lane, { id, start, end: start + choice[lane], amount: 1 });
    for (const resource in item.uses) {
      add(onResources, resource, { id, start, end, amount: item.uses[resource] });
    }
  }
  for (const lane of problem.lanes ?? []) {
    const loads = onLanes.get(lane.id) ?? [];
    checkCapacity('overlap', `lane "${lane.id}"`, 1, loads, report);
    checkClosures('lane', lane, loads, report);
  }
  for (const resource of problem.resources ?? []) {
    const loads = onResources.get(resource.id) ?? [];
    checkCapacity('capacity', `resource "${resource.id}"`, resource.capacity ?? 1, loads, report);
    checkClosures('resource', resource, loads, report);
  }
}

function add(loads: Loads, owner: string, load: Load): void {
  if (load.end === load.start || load.amount === 0) return;
  const list = loads.get(owner);
  if (list) list.push(load);
  else loads.set(owner, [load]);
}

/** Keeps the report on a heap of overlapping items linear in their number. */
const MOST_NAMED = 12;

function checkCapacity(
  rule: string,
  owner: string,
  capacity: number,
  loads: Load[],
  report: Report,
) {
  loads.sort((a, b) => a.start - b.start);
  const byEnd = loads.toSorted((a, b) => a.end - b.end);
  const running = new Set<Load>();
  let level = 0;
  let ended = 0;
  for (const load of loads) {
    for (; byEnd[ended].end <= load.start; ended++) {
      level -= byEnd[ended].amount;
      running.delete(byEnd[ended]);
    }
    level += load.amount;
    if (level > capacity) {
      const ids = [load.id];
      for (const other of running) if (ids.push(other.id) === MOST_NAMED) break;
      const users =
        ids.map((id) => `"${id}"`).join(', ') + (running.size < MOST_NAMED ? '' : ' and more');
      const message = `${owner} has room for ${capacity}, but holds ${level} at ${load.start}: ${users}`;
      report(rule, ids, [load.start], message);
    }
    running.add(load);
  }
}

function checkClosures(noun: string, owner: Lane, loads: readonly Load[], report: Report): void {
  for (const [from, to] of owner.unavailable ?? []) {
    for (const { id, start, end } of loads) {
      if (start >= to || end <= from) continue;
      const message = `"${id}" holds ${noun} "${owner.id}" from ${start} to ${end}, but it is unavailable from ${from} to ${to}`;
      report('unavailable', [id], [start, end, from, to], message);
    }
  }
}
