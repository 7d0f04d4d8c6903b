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

export function certainDemands(problem: Compiled): Demands {
  const { itemCount, ownerCount, modeFrom, holdFrom, holdOwner, holdLength, holdAmount } = problem;
  const modesUsing = new Int32Array(ownerCount);
  const shortest = new Int32Array(ownerCount);
  const holds: number[] = [];
  const items: number[] = [];
  const owners: number[] = [];
  for (let item = 0; item < itemCount; item++) {
    const first = holdFrom[modeFrom[item]];
    const end = holdFrom[modeFrom[item + 1]];
    for (let hold = first; hold < end; hold++) {
      const owner = holdOwner[hold];
      if (modesUsing[owner]++ === 0 || holdLength[hold] < holdLength[shortest[owner]]) {
        shortest[owner] = hold;
      }
      if (modesUsing[owner] < modeFrom[item + 1] - modeFrom[item]) continue;
      holds.push(shortest[owner]);
      items.push(item);
      owners.push(owner);
    }
    for (let hold = first; hold < end; hold++) modesUsing[holdOwner[hold]] = 0;
  }

  const { from, members } = groupByKey(owners, ownerCount);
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
