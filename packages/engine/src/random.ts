/** Seeded random numbers (sfc32), the same on every machine. */
export class Random {
  private readonly state = new Int32Array(4);

  /** Different `stream`s of one seed are independent: use one per thread. */
  constructor(seed: number, stream = 0) {
    this.state.set([seed, seed / 2 ** 32, stream, 1]);
    for (let warmUp = 0; warmUp < 15; warmUp++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Value>(values: ArrayLike<Value>): Value {
    return values[this.below(values.length)];
  }

  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const value = list[last];
      list[last] = list[other];
      list[other] = value;
    }
    return list;
  }
}
