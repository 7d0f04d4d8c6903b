import {
  type ClaimedSchedule,
  choiceOn,
  type Durations,
  type Item,
  lengthOf,
  type Placement,
  type Problem,
} from '@lanebench/model';

/** All that undo brings back. */
export interface Plan {
  readonly name: string;
  /** As it was opened, without the pins. */
  readonly problem: Problem;
  readonly schedule: ClaimedSchedule;
  /** Items that a replan must leave where the schedule has them. */
  readonly pins: ReadonlySet<string>;
}

export function placementsOf({ items = [] }: ClaimedSchedule): Map<string, Placement> {
  return new Map(items.map((placement) => [placement.id, placement]));
}

/** The item on the lanes of `choice`, at the whole time from 0 that is nearest to `time`. */
export function placed(item: Item, time: number, choice: Durations): Placement {
  const start = Math.max(0, Math.round(time));
  return { id: item.id, start, end: start + lengthOf(item, choice), lanes: Object.keys(choice) };
}

export function isSamePlace(a: Placement, b: Placement): boolean {
  const isSameTime = a.start === b.start && a.end === b.end;
  return isSameTime && hasSameLanes(a, b);
}

export function hasSameLanes(a: Placement, b: Placement): boolean {
  return a.lanes.length === b.lanes.length && a.lanes.every((lane) => b.lanes.includes(lane));
}

/** What a solver claimed of the schedule, such as its makespan, does not outlive a move. */
export function withMove(plan: Plan, move: Placement): Plan {
  const items = [...placementsOf(plan.schedule).set(move.id, move).values()];
  return { ...plan, schedule: { solver: 'by hand', items } };
}

export function withPinToggled(plan: Plan, id: string): Plan {
  const pins = new Set(plan.pins);
  if (!pins.delete(id)) pins.add(id);
  return { ...plan, pins };
}

/** The problem in which each pinned item has a fixed start, and no choice of lanes. */
export function pinnedProblem({ problem, schedule, pins }: Plan): Problem {
  if (pins.size === 0) return problem;
  const placements = placementsOf(schedule);
  const items = problem.items.map((item) => {
    const placement = placements.get(item.id);
    if (!placement || !pins.has(item.id)) return item;
    const { start, lanes } = placement;
    const { alternatives, ...rest } = item;
    const choice = alternatives && choiceOn(item, lanes);
    return { ...(choice ? { ...rest, durations: choice } : item), fixedStart: start };
  });
  return { ...problem, items };
}
