import { type Compiled, NOT_FIXED } from '@lanebench/engine';

/** Every choice of a mode for each item. The array is reused. */
export function* modeChoices({ itemCount, modeFrom }: Compiled): Generator<Int32Array> {
  const modes = modeFrom.slice(0, itemCount);
  for (let item = 0; item < itemCount; ) {
    yield modes;
    for (item = 0; item < itemCount && ++modes[item] === modeFrom[item + 1]; item++) {
      modes[item] = modeFrom[item];
    }
  }
}

/**
 * Every order in which each item follows those that lead it, by the method of Varol and Rotem.
 * Fixed items stand first in all of them. The array is reused.
 */
export function* orders(problem: Compiled): Generator<Int32Array> {
  const isFixed = (item: number) => problem.fixedStart[item] !== NOT_FIXED;
  const home = problem.order.toSorted((a, b) => Number(isFixed(b)) - Number(isFixed(a)));
  const order = home.slice();
  // Where the item that is at home in each position now stands.
  const positionOf = home.map((_, position) => position);
  for (let mover = 1; mover > 0; ) {
    yield order;
    for (mover = home.length - 1; mover > 0; mover--) {
      const item = home[mover];
      const at = positionOf[mover];
      if (at > 0 && !isFixed(order[at - 1]) && !leads(problem, order[at - 1], item)) {
        order[at] = order[at - 1];
        order[--positionOf[mover]] = item;
        break;
      }
      order.copyWithin(at, at + 1, mover + 1);
      order[mover] = item;
      positionOf[mover] = mover;
    }
  }
}

function leads({ inFrom, linkSource, linkLeads }: Compiled, source: number, target: number) {
  for (let link = inFrom[target]; link < inFrom[target + 1]; link++) {
    if (linkSource[link] === source) return linkLeads[link] === 1;
  }
  return false;
}

/** Whether there are more than `limit` pairs of an order and a choice of modes. */
export function hasMoreThan(limit: number, problem: Compiled): boolean {
  const { itemCount, modeFrom } = problem;
  let choices = 1;
  for (let item = 0; item < itemCount; item++) choices *= modeFrom[item + 1] - modeFrom[item];
  let count = 0;
  for (const _ of orders(problem)) {
    count += choices;
    if (count > limit) return true;
  }
  return false;
}
