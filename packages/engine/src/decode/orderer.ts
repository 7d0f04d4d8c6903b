import type { Compiled } from '../compile/compiled.ts';
import { longestPaths } from '../compile/longest-paths.ts';
import { IndexHeap } from '../index-heap.ts';

/** Turns any priorities into an order that a decoder accepts. */
export class Orderer {
  private readonly waiting: Int32Array;
  private readonly ready: IndexHeap;

  constructor(private readonly problem: Compiled) {
    this.waiting = new Int32Array(problem.itemCount);
    this.ready = new IndexHeap(new Float64Array(problem.itemCount));
  }

  /** Least key first, except that each item follows those that lead it. */
  sort(keys: ArrayLike<number>, order: Int32Array = new Int32Array(keys.length)): Int32Array {
    const { itemCount, outFrom, outLink, linkTarget, linkLeads } = this.problem;
    const { waiting, ready } = this;
    ready.keys.set(keys);
    for (let link = 0; link < linkLeads.length; link++)
      waiting[linkTarget[link]] += linkLeads[link];
    for (let item = 0; item < itemCount; item++) if (waiting[item] === 0) ready.update(item);
    for (let position = 0; position < itemCount; position++) {
      const item = ready.pop();
      order[position] = item;
      for (let k = outFrom[item]; k < outFrom[item + 1]; k++) {
        const link = outLink[k];
        if (linkLeads[link] && --waiting[linkTarget[link]] === 0) ready.update(linkTarget[link]);
      }
    }
    return order;
  }
}

/** Each item's latest start for deadlines, fixed starts and this makespan: a sound priority. */
export function latestStarts(problem: Compiled, makespan: number): Float64Array {
  const { deadline, fixedStart, minLength, maxLength } = problem;
  const slack = deadline.map((end, item) => {
    const fixedEnd = fixedStart[item] < 0 ? Infinity : fixedStart[item] + maxLength[item];
    return makespan - Math.min(makespan, end, fixedEnd);
  });
  const tails = problem.openEnded
    ? problem.tail
    : longestPaths(problem, 'backward', slack).distance;
  return tails.map((tail, item) => makespan - tail - minLength[item]);
}
