import { type Compiled, NOT_FIXED } from '../compile/compiled.ts';
import { ANY_MODE, type Plan } from '../plan.ts';
import { Timelines } from './timelines.ts';

/**
 * Serial list scheduling: each item in turn takes the earliest place that those before it leave.
 * Capacities always hold. Deadlines, fixed starts and maximum lags hold only if `excess` is 0.
 */
export class Decoder implements Plan {
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** `ANY_MODE` for an item that is not placed. */
  readonly mode: Int32Array;
  readonly timelines: Timelines;
  makespan = 0;
  /** By how much items start too late, in all. */
  excess = 0;
  /** The counted work: items placed since construction, and one for every four modes tried. */
  placed = 0;

  private readonly fixedItems: Int32Array;

  constructor(readonly problem: Compiled) {
    const { itemCount, order, fixedStart } = problem;
    this.start = new Float64Array(itemCount);
    this.end = new Float64Array(itemCount);
    this.mode = new Int32Array(itemCount).fill(ANY_MODE);
    this.timelines = new Timelines(problem);
    this.fixedItems = order.filter((item) => fixedStart[item] !== NOT_FIXED);
  }

  /**
   * Places every item and returns the makespan.
   * @param order Each item after those that lead it. Fixed items go first wherever they stand.
   * @param modes A mode for each item, or `ANY_MODE` for the one that ends first.
   */
  decode(order: Int32Array, modes?: Int32Array): number {
    this.reset(modes);
    for (let k = 0; k < order.length; k++) {
      const item = order[k];
      if (this.mode[item] === ANY_MODE) this.place(item, modes ? modes[item] : ANY_MODE);
    }
    return this.makespan;
  }

  /**
   * Like `decode`, but an item that turns out too early for a lag is moved later, which may move
   * others in turn. Each item placed allows up to `tries` such moves.
   */
  decodeWithRetries(order: Int32Array, tries: number, modes?: Int32Array): number {
    if (this.problem.openEnded) return this.decode(order, modes);
    this.reset(modes);
    const unsettled: number[] = [];
    for (const item of order) {
      if (this.mode[item] !== ANY_MODE) continue;
      const { excess } = this;
      this.place(item, modes ? modes[item] : ANY_MODE);
      if (this.excess > excess) unsettled.push(item);
      for (let next = 0; next < unsettled.length && next < tries; next++) {
        this.delayNeighbours(unsettled[next], unsettled, modes);
      }
      unsettled.length = 0;
    }
    this.makespan = 0;
    this.excess = 0;
    for (const item of order) {
      this.makespan = Math.max(this.makespan, this.end[item]);
      this.excess += this.lateness(item, this.mode[item], this.start[item]);
    }
    return this.makespan;
  }

  /** Leaves only the fixed items placed. */
  reset(modes?: Int32Array): void {
    this.timelines.reset();
    this.mode.fill(ANY_MODE);
    this.makespan = 0;
    this.excess = 0;
    for (const item of this.fixedItems) this.place(item, modes ? modes[item] : ANY_MODE);
  }

  /** Places one item, after those that lead it, no earlier than `notBefore`. */
  place(item: number, wanted = ANY_MODE, notBefore = 0): void {
    const { modeFrom, openEnded } = this.problem;
    const ready = Math.max(notBefore, this.readyAt(item));
    const hasChoice = wanted === ANY_MODE && modeFrom[item + 1] - modeFrom[item] > 1;
    const mode = hasChoice ? this.soonestMode(item, ready) : Math.max(wanted, modeFrom[item]);
    const start = this.earliestStart(item, mode, ready);
    if (!openEnded) this.excess += this.lateness(item, mode, start);
    this.put(item, mode, start);
  }

  /** Places one item exactly here, unchecked. */
  put(item: number, mode: number, start: number): void {
    const end = start + this.problem.modeLength[mode];
    this.timelines.reserveMode(mode, start);
    this.start[item] = start;
    this.end[item] = end;
    this.mode[item] = mode;
    if (end > this.makespan) this.makespan = end;
    this.placed++;
  }

