import type { Prediction } from '@lanebench/model';
import { TimeSums } from './time-sums.ts';

/** Prediction blocks (section 4.2.2): the violation that is certain at each start of one item. */
export class Blocks {
  /** Block k has `values[k]` from `starts[k]` up to the next block. */
  starts: Float64Array = new Float64Array(0);
  private readonly values: number[] = [];
  private readonly changes = new TimeSums();

  /** Makes room for this many predictions. Add them, and then aggregate. */
  clear(predictions: number): void {
    this.changes.clear(4 * predictions + 2);
    this.changes.add(-Infinity, 0);
  }

  /** Adds what is predicted for an item of this length around one from `start` to `end`. */
  add(prediction: Required<Prediction>, length: number, start: number, end: number): void {
    const { changes } = this;
    const { before, together, after } = prediction;
    // The three blocks stay apart even for items of no length, or a value would count twice.
    if (before > 0) {
      changes.add(-Infinity, before);
      changes.add(start - Math.max(1, length) + 1, -before);
    }
    if (together > 0) {
      changes.add(start, together);
      changes.add(start + 1, -together);
    }
    if (after > 0) changes.add(Math.max(end, start + 1), after);
  }

  /** Algorithm 11: a new block begins wherever one of the added blocks begins or ends. */
  aggregate(): void {
    const { changes, values } = this;
    this.starts = changes.sortedTimes();
    let value = 0;
    for (let block = 0; block < this.starts.length; block++) {
      value += changes.sumAt(this.starts[block]);
      values[block] = value;
    }
  }

  valueAt(start: number): number {
    const { starts } = this;
    let block = 0;
    for (let stride = 1 << (31 - Math.clz32(starts.length)); stride > 0; stride >>= 1) {
      if (block + stride < starts.length && starts[block + stride] <= start) block += stride;
    }
    return this.values[block];
  }
}
