import { ANY_MODE, type Compiled, Decoder, NOT_FIXED } from '@lanebench/engine';
import type { Search, Steps } from '../method.ts';

const MOST_ITEMS = 12;
const WORK_PER_STEP = 3000;

/** Whether a problem is so small that all its orders can be tried, and so plain that they suffice. */
export function isEnumerable(problem: Compiled): boolean {
  const { itemCount, modeFrom, linkLeads, linkMax, fixedStart } = problem;
  return (
    itemCount <= MOST_ITEMS &&
    modeFrom[itemCount] === itemCount &&
    !linkLeads.includes(0) &&
    linkMax.every((max) => max === Infinity) &&
    fixedStart.every((start) => start === NOT_FIXED)
  );
}

/**
 * Tries every order in which starts never fall. Some shortest plan is decoded by such an order,
 * and unlike clause learning this takes no longer when times are in fine units.
 */
export function* enumeration({ problem, standing }: Search): Steps {
  const { order, minLength, tail, deadline, inFrom, linkSource } = problem;
  const decoder = new Decoder(problem);
  const isPlaced = (item: number) => decoder.mode[item] !== ANY_MODE;
  const isReady = (item: number) => {
    for (let link = inFrom[item]; link < inFrom[item + 1]; link++)
      if (!isPlaced(linkSource[link])) return false;
    return true;
  };
  const startsAt = Array.from(order, () => new Float64Array(order.length));
  let work = 0;

  /** Notes where each item would go next. False if that is already too late for one. */
  const findStarts = (starts: Float64Array, lastStart: number) => {
    for (const item of order) {
      if (isPlaced(item)) continue;
      work += 0.5;
      starts[item] = decoder.earliestStart(item, item, decoder.readyAt(item));
      const end = Math.max(starts[item], lastStart) + minLength[item];
      if (end > deadline[item] || end + tail[item] >= standing.makespan) return false;
      // It fits before all that is still to come, so a sooner order has it there.
      if (starts[item] < lastStart && starts[item] + minLength[item] <= lastStart && isReady(item))
        return false;
    }
    return true;
  };

  function* extend(depth: number, lastStart: number, lastRank: number): Steps {
    if (depth === order.length) return standing.offer(decoder, decoder.makespan);
    if (work >= WORK_PER_STEP) {
      yield Math.ceil(work);
      work = 0;
    }
    const starts = startsAt[depth];
    if (!findStarts(starts, lastStart)) return;
    const { makespan } = decoder;
    for (let rank = 0; rank < order.length; rank++) {
      const item = order[rank];
      const isInTurn = starts[item] > lastStart || (starts[item] === lastStart && rank > lastRank);
      if (isPlaced(item) || !isInTurn || !isReady(item)) continue;
      work += 2;
      decoder.put(item, item, starts[item]);
      if (decoder.makespan < standing.makespan) yield* extend(depth + 1, starts[item], rank);
      decoder.lift(item);
      decoder.makespan = makespan;
    }
  }

  yield* extend(0, 0, -1);
  standing.raiseBound(standing.makespan);
}