  /** Takes an item out again. The caller restores `makespan` and `excess`. */
  lift(item: number): void {
    this.timelines.reserveMode(this.mode[item], this.start[item], -1);
    this.mode[item] = ANY_MODE;
  }

  /** The earliest start that the item's head and its placed sources allow. */
  readyAt(item: number): number {
    const { head, inFrom, linkSource, linkMin } = this.problem;
    let ready = head[item];
    for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
      const source = linkSource[link];
      if (this.mode[source] !== ANY_MODE) ready = Math.max(ready, this.end[source] + linkMin[link]);
    }
    return ready;
  }

  /** The first start from `ready` on that fits, and is not too early for a placed target. */
  earliestStart(item: number, mode: number, ready: number): number {
    const { openEnded, outFrom, outLink, linkTarget, linkMax, modeLength } = this.problem;
    let from = ready;
    for (let k = outFrom[item]; !openEnded && k < outFrom[item + 1]; k++) {
      const target = linkTarget[outLink[k]];
      if (this.mode[target] === ANY_MODE) continue;
      from = Math.max(from, this.start[target] - linkMax[outLink[k]] - modeLength[mode]);
    }
    return this.timelines.earliestFitOfMode(mode, from);
  }

  /** By how much this start is too late for the item's own window or a placed neighbour. */
  lateness(item: number, mode: number, start: number): number {
    const { deadline, fixedStart, modeLength, inFrom, outFrom, outLink } = this.problem;
    const { linkSource, linkTarget, linkMin, linkMax } = this.problem;
    const end = start + modeLength[mode];
    let late = Math.max(0, end - deadline[item]);
    if (fixedStart[item] !== NOT_FIXED) late = Math.max(late, start - fixedStart[item]);
    for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
      if (this.mode[linkSource[link]] === ANY_MODE) continue;
      late = Math.max(late, start - this.end[linkSource[link]] - linkMax[link]);
    }
    for (let k = outFrom[item]; k < outFrom[item + 1]; k++) {
      const target = linkTarget[outLink[k]];
      if (this.mode[target] === ANY_MODE) continue;
      late = Math.max(late, end + linkMin[outLink[k]] - this.start[target]);
    }
    return late;
  }

  /** Of the modes that are least late, the first that ends soonest. */
  private soonestMode(item: number, ready: number): number {
    const { modeFrom, modeLength, minLength, maxLength, holdFrom, resourceHoldFrom } = this.problem;
    let best = modeFrom[item];
    // Modes of one length hold resources alike, so these need fitting only once.
    const from =
      minLength[item] === maxLength[item]
        ? this.timelines.earliestFitOfHolds(resourceHoldFrom[best], holdFrom[best + 1], ready)
        : ready;
    let bestEnd = Infinity;
    let leastLate = Infinity;
    let tried = 0;
    for (let mode = best; mode < modeFrom[item + 1]; mode++) {
      if (leastLate === 0 && from + modeLength[mode] >= bestEnd) continue;
      const start = this.earliestStart(item, mode, from);
      tried++;
      const late = this.problem.openEnded ? 0 : this.lateness(item, mode, start);
      if (late > leastLate || (late === leastLate && start + modeLength[mode] >= bestEnd)) continue;
      best = mode;
      bestEnd = start + modeLength[mode];
      leastLate = late;
    }
    this.placed += tried >> 2;
    return best;
  }

  private delayNeighbours(item: number, moved: number[], modes?: Int32Array): void {
    const { inFrom, outFrom, outLink, linkSource, linkTarget, linkMin, linkMax } = this.problem;
    const delay = (other: number, by: number) => {
      const isMovable =
        this.mode[other] !== ANY_MODE && this.problem.fixedStart[other] === NOT_FIXED;
      if (by <= 0 || !isMovable) return;
      this.lift(other);
      this.place(other, modes ? modes[other] : ANY_MODE, this.start[other] + by);
      moved.push(other);
    };
    for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
      delay(linkSource[link], this.start[item] - this.end[linkSource[link]] - linkMax[link]);
    }
    for (let k = outFrom[item]; k < outFrom[item + 1]; k++) {
      const target = linkTarget[outLink[k]];
      delay(target, this.end[item] + linkMin[outLink[k]] - this.start[target]);
    }
  }
}
