import type { Compiled } from '../compile/compiled.ts';
import { groupByKey } from '../compile/groups.ts';

/** What items take of each owner whichever mode they run in. */
export interface Demands {
  /** The demands on owner o are `from[o]` up to `from[o + 1]`, in the order of the items. */
  readonly from: Int32Array;
  readonly item: Int32Array;
  readonly length: Float64Array;
  readonly amount: Float64Array;
}

/** For each owner that all the modes of an item hold, visits the shortest of those holds. */
export function forEachCertainHold(
  problem: Compiled,
  visit: (item: number, hold: number) => void,
): void {
  const { itemCount, ownerCount, modeFrom, holdFrom, holdOwner, holdLength } = problem;
  const modesUsing = new Int32Array(ownerCount);
  const shortest = new Int32Array(ownerCount);
  for (let item = 0; item < itemCount; item++) {
    const first = holdFrom[modeFrom[item]];
    const end = holdFrom[modeFrom[item + 1]];
    const modeCount = modeFrom[item + 1] - modeFrom[item];
    if (modeCount === 1) {
      for (let hold = first; hold < end; hold++) visit(item, hold);
      continue;
    }
    for (let hold = first; hold < end; hold++) {
      const owner = holdOwner[hold];
      if (modesUsing[owner]++ === 0 || holdLength[hold] < holdLength[shortest[owner]])
        shortest[owner] = hold;
      if (modesUsing[owner] === modeCount) visit(item, shortest[owner]);
    }
    for (let hold = first; hold < end; hold++) modesUsing[holdOwner[hold]] = 0;
  }
}

export function certainDemands(problem: Compiled): Demands {
  const { ownerCount, holdOwner, holdLength, holdAmount } = problem;
  const holds: number[] = [];
  const items: number[] = [];
  forEachCertainHold(problem, (item, hold) => {
    holds.push(hold);
    items.push(item);
  });

  const { from, members } = groupByKey(
    holds.map((hold) => holdOwner[hold]),
    ownerCount,
  );
  const item = new Int32Array(members.length);
  const length = new Float64Array(members.length);
  const amount = new Float64Array(members.length);
  for (let k = 0; k < members.length; k++) {
    item[k] = items[members[k]];
    length[k] = holdLength[holds[members[k]]];
    amount[k] = holdAmount[holds[members[k]]];
  }
  return { from, item, length, amount };
}
