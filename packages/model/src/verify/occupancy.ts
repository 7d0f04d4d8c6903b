import type { Interval, Problem, Resource } from '../problem.ts';
import type { Entries, Report } from './fault.ts';

interface Load {
  readonly id: string;
  readonly start: number;
  readonly end: number;
  readonly amount: number;
}

type Loads = Map<string, Load[]>;
type Noun = 'lane' | 'resource';

/** Lanes run one item at a time, resources stay within capacity, and neither is used when closed. */
export function checkOccupancy(problem: Problem, entries: Entries, report: Report): void {
  const onLanes: Loads = new Map();
  const onResources: Loads = new Map();
  for (const { id, start, end, lanes, choice, item } of entries.values()) {
    for (const lane of lanes)
      add(onLanes, lane, { id, start, end: start + choice[lane], amount: 1 });
    for (const resource in item.uses) {
      add(onResources, resource, { id, start, end, amount: item.uses[resource] });
    }
  }
  checkOwners('lane', problem.lanes, onLanes, report);
  checkOwners('resource', problem.resources, onResources, report);
}

function checkOwners(noun: Noun, owners: Problem['resources'], loadsOn: Loads, report: Report) {
  for (const owner of owners ?? []) {
    const loads = loadsOn.get(owner.id);
    if (!loads) continue;
    checkCapacity(noun, owner, loads, report);
    if (owner.unavailable) checkClosures(noun, owner, owner.unavailable, loads, report);
  }
}

function add(loads: Loads, owner: string, load: Load): void {
  if (load.end === load.start || load.amount === 0) return;
  const list = loads.get(owner);
  if (list) list.push(load);
  else loads.set(owner, [load]);
}

const RULES = { lane: 'overlap', resource: 'capacity' };

function checkCapacity(noun: Noun, owner: Resource, loads: Load[], report: Report) {
  const { capacity = 1 } = owner;
  loads.sort((a, b) => a.start - b.start);
  // Where each load is alone and fits, as on any sound lane, there is nothing to add up.
  const isAlone = (load: Load, k: number) => k === 0 || loads[k - 1].end <= load.start;
  if (loads.every((load, k) => load.amount <= capacity && isAlone(load, k))) return;

  const byEnd = loads.toSorted((a, b) => a.end - b.end);
  const started: Load[] = [];
  let level = 0;
  let ended = 0;
  for (const load of loads) {
    while (byEnd[ended].end <= load.start) level -= byEnd[ended++].amount;
    level += load.amount;
    started.push(load);
    if (level <= capacity) continue;
    const ids = latestRunning(started, load.start).map(({ id }) => id);
    const users = ids.map((id) => `"${id}"`).join(', ') + (ids.length < MOST_NAMED ? '' : ', ...');
    const message = `${noun} "${owner.id}" has room for ${capacity}, but holds ${level} at ${load.start}: ${users}`;
    report(RULES[noun], ids, [load.start], message);
  }
}

/** Keeps the report on a heap of overlapping items linear in their number. */
const MOST_NAMED = 12;

/** The loads that started last and still run. Those that it finds ended, it drops. */
function latestRunning(started: Load[], time: number): Load[] {
  const running: Load[] = [];
  while (started.length > 0 && running.length < MOST_NAMED) {
    running.push(...started.splice(-1).filter(({ end }) => end > time));
  }
  started.push(...running.toReversed());
  return running;
}

function checkClosures(
  noun: Noun,
  owner: Resource,
  closures: readonly Interval[],
  loads: readonly Load[],
  report: Report,
): void {
  for (const [from, to] of closures) {
    for (const { id, start, end } of loads) {
      if (start >= to || end <= from) continue;
      const message = `"${id}" holds ${noun} "${owner.id}" from ${start} to ${end}, but it is unavailable from ${from} to ${to}`;
      report('unavailable', [id], [start, end, from, to], message);
    }
  }
}
