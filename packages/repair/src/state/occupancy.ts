import type { Compiled } from '@lanebench/engine';
import type { Ledger } from './ledger.ts';
import { LoadProfile } from './load-profile.ts';

type Fit = (profile: LoadProfile, start: number, length: number, amount: number) => number;

/**
 * The rules of lanes and resources. An item's partners are those on its own lanes and resources,
 * so no list of pairs is kept. A closure is a load that fills its owner.
 */
export class Occupancy {
  readonly profiles: readonly LoadProfile[];
  /** The holds now on each owner, in no order. */
  private readonly holders: number[][];
  private readonly largestAmount: Float64Array;
  private readonly slotOf: Int32Array;
  private readonly holdItem: Int32Array;
  private readonly holdStart: Float64Array;

  constructor(
    private readonly problem: Compiled,
    private readonly ledger: Ledger,
  ) {
    const { capacity, closureFrom, closureStart, closureEnd, holdOwner } = problem;
    this.profiles = Array.from(capacity, (room, owner) => {
      const profile = new LoadProfile(room);
      for (let k = closureFrom[owner]; k < closureFrom[owner + 1]; k++) {
        profile.add(closureStart[k], closureEnd[k], room);
      }
      return profile;
    });
    this.holders = this.profiles.map(() => []);
    this.largestAmount = new Float64Array(capacity.length);
    holdOwner.forEach((owner, hold) => {
      this.largestAmount[owner] = Math.max(this.largestAmount[owner], problem.holdAmount[hold]);
    });
    this.slotOf = new Int32Array(holdOwner.length);
    this.holdItem = new Int32Array(holdOwner.length);
    this.holdStart = new Float64Array(holdOwner.length);
  }

  /** Adds a mode's load or, with the sign -1, takes it away. */
  load(mode: number, start: number, sign: 1 | -1): void {
    const { holdFrom, holdOwner, holdLength, holdAmount } = this.problem;
    for (let hold = holdFrom[mode]; hold < holdFrom[mode + 1]; hold++) {
      this.profiles[holdOwner[hold]].add(start, start + holdLength[hold], sign * holdAmount[hold]);
    }
  }

  /** The violation of a range of holds that are not loaded. It may stop once past `limit`. */
  violation(firstHold: number, endHold: number, start: number, limit: number): number {
    const { holdOwner, holdLength, holdAmount } = this.problem;
    let sum = 0;
    for (let hold = firstHold; hold < endHold && sum <= limit; hold++) {
      const profile = this.profiles[holdOwner[hold]];
      sum += profile.violation(start, start + holdLength[hold], holdAmount[hold], limit - sum);
      this.ledger.work++;
    }
    return sum;
  }

  /** The violation of a hold that is loaded. */
  violationOfHold(hold: number): number {
    const { holdOwner, holdLength, holdAmount } = this.problem;
    const start = this.holdStart[hold];
    const amount = holdAmount[hold];
    const profile = this.profiles[holdOwner[hold]];
    this.ledger.work++;
    return profile.violation(start, start + holdLength[hold], amount, Infinity, -amount);
  }

  /** The first start, from `earliest` on, with room for a mode. Gives up past `latest`. */
  firstRoom(mode: number, earliest: number, latest: number): number {
    return this.agreedStart(mode, earliest, (profile, start, length, amount) =>
      profile.firstRoom(start, latest, length, amount),
    );
  }

  /** The last start, up to `latest`, with room for a mode. */
  lastRoom(mode: number, latest: number): number {
    return this.agreedStart(mode, latest, (profile, start, length, amount) =>
      profile.lastRoom(start, length, amount),
    );
  }

  /** Passes a start from hold to hold until none of them changes it. */
  private agreedStart(mode: number, first: number, fit: Fit): number {
    const { holdFrom, holdOwner, holdLength, holdAmount } = this.problem;
    let start = first;
    for (let before = Number.NaN; start !== before; ) {
      before = start;
      for (let hold = holdFrom[mode]; hold < holdFrom[mode + 1]; hold++) {
        start = fit(this.profiles[holdOwner[hold]], start, holdLength[hold], holdAmount[hold]);
        this.ledger.work++;
      }
    }
    return start;
  }

  enter(item: number, mode: number, start: number): void {
    const { holdFrom, holdOwner } = this.problem;
    this.load(mode, start, 1);
    for (let hold = holdFrom[mode]; hold < holdFrom[mode + 1]; hold++) {
      this.holdItem[hold] = item;
      this.holdStart[hold] = start;
      this.slotOf[hold] = this.holders[holdOwner[hold]].push(hold) - 1;
    }
  }

  leave(mode: number, start: number): void {
    const { holdFrom, holdOwner } = this.problem;
    this.load(mode, start, -1);
    for (let hold = holdFrom[mode]; hold < holdFrom[mode + 1]; hold++) {
      const holders = this.holders[holdOwner[hold]];
      const last = holders[holders.length - 1];
      holders[this.slotOf[hold]] = last;
      this.slotOf[last] = this.slotOf[hold];
      holders.pop();
    }
  }

  /** Charges the other holders with what a loaded hold costs them or, with -1, refunds it. */
  chargePartners(hold: number, sign: 1 | -1): void {
    const { holdOwner, holdLength, holdAmount } = this.problem;
    const { holdStart, holdItem, ledger } = this;
    const profile = this.profiles[holdOwner[hold]];
    const holders = this.holders[holdOwner[hold]];
    const own = holdAmount[hold];
    let start = holdStart[hold];
    let end = start + holdLength[hold];
    if (profile.capacity > 1) {
      // Where the others would not fit at all even without this hold, it costs them nothing.
      const bound = own + this.largestAmount[holdOwner[hold]];
      [start, end] = profile.spanOfExcessBelow(start, end, bound);
      if (start >= end) return;
    }
    ledger.work += holders.length;
    for (const other of holders) {
      const from = Math.max(start, holdStart[other]);
      const to = Math.min(end, holdStart[other] + holdLength[other]);
      if (from >= to || other === hold) continue;
      const amount = holdAmount[other];
      const cost =
        profile.capacity === 1
          ? to - from
          : profile.violation(from, to, amount, Infinity, -amount) -
            profile.violation(from, to, amount, Infinity, -amount - own);
      ledger.addHard(holdItem[other], sign * cost);
    }
  }
}
