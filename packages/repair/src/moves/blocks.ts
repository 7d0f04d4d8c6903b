import type { Prediction } from '@lanebench/model';

/**
 * Prediction blocks (section 4.2.2): the violation that is certain at each start of one item.
 * Adding a prediction aggregates it with those before it.
 */
export class Blocks {
  private readonly changes = new Map<number, number>();
  private readonly starts: number[] = [];
  private readonly values: number[] = [];

  clear(): void {
    this.changes.clear();
    this.starts.length = 0;
  }

  /** Adds what is predicted for an item of this length around one from `start` to `end`. */
  add(prediction: Required<Prediction>, length: number, start: number, end: number): void {
    // The three blocks stay apart even for items of no length, or a value would count twice.
    this.addBlock(-Infinity, start - Math.max(1, length) + 1, prediction.before);
    this.addBlock(start, start + 1, prediction.together);
    this.addBlock(Math.max(end, start + 1), Infinity, prediction.after);
    if (this.starts.length > 0) this.starts.length = 0;
  }

  valueAt(start: number): number {
    const { starts, values } = this;
    if (starts.length === 0) this.aggregate();
    let block = 0;
    for (let stride = 1 << (31 - Math.clz32(starts.length)); stride > 0; stride >>= 1) {
      if (block + stride < starts.length && starts[block + stride] <= start) block += stride;
    }
    return values[block];
  }

  private addBlock(from: number, to: number, value: number): void {
    if (value === 0) return;
    const { changes } = this;
    changes.set(from, (changes.get(from) ?? 0) + value);
    changes.set(to, (changes.get(to) ?? 0) - value);
  }

  /** Algorithm 11: a new block begins wherever one of the added blocks begins or ends. */
  private aggregate(): void {
    const { changes, starts, values } = this;
    if (!changes.has(-Infinity)) changes.set(-Infinity, 0);
    values.length = 0;
    let value = 0;
    for (const start of new Float64Array(changes.keys()).sort()) {
      value += changes.get(start) ?? 0;
      starts.push(start);
      values.push(value);
    }
  }
}
