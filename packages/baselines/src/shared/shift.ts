import type { Compiled, Random } from '@lanebench/engine';

/** Moves a random item to a random position between those that lead it and those that it leads. */
export function shifter(problem: Compiled, random: Random): (order: Int32Array) => void {
  const { itemCount, inFrom, outFrom, outLink, linkSource, linkTarget, linkLeads } = problem;
  const positionOf = new Int32Array(itemCount);

  return (order) => {
    for (let position = 0; position < itemCount; position++) positionOf[order[position]] = position;
    const item = random.below(itemCount);
    let first = 0;
    let last = itemCount - 1;
    for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
      if (linkLeads[link]) first = Math.max(first, positionOf[linkSource[link]] + 1);
    }
    for (let k = outFrom[item]; k < outFrom[item + 1]; k++) {
      if (linkLeads[outLink[k]]) last = Math.min(last, positionOf[linkTarget[outLink[k]]] - 1);
    }
    const from = positionOf[item];
    const to = random.between(first, last);
    if (to < from) order.copyWithin(to + 1, to, from);
    else order.copyWithin(from, from + 1, to + 1);
    order[to] = item;
  };
}
