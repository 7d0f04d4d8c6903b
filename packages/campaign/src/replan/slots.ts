import { ANY_MODE, type Decoder } from '@lanebench/engine';

/** Finds places for an item, given its placed neighbours in `plan`. */
export class Slots {
  /** The mode that goes with the start last returned by `soonest`. */
  mode = ANY_MODE;

  /** @param isBarred 1 for each mode that is not to be taken. */
  constructor(
    readonly plan: Decoder,
    readonly isBarred = new Uint8Array(plan.problem.modeLength.length),
  ) {}

  /** The start, from `ready` on, of the mode that is least late and ends first in `room`. */
  soonest(item: number, ready: number, room = this.plan, wanted = ANY_MODE): number {
    const { plan, isBarred } = this;
    const { modeFrom, modeLength, openEnded } = plan.problem;
    let best = Infinity;
    let bestEnd = Infinity;
    let leastLate = Infinity;
    for (let mode = modeFrom[item]; mode < modeFrom[item + 1]; mode++) {
      if (isBarred[mode] || (wanted !== ANY_MODE && mode !== wanted)) continue;
      let start = plan.earliestStart(item, mode, ready);
      if (room !== plan) start = room.timelines.earliestFitOfMode(mode, start);
      const late = openEnded ? 0 : plan.lateness(item, mode, start);
      if (late > leastLate || (late === leastLate && start + modeLength[mode] >= bestEnd)) continue;
      best = start;
      bestEnd = start + modeLength[mode];
      leastLate = late;
      this.mode = mode;
    }
    return best;
  }

  /** Places the item, and counts how late that is. */
  take(item: number, mode: number, start: number): void {
    const { plan } = this;
    if (!plan.problem.openEnded) plan.excess += plan.lateness(item, mode, start);
    plan.put(item, mode, start);
  }
}
