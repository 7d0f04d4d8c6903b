import type { Compiled, Random } from '@lanebench/engine';

/** Evens out the load on lanes by changing items' modes, with no regard to when anything runs. */
export class Balancer {
  readonly modes: Int32Array;
  /** The load above the limit, summed over the lanes. */
  overload = 0;
  private limit = 0;
  private readonly load: Float64Array;

  constructor(
    private readonly problem: Compiled,
    private readonly random: Random,
  ) {
    this.modes = new Int32Array(problem.itemCount);
    this.load = new Float64Array(problem.laneCount);
  }

  reset(modes: Int32Array, limit: number): void {
    this.limit = limit;
    this.overload = 0;
    this.load.fill(0);
    this.modes.set(modes);
    for (const mode of modes) this.add(mode, 1);
  }

  /** Moves a random item, or swaps the lanes of two, unless that adds more than `tolerance`. */
  step(tolerance: number): void {
    const { random, modes, overload } = this;
    const { itemCount, modeFrom } = this.problem;
    const a = random.below(itemCount);
    const b = random.below(itemCount);
    const oldA = modes[a];
    const oldB = modes[b];
    const isSwap = a !== b && random.chance(0.8);
    const newA = isSwap ? this.modeLike(a, oldB) : random.between(modeFrom[a], modeFrom[a + 1] - 1);
    const newB = isSwap ? this.modeLike(b, oldA) : oldB;
    this.change(b, newB);
    this.change(a, newA);
    if (this.overload <= overload + tolerance) return;
    this.change(b, oldB);
    this.change(a, oldA);
  }

  /** The item's mode that begins with the same lane as another's, or else its present one. */
  private modeLike(item: number, other: number): number {
    const { modeFrom, holdFrom, holdOwner } = this.problem;
    for (let mode = modeFrom[item]; mode < modeFrom[item + 1]; mode++) {
      if (holdOwner[holdFrom[mode]] === holdOwner[holdFrom[other]]) return mode;
    }
    return this.modes[item];
  }

  private change(item: number, mode: number): void {
    if (mode === this.modes[item]) return;
    this.add(this.modes[item], -1);
    this.add(mode, 1);
    this.modes[item] = mode;
  }

  private add(mode: number, sign: number): void {
    const { load, limit } = this;
    const { holdFrom, resourceHoldFrom, holdOwner, holdLength } = this.problem;
    for (let hold = holdFrom[mode]; hold < resourceHoldFrom[mode]; hold++) {
      const lane = holdOwner[hold];
      this.overload -= Math.max(0, load[lane] - limit);
      load[lane] += sign * holdLength[hold];
      this.overload += Math.max(0, load[lane] - limit);
    }
  }
}
