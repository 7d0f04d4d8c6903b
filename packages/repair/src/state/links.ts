import { type Compiled, groupByKey } from '@lanebench/engine';
import type { Layout } from './layout.ts';

/**
 * Dependencies and lags, seen from either end. An item's ties are `from[item]` up to
 * `from[item + 1]`.
 */
export class Links {
  readonly from: Int32Array;
  readonly other: Int32Array;
  private readonly isTarget: Uint8Array;
  private readonly min: Float64Array;
  private readonly max: Float64Array;

  constructor(
    { itemCount, linkSource, linkTarget, linkMin, linkMax }: Compiled,
    private readonly layout: Layout,
  ) {
    const count = linkSource.length;
    const ends = new Int32Array(2 * count);
    ends.set(linkTarget);
    ends.set(linkSource, count);
    const { from, members } = groupByKey(ends, itemCount);
    this.from = from;
    this.other = members.map((end) => ends[(end + count) % (2 * count)]);
    this.isTarget = new Uint8Array(members.map((end) => (end < count ? 1 : 0)));
    this.min = new Float64Array(members).map((end) => linkMin[end % count]);
    this.max = new Float64Array(members).map((end) => linkMax[end % count]);
  }

  /** The first start that a tie allows to an item of this length. */
  earliest(tie: number, length: number): number {
    const other = this.other[tie];
    return this.isTarget[tie]
      ? this.layout.end(other) + this.min[tie]
      : this.layout.start[other] - this.max[tie] - length;
  }

  latest(tie: number, length: number): number {
    const other = this.other[tie];
    return this.isTarget[tie]
      ? this.layout.end(other) + this.max[tie]
      : this.layout.start[other] - this.min[tie] - length;
  }

  isActive(tie: number): boolean {
    return this.layout.isPlaced[this.other[tie]] === 1;
  }

  /** As in figure 3.2, a broken link costs a whole duration however near the miss: the longer. */
  violationOfTie(tie: number, start: number, length: number): number {
    if (!this.isActive(tie)) return 0;
    const holds = start >= this.earliest(tie, length) && start <= this.latest(tie, length);
    return holds ? 0 : Math.max(1, length, this.layout.length(this.other[tie]));
  }

  /** It may stop adding once past `limit`. */
  violation(item: number, start: number, length: number, limit: number): number {
    let sum = 0;
    for (let tie = this.from[item]; tie < this.from[item + 1] && sum <= limit; tie++) {
      sum += this.violationOfTie(tie, start, length);
    }
    return sum;
  }

  /** The first start, from `earliest` on, that no tie finds too early. */
  notBefore(item: number, length: number, earliest: number): number {
    let bound = earliest;
    for (let tie = this.from[item]; tie < this.from[item + 1]; tie++) {
      if (this.isActive(tie)) bound = Math.max(bound, this.earliest(tie, length));
    }
    return bound;
  }

  /** The last start, up to `latest`, that no tie finds too late. */
  notAfter(item: number, length: number, latest: number): number {
    let bound = latest;
    for (let tie = this.from[item]; tie < this.from[item + 1]; tie++) {
      if (this.isActive(tie)) bound = Math.min(bound, this.latest(tie, length));
    }
    return bound;
  }
}
