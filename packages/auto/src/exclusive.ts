import type { Compiled } from '@lanebench/engine';

/** 1 for each owner that can never hold two items at once. */
export function exclusiveOwners({
  ownerCount,
  capacity,
  holdOwner,
  holdAmount,
}: Compiled): Uint8Array {
  const isExclusive = new Uint8Array(ownerCount).fill(1);
  for (let hold = 0; hold < holdOwner.length; hold++) {
    if (2 * holdAmount[hold] <= capacity[holdOwner[hold]]) isExclusive[holdOwner[hold]] = 0;
  }
  return isExclusive;
}
