/** The load on one lane or resource: step k carries `load[k]` from `time[k]` to `time[k + 1]`. */
export class LoadProfile {
  private readonly time = [-Infinity, Infinity];
  private readonly load = [0, Number.NaN];

  constructor(readonly capacity: number) {}

  /** A negative amount takes load away. */
  add(start: number, end: number, amount: number): void {
    const first = this.splitAt(start);
    const last = this.splitAt(end);
    for (let step = first; step < last; step++) this.load[step] += amount;
    this.joinAt(last);
    this.joinAt(first);
  }

  /**
   * The violation of a further hold. It may stop adding once past `limit`.
   * @param extra Load to imagine on top of what is there.
   */
  violation(start: number, end: number, amount: number, limit = Infinity, extra = 0): number {
    const { time, load } = this;
    let sum = 0;
    for (let step = this.stepAt(start); time[step] < end && sum <= limit; step++) {
      const rate = this.rate(load[step] + extra, amount);
      if (rate > 0) sum += rate * (Math.min(end, time[step + 1]) - Math.max(start, time[step]));
    }
    return sum;
  }

  /** The first start, from `earliest` on, with room for the hold. Gives up past `latest`. */
  firstRoom(earliest: number, latest: number, length: number, amount: number): number {
    const { time, load } = this;
    let start = earliest;
    for (let step = this.stepAt(start); time[step] < start + length && start <= latest; step++) {
      if (load[step] + amount > this.capacity) start = time[step + 1];
    }
    return start;
  }

  /** The last start, up to `latest`, with room for the hold. */
  lastRoom(latest: number, length: number, amount: number): number {
    const { time, load } = this;
    let start = latest;
    for (let step = this.stepAt(start + length - 1); step > 0 && time[step + 1] > start; step--) {
      if (load[step] + amount > this.capacity) start = time[step] - length;
    }
    return start;
  }

  /** The part of a range from the first to the last moment overloaded by less than `bound`. */
  spanOfExcessBelow(start: number, end: number, bound: number): [number, number] {
    const { time, load } = this;
    let [from, to] = [end, start];
    for (let step = this.stepAt(start); time[step] < end; step++) {
      const excess = load[step] - this.capacity;
      if (excess <= 0 || excess >= bound) continue;
      from = Math.min(from, Math.max(start, time[step]));
      to = Math.min(end, time[step + 1]);
    }
    return [from, to];
  }

  /** Collects the times in a range at which a hold of this amount starts to violate less. */
  reliefs(after: number, latest: number, amount: number, times: number[]): void {
    const { time, load } = this;
    for (let step = this.stepAt(after) + 1; time[step] <= latest; step++) {
      const isRelief = this.rate(load[step], amount) < this.rate(load[step - 1], amount);
      if (isRelief) times.push(time[step]);
    }
  }

  /**
   * Violation per unit of time. With room for one it counts the others there, which gives the
   * overlaps of figure 3.2; with more room it is the part of the amount that does not fit.
   * Either way, what one item sheds by moving, the whole plan sheds.
   */
  private rate(load: number, amount: number): number {
    const excess = Math.max(0, load + amount - this.capacity);
    return this.capacity === 1 ? excess : Math.min(amount, excess);
  }

  private stepAt(moment: number): number {
    const { time } = this;
    let low = 0;
    let high = time.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (time[middle] <= moment) low = middle;
      else high = middle;
    }
    return low;
  }

  private splitAt(moment: number): number {
    const step = this.stepAt(moment);
    if (this.time[step] === moment) return step;
    insert(this.time, step + 1, moment);
    insert(this.load, step + 1, this.load[step]);
    return step + 1;
  }

  private joinAt(step: number): void {
    if (this.load[step] !== this.load[step - 1]) return;
    remove(this.time, step);
    remove(this.load, step);
  }
}

// Unlike `splice`, these two allocate nothing.
function insert(list: number[], position: number, value: number): void {
  for (let k = list.length; k > position; k--) list[k] = list[k - 1];
  list[position] = value;
}

function remove(list: number[], position: number): void {
  for (let k = position + 1; k < list.length; k++) list[k - 1] = list[k];
  list.pop();
}
