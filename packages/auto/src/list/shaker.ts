import type { Compiled, Plan, Random } from '@lanebench/engine';

/** The most that priorities shift, in mean lengths of an item: all, those that end late, and a few. */
const BLUR = 1;
const HURRY = 5;
const JUMP = 5;
const MOST_JUMPS = 3;

/** Disturbs the starts of a plan, to serve as the priorities of the next. */
export class Shaker {
  private readonly keys: Float64Array;
  private readonly meanLength: number;

  constructor(
    private readonly problem: Compiled,
    private readonly random: Random,
  ) {
    this.keys = new Float64Array(problem.itemCount);
    this.meanLength = problem.minLength.reduce((a, b) => a + b) / problem.itemCount;
  }

  /** @param aim Items that end after this, or after their deadline, tend to move up. */
  shake({ start, mode }: Plan, aim: number): Float64Array {
    const { keys, random, meanLength } = this;
    const { itemCount, modeLength, deadline } = this.problem;
    const blur = random.chance(0.5) ? BLUR * meanLength * random.next() : 0;
    const longFirst = blur > 0 ? random.next() / 2 : 0;
    const hurry = random.chance(0.5) ? HURRY * meanLength * random.next() : 0;
    for (let item = 0; item < itemCount; item++) {
      const length = modeLength[mode[item]];
      const end = start[item] + length;
      keys[item] = start[item] - longFirst * length + blur * random.next();
      if (end > aim && random.chance(0.5)) keys[item] -= hurry * random.next();
      if (end > deadline[item]) keys[item] -= (end - deadline[item] + length) * 2 * random.next();
    }
    for (let left = 1 + random.below(MOST_JUMPS); left > 0; left--) {
      const a = random.below(itemCount);
      const b = random.below(itemCount);
      if (random.chance(0.5)) [keys[a], keys[b]] = [keys[b], keys[a]];
      else keys[a] += (2 * random.next() - 1) * JUMP * meanLength;
    }
    this.hurryLeaders();
    return keys;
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
