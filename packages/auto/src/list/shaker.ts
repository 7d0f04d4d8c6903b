import type { Compiled, Plan, Random } from '@lanebench/engine';
import { Pressure } from './pressure.ts';

/** The most that priorities shift, in mean lengths of an item: all, and those that end late. */
const BLUR = 1;
const HURRY = 5;
const MOST_JUMPS = 4;
const CRITICAL_JUMPS = 0.8;

/** Disturbs the starts of a plan, to serve as the priorities of the next. */
export class Shaker {
  private readonly keys: Float64Array;
  private readonly critical: Int32Array;
  private readonly pressure: Pressure;
  private readonly meanLength: number;

  constructor(
    private readonly problem: Compiled,
    private readonly random: Random,
  ) {
    this.keys = new Float64Array(problem.itemCount);
    this.critical = new Int32Array(problem.itemCount);
    this.pressure = new Pressure(problem);
    this.meanLength = problem.minLength.reduce((a, b) => a + b) / problem.itemCount;
  }

  /** @param aim Items that end after this, or after their deadline, tend to move up. */
  shake(plan: Plan, aim: number): Float64Array {
    const rest = this.pressure.of(plan);
    this.blur(plan, rest, aim);
    this.jump(plan, rest);
    this.hurryLeaders();
    return this.keys;
  }

  /** Up to this much at random, or half of the time nothing. */
  private sometimes(most: number): number {
    return this.random.chance(0.5) ? most * this.random.next() : 0;
  }

  private blur({ start, mode }: Plan, rest: Float64Array, aim: number): void {
    const { keys, random, meanLength } = this;
    const { itemCount, modeLength, deadline } = this.problem;
    const noise = this.sometimes(BLUR * meanLength);
    const longFirst = this.sometimes(0.5);
    const hurry = this.sometimes(HURRY * meanLength);
    const heed = Math.sqrt(this.sometimes(1));
    for (let item = 0; item < itemCount; item++) {
      const length = modeLength[mode[item]];
      const end = start[item] + length;
      const slack = aim - rest[item] - start[item];
      keys[item] = start[item] + heed * slack - longFirst * length + noise * random.next();
      if (end > aim && random.chance(0.5)) keys[item] -= hurry * random.next();
      if (end > deadline[item]) keys[item] -= (end - deadline[item] + length) * 2 * random.next();
    }
  }

  /** Moves a few items far, mostly from the critical path and mostly earlier. */
  private jump({ start }: Plan, rest: Float64Array): void {
    const { keys, critical, random } = this;
    const { itemCount } = this.problem;
    let makespan = 0;
    for (let item = 0; item < itemCount; item++)
      makespan = Math.max(makespan, start[item] + rest[item]);
    const threshold = makespan - this.sometimes(this.meanLength);
    let count = 0;
    for (let item = 0; item < itemCount; item++) {
      if (start[item] + rest[item] >= threshold) critical[count++] = item;
    }
    for (let left = random.between(1, MOST_JUMPS); left > 0; left--) {
      const item = random.chance(CRITICAL_JUMPS)
        ? critical[random.below(count)]
        : random.below(itemCount);
      const reach = random.chance(0.7) ? -start[item] : makespan - start[item];
      keys[item] += reach * random.next() ** 2;
    }
  }

  /** An item that moves up takes its leaders with it, or it would only wait for them. */
  private hurryLeaders(): void {
    const { keys } = this;
    const { order, inFrom, linkSource, linkLeads, linkMin, minLength } = this.problem;
    for (let k = order.length - 1; k >= 0; k--) {
      const item = order[k];
      for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
        const source = linkSource[link];
        const latest = keys[item] - minLength[source] - linkMin[link];
        if (linkLeads[link] && latest < keys[source]) keys[source] = latest;
      }
    }
  }
}
