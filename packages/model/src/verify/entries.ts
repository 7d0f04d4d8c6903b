import { choiceOn, type Item, lengthOf, type Problem } from '../problem.ts';
import type { Placement } from '../schedule.ts';
import type { Entries, Entry, Report } from './fault.ts';

/** Matches placements with items, one for one. Other checks see only the sound ones. */
export function checkEntries(
  problem: Problem,
  placements: readonly Placement[],
  report: Report,
): Entries {
  const { items } = problem;
  const isInOrder =
    placements.length === items.length && items.every(({ id }, k) => placements[k].id === id);
  const matched = isInOrder ? placements : matchById(items, placements, report);
  const entries = new Map<string, Entry>();
  items.forEach((item, k) => {
    const entry = entryOf(item, matched[k], report);
    if (entry) entries.set(item.id, entry);
  });
  return entries;
}

function matchById(items: readonly Item[], placements: readonly Placement[], report: Report) {
  const known = new Set(items.map(({ id }) => id));
  const byId = new Map<string, Placement>();
  for (const placement of placements) {
    const { id, start } = placement;
    if (!known.has(id)) report('entry', [id], [start], `"${id}" is not an item of the problem`);
    else if (byId.has(id)) report('entry', [id], [start], `"${id}" is listed twice`);
    byId.set(id, placement);
  }
  return items.map(({ id }) => byId.get(id));
}

function entryOf(item: Item, placement: Placement | undefined, report: Report): Entry | undefined {
  const { id } = item;
  if (!placement) return void report('entry', [id], [], `"${id}" is not scheduled`);

  const { start, end, lanes } = placement;
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end)) {
    const message = `"${id}" runs from ${start} to ${end}, but times are whole numbers`;
    return void report('entry', [id], [start, end], message);
  }
  const choice = choiceOn(item, lanes);
  if (!choice) {
    const message = `"${id}" cannot run on the lanes ${JSON.stringify(lanes)}`;
    return void report('lanes', [id], [start], message);
  }
  const length = lengthOf(item, choice);
  if (end - start !== length) {
    const message = `"${id}" runs from ${start} to ${end}, but lasts ${length}`;
    return void report('duration', [id], [start, end], message);
  }
  return { id, start, end, lanes, item, choice };
}
