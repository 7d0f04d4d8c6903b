import { type Compiled, emptyPlan, type Plan } from '@lanebench/engine';

/** Where each item is. An item that is lifted out of the plan keeps its last place here. */
export class Layout implements Plan {
  readonly start: Float64Array;
  readonly mode: Int32Array;
  readonly isPlaced: Uint8Array;

  constructor(private readonly problem: Compiled) {
    ({ start: this.start, mode: this.mode } = emptyPlan(problem.itemCount));
    this.isPlaced = new Uint8Array(problem.itemCount);
  }

  length(item: number): number {
    return this.problem.modeLength[this.mode[item]];
  }

  end(item: number): number {
    return this.start[item] + this.length(item);
  }

  /** The items by start, and then by index. */
  inTimeOrder(items: readonly number[]): number[] {
    return items.toSorted((a, b) => this.start[a] - this.start[b] || a - b);
  }
}
