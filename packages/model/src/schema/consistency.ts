import { didYouMean, InputError } from '../input-error.ts';
import { choicesOf, type Item, lengthOf, type Problem } from '../problem.ts';
import type { Locate, Path } from './parse-with.ts';

type Refuse = (path: Path, detail: string) => never;

/** What a schema cannot say: unique ids, references that resolve, and times that stay exact. */
export function checkConsistency(problem: Problem, locate: Locate): void {
  const refuse: Refuse = (path, detail) => {
    throw new InputError(locate(path), detail);
  };
  const expectLane = referenceCheck(problem, 'lanes', 'a lane', refuse);
  const expectResource = referenceCheck(problem, 'resources', 'a resource', refuse);
  const expectItem = referenceCheck(problem, 'items', 'an item', refuse);

  problem.items.forEach((item, index) => {
    const path = ['items', index];
    checkChoices(item, path, refuse);
    const field = item.alternatives ? 'alternatives' : 'durations';
    for (const choice of choicesOf(item)) for (const id in choice) expectLane(id, path, field);
    for (const id in item.uses) expectResource(id, path, 'uses');
    for (const id of item.after ?? []) expectItem(id, path, 'after');
  });
  problem.lags?.forEach((lag, index) => {
    expectItem(lag.from, ['lags', index], 'from');
    expectItem(lag.to, ['lags', index], 'to');
  });
  if (horizonOf(problem) > Number.MAX_SAFE_INTEGER) {
    const limit = `${Number.MAX_SAFE_INTEGER}, beyond which they are not exact`;
    refuse([], `the times add up to more than ${limit}. Use a coarser time unit.`);
  }
}

function referenceCheck(
  problem: Problem,
  list: 'lanes' | 'resources' | 'items',
  noun: string,
  refuse: Refuse,
) {
  const ids = new Set<string>();
  problem[list]?.forEach(({ id }, index) => {
    if (ids.has(id)) refuse([list, index], `the id "${id}" is used twice.`);
    ids.add(id);
  });
  return (id: string, path: Path, field: string) => {
    if (ids.has(id)) return;
    refuse(path, `"${field}" names "${id}", which is not ${noun}.${didYouMean(id, ids)}`);
  };
}

const LENGTH_FIELDS = ['durations', 'alternatives', 'duration'] as const;

function checkChoices(item: Item, path: Path, refuse: Refuse): void {
  const given = LENGTH_FIELDS.filter((field) => item[field] !== undefined);
  if (given.length !== 1) {
    const found = given.length === 0 ? 'none' : given.map((field) => `"${field}"`).join(' and ');
    refuse(
      path,
      `an item takes one of "durations", "alternatives" and "duration", but has ${found}.`,
    );
  }
  if (item.duration !== undefined) return;
  const laneSets = choicesOf(item).map((choice) => Object.keys(choice));
  if (laneSets.some((lanes) => lanes.length === 0)) {
    refuse(path, `"${given[0]}" names no lane. An item without a lane takes "duration".`);
  }
  if (laneSets.length === 1) return;
  const seen = new Set<string>();
  for (const lanes of laneSets) {
    const key = JSON.stringify(lanes.sort());
    if (seen.has(key)) refuse(path, `two alternatives have the same lanes, ${key}.`);
    seen.add(key);
  }
}

/** If the problem has a schedule at all, it has one that ends by this time. */
export function horizonOf(problem: Problem): number {
  let latest = 0;
  let total = 0;
  for (const owner of [...(problem.lanes ?? []), ...(problem.resources ?? [])]) {
    for (const [, to] of owner.unavailable ?? []) latest = Math.max(latest, to);
  }
  for (const item of problem.items) {
    latest = Math.max(latest, item.release ?? 0, item.fixedStart ?? 0);
    total += choicesOf(item).reduce((most, choice) => Math.max(most, lengthOf(item, choice)), 0);
  }
  for (const { min = 0, max = 0 } of problem.lags ?? []) total += Math.max(0, min, -max);
  return latest + total;
}
