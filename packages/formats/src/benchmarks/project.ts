import type { Item, Resource } from '@lanebench/model';
import { type Numbers, numbered } from './numbers.ts';

const MULTI_MODE =
  'this is a multi-mode project, in which an activity has several ways to run. Only single-mode projects are read.';

export const NON_RENEWABLE =
  'this project has non-renewable or doubly constrained resources. Only renewable ones are read.';

export interface Activity extends Item {
  readonly duration: number;
}

export function readCapacities(numbers: Numbers, count: number): Resource[] {
  const resources = numbered(count, (resource) => ({
    id: `R${resource}`,
    capacity: numbers.whole(`the capacity of resource ${resource}`),
  }));
  numbers.endLine(`the ${count} capacities`);
  return resources;
}

/** A duration, then a demand on each resource. */
export function readActivity(numbers: Numbers, id: number, resources: number): Activity {
  const duration = numbers.whole(`the duration of activity ${id}`);
  const uses: Record<string, number> = {};
  for (let resource = 1; resource <= resources; resource++) {
    const amount = numbers.whole(`a demand of activity ${id}`);
    if (amount > 0) uses[`R${resource}`] = amount;
  }
  return { id: String(id), duration, ...(Object.keys(uses).length > 0 && { uses }) };
}

export function readSuccessors(numbers: Numbers, id: number, first: number, last: number) {
  const count = numbers.count(`successors of activity ${id}`, 'arcs');
  return numbered(count, () => numbers.whole(`a successor of activity ${id}`, first, last));
}

/** PSPLIB and ProGen/max open each record with the activity's number, then its mode or modes. */
export function readRecordStart(numbers: Numbers, id: number): void {
  const found = numbers.whole(`the number of activity ${id}`);
  if (found !== id) numbers.refuse(`expected activity ${id}, but found ${found}.`);
  if (numbers.whole(`the mode of activity ${id}`, 1) > 1) numbers.refuse(MULTI_MODE);
}

export function readRequest(numbers: Numbers, id: number, resources: number): Activity {
  readRecordStart(numbers, id);
  const activity = readActivity(numbers, id, resources);
  numbers.endLine(`the ${resources} demands of activity ${id}`);
  return activity;
}

/** Turns lists of successors, which count from 1, into `after`. */
export function withPredecessors(activities: readonly Item[], successors: number[][]): Item[] {
  const before = activities.map(() => new Set<string>());
  successors.forEach((list, index) => {
    for (const successor of list) before[successor - 1].add(activities[index].id);
  });
  return activities.map((activity, index) =>
    before[index].size > 0 ? { ...activity, after: [...before[index]] } : activity,
  );
}
